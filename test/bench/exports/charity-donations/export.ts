// A hospice's gifts from its fundraising database: a row for each gift, with the supporter's details repeated.
import { british, list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2026-01-20';
const towns = list('Ludlow, Hereford, Leominster, Shrewsbury, Tenbury Wells, Knighton');
const bodies = list('The Ravensworth Trust, Teme Bank Foundation, Corrigal Motors Ltd, Yarborrow Farm Shop Ltd');
const headings = list(`Gift ID, Constituent ID, Constituent Type, First Name, Last Name, Organisation Name, Email, Town,
  Gift Date, Gift Amount, Processing Fee, Net Amount, Frequency, Payment Method, Campaign, Fund, Gift Aid, Gift Status,
  Acknowledged, In Memory Of, Constituent Tags, Batch No`);
const pounds = (amount: number) => amount.toLocaleString('en-GB', { style: 'currency', currency: 'GBP' });

function campaignOn(date: string, random: Random) {
  const month = Number(date.slice(5, 7));
  if (month >= 11 && random.chance(0.8)) return 'Light Up a Life';
  if (month >= 3 && month <= 4 && random.chance(0.7)) return 'Spring Appeal';
  return month >= 6 && month <= 7 && random.chance(0.7) ? 'Midnight Walk' : null;
}

export function make(random: Random): Export {
  const donors = times(260, (at) => {
    const body = at % 40 === 9 ? bodies[(at - 9) / 40] : undefined;
    const [first, last] = body ? ['', ''] : person(at);
    const kind = body ? (body.endsWith('Ltd') ? 'Company' : 'Trust') : 'Individual';
    const email = body || random.chance(0.15) ? null : `${last.replace("'", '').toLowerCase()}${at}@post.example`;
    const tags = list('Volunteer, Newsletter, Legacy Pledger').filter(
      (_, tag) => !body && random.chance([0.15, 0.5, 0.06][tag]),
    );
    const [town, aid] = [random.favouring(towns), !body && random.chance(0.62) ? 'Yes' : 'No'];
    return { id: `C${10230 + at}`, first, last, body, name: body ?? `${first} ${last}`, kind, email, tags, town, aid };
  });
  const given = times(720, (at) => {
    const year = random.pick([2023, 2024, 2025]);
    const date = at % 5 === 0 ? random.day(`${year}-11-01`, `${year}-12-24`) : random.day('2023-01-03', today);
    const donor = random.favouring(donors);
    const amount = donor.body
      ? random.between(5, 90) * 50
      : random.favouring([20, 10, 25, 50, 30, 100, 12.5, 250, 500]);
    const method = donor.body ? 'Bank Transfer' : random.oneOf('Card, Card, Card, PayPal, Cheque, Cash');
    return { date, donor, amount, method, frequency: 'One-off', campaign: campaignOn(date, random) };
  });
  for (const donor of donors.filter((_, at) => at % 10 === 4)) {
    const [start, amount] = [random.between(0, 32), random.pick([5, 8, 10, 15, 25])];
    const end = random.chance(0.25) ? Math.min(36, start + random.between(3, 14)) : 36;
    for (let month = start; month <= end; month++) {
      const date = new Date(Date.UTC(2023, month, 1)).toISOString().slice(0, 10);
      given.push({ date, donor, amount, method: 'Direct Debit', frequency: 'Monthly', campaign: 'Friends Scheme' });
    }
  }
  given.sort((a, b) => a.date.localeCompare(b.date));

  const [rows, gifts] = [[headings], []];
  for (const [at, { date, donor, amount, method, frequency, campaign }] of given.entries()) {
    const { id: donor_id, name, kind, email, town, aid } = donor;
    const id = `G-${50001 + at}`;
    const fee = /Card|PayPal/.test(method) ? Math.round(amount * 1.9 + 20) / 100 : 0;
    const fund = random.favouring(list("Unrestricted, Hospice at Home, Bereavement Support, Children's Wing"));
    const status = random.chance(0.03) ? (method === 'Direct Debit' ? 'Failed' : 'Refunded') : 'Received';
    const thanked = random.chance(date > plusDays(today, -45) ? 0.5 : 0.97) ? 'Y' : 'N';
    const memory =
      !donor.body && frequency === 'One-off' && random.chance(0.12) ? person(random.between(400, 407)).join(' ') : null;
    gifts.push({
      id,
      donor_id,
      name,
      kind,
      email,
      town,
      date,
      amount,
      fee,
      frequency,
      method,
      campaign,
      fund,
      aid,
      status,
      thanked,
      memory,
    });
    rows.push([
      ...[id, donor_id, kind, donor.first, donor.last, donor.body, email, town, british(date)],
      ...[...[amount, fee, amount - fee].map(pounds), frequency, method, campaign, fund, aid, status, thanked, memory],
      ...[donor.tags.join('; '), `B${date.slice(2, 4)}${date.slice(5, 7)}`],
    ]);
  }
  const donor_tags = donors.flatMap(({ id, tags }) => tags.map((tag) => ({ donor_id: id, tag })));
  return { files: { 'Gift_Export_20260120_0914.csv': rows }, reference: { gifts, donor_tags } };
}
