import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-09-15';
const plans: [string, string, number, number][] = [
  ['starter-m', 'Starter Monthly', 12, 1],
  ['team-m', 'Team Monthly', 24, 1],
  ['team-y', 'Team Annual', 240, 12],
  ['business-m', 'Business Monthly', 45, 1],
  ['business-y', 'Business Annual', 456, 12],
];
const stems = list(`Alderpoint, Brightfen, Cobaltine, Driftmere, Emberlane, Fernhollow, Glasswick, Harborlyn, Ironvale,
  Juniperra, Kestrelby, Lumenford, Mossgate, Northquill, Oakspire, Pinemark, Quarrytown, Rookfield, Saltmarrow`);
const trades = list('Labs, Studio, Legal, Health, Media, Logistics, Partners, Design, Foods, Energy');
const failures = [
  ['insufficient_funds', 'Insufficient funds'],
  ['expired_card', 'Card expired'],
  ['declined', 'Declined by issuer'],
  ['fraud_security_code', 'Security code mismatch'],
];

function plusMonths(day: string, months: number): string {
  const date = new Date(day);
  date.setUTCMonth(date.getUTCMonth() + months);
  return date.toISOString().slice(0, 10);
}

export function make(random: Random): Export {
  const hex = () => times(32, () => random.between(0, 15).toString(16)).join('');
  const stamp = (day: string | null) =>
    day && `${day} ${random.between(10, 21)}:${random.between(10, 59)}:${random.between(10, 59)} UTC`;
  const subscriptions = times(190, (i) => {
    const [plan_code, plan, unit, months] = random.favouring(plans);
    const company = `${stems[i % 19]} ${trades[i % 10]}`;
    const signedUp = random.day(random.chance(0.3) ? '2025-01-01' : '2024-01-01', today);
    const activated = signedUp.slice(8) > '28' ? `${signedUp.slice(0, 8)}28` : signedUp;
    const quit = plusDays(activated, random.between(20, 400));
    const canceled = random.chance(0.45) && quit <= today ? quit : null;
    let periods = 1;
    while (plusMonths(activated, periods * months) <= (canceled ?? today)) periods++;
    const period_end = plusMonths(activated, periods * months);
    const seats = random.favouring([1, 2, 3, 4, 5, 6, 8, 10, 12]) + (random.chance(0.08) ? random.between(5, 30) : 0);
    return {
      ...{ uuid: hex(), account: company.toLowerCase().replace(' ', '-'), company },
      email: `${person(i)[0].toLowerCase().replace('ë', 'e')}@${company.toLowerCase().replace(' ', '')}.example`,
      ...{ plan_code, plan, unit, months, seats, amount: unit * seats, mrr: (unit * seats) / months },
      ...{ activated, canceled, periods, period_end, expires: canceled && period_end },
      state: canceled ? (period_end <= today ? 'expired' : 'canceled') : 'active',
      collection: months === 12 && random.chance(0.4) ? 'manual' : 'automatic',
      country: random.favouring(list('US, US, GB, CA, DE, AU, NL')),
      card: random.favouring(list('visa, master, american_express')),
    };
  });
  const transactions = subscriptions
    .flatMap(({ uuid, account, company, plan, country, amount, ...s }) =>
      times(s.periods, (period) => plusMonths(s.activated, period * s.months)).flatMap((due) => {
        const method = s.collection === 'manual' ? 'wire_transfer' : 'credit_card';
        const card = s.collection === 'manual' ? null : s.card;
        const entry = (days: number, type: string, status: string) => {
          const [failure, message] = status === 'declined' ? random.favouring(failures) : [null, 'Approved'];
          const facts = { uuid, account, company, plan, country, method, card, amount, failure, message };
          return { id: hex(), day: plusDays(due, days), type, status, ...facts };
        };
        const fails = card && random.chance(card === 'american_express' ? 0.16 : 0.08);
        const declines = times(fails ? random.between(1, 2) : 0, (retry) => entry(retry * 3, 'purchase', 'declined'));
        const refund = random.chance(0.03) ? [entry(9, 'refund', 'success')] : [];
        return [...declines, entry(declines.length * 3, 'purchase', 'success'), ...refund];
      }),
    )
    .filter(({ day }) => day <= today)
    .sort((a, b) => a.day.localeCompare(b.day));
  return {
    files: {
      'subscriptions_2025-09-16.csv': subscriptions.map((s) => ({
        uuid: s.uuid,
        account_code: s.account,
        company: s.company,
        email: s.email,
        plan_code: s.plan_code,
        plan_name: s.plan,
        state: s.state,
        auto_renew: s.canceled ? 'FALSE' : 'TRUE',
        currency: 'USD',
        quantity: s.seats,
        unit_amount: s.unit.toFixed(2),
        add_on_amount: '0.00',
        total_recurring_amount: s.amount.toFixed(2),
        current_period_started_at: stamp(plusMonths(s.period_end, -s.months)),
        current_period_ends_at: stamp(s.period_end),
        trial_started_at: null,
        trial_ends_at: null,
        activated_at: stamp(s.activated),
        canceled_at: stamp(s.canceled),
        expires_at: stamp(s.expires),
        collection_method: s.collection,
        net_terms: s.collection === 'manual' ? 30 : 0,
        po_number: s.collection === 'manual' ? `PO-${random.between(1000, 9999)}` : null,
      })),
      'transactions_2025-09-16.csv': transactions.map((t, i) => ({
        transaction_id: t.id,
        account_code: t.account,
        subscription_id: t.uuid,
        type: t.type,
        status: t.status,
        date: stamp(t.day),
        currency: 'USD',
        amount: t.amount.toFixed(2),
        tax_amount: '0.00',
        message: t.message,
        failure_type: t.failure,
        payment_method: t.method,
        cc_type: t.card,
        payment_gateway: t.card && 'braintree_blue',
        reference: 58200100 + i * 37,
        avs_result: t.card && random.oneOf('Y, Y, D, Z'),
        country: t.country,
        test: 'FALSE',
      })),
    },
    reference: { subscriptions, transactions },
  };
}
