import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-10-20';
const works = Object.entries({
  Extension: 68,
  Kitchen: 21,
  'Loft conversion': 47,
  Bathroom: 10,
  Roofing: 15,
  Refurb: 90,
});
const headings = Object.entries({
  Labour: 0.3,
  Materials: 0.27,
  Subbies: 0.15,
  'Plant hire': 0.04,
  'Skips & waste': 0.02,
});
const streets = list(`Tanners Row, Mill Lane, Orchard Rise, Quarry Close, Glebe Road, Heron Walk, Forge End, Abbey Mead,
  Weavers Way, Church Piece, Larch Drive`);
const date = (day: string | null) => (day ? { value: Date.parse(day) / 864e5 + 25569, format: 14 } : null);
const pounds = (value: number) => ({ value, format: '"£"#,##0' });
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

export function make(random: Random): Export {
  const jobs = times(170, () => random.day('2024-01-08', '2025-10-17'))
    .sort()
    .map((quoted, i) => {
      const [type, size] = random.favouring(works);
      const quote = size * random.between(70, 140) * 10 + random.between(0, 9) * 5;
      const waiting = quoted > '2025-07-20' && random.chance(0.6);
      const won = !waiting && random.chance(0.52);
      const start = won ? plusDays(quoted, random.between(25, 85)) : null;
      const due = start && plusDays(start, 14 + Math.round(size * 1.5));
      const end = due && plusDays(due, random.chance(0.5) ? random.between(-6, 0) : random.between(3, 55));
      const finished = end && end <= today ? end : null;
      const progress = start && start > today ? 'Booked' : finished ? 'Complete' : 'On site';
      return {
        job: `J${2401 + i}`,
        client: person(random.chance(0.1) ? random.between(0, 8) : i).join(' '),
        site: `${2 + ((i * 7) % 83)} ${streets[i % 11]}`,
        town: random.favouring(list('Stroud, Nailsworth, Cirencester, Tetbury, Dursley')),
        type,
        source: random.favouring(list('Word of mouth, Website, Architect, Checkatrade, Facebook')),
        estimator: random.favouring(list('Gav, Steph, Marek')),
        ...{ quoted, quote, status: waiting ? 'Quoted' : won ? progress : 'Lost', won: Number(won) },
        reason:
          waiting || won ? null : random.favouring(list('Price, No reply, Could not start in time, Project shelved')),
        foreman: won ? random.oneOf('Baz, Kieran, Donna, Wojtek') : null,
        ...{ start, due, finished },
        extras:
          won && progress !== 'Booked' && random.chance(0.4)
            ? Math.round(quote * random.between(2, 12) * 0.001) * 10
            : 0,
      };
    });
  const started = jobs.filter(({ status }) => status === 'On site' || status === 'Complete');
  const costs = started.flatMap(({ job, site, quote, finished }) =>
    headings.map(([heading, share]) => {
      const budget = Math.round((quote * share * random.between(90, 110)) / 1000) * 10;
      const used = finished ? random.between(82, heading === 'Materials' ? 130 : 116) : random.between(35, 112);
      return { job, site, heading, budget, actual: Math.round((budget * used) / 100) };
    }),
  );
  const invoices = started
    .flatMap(({ job, client, quote, extras, start, finished }) => {
      const part = Math.round(quote * 0.3);
      const stages: [string, string | null, number][] = [
        ['Deposit', start && plusDays(start, -7), part],
        ['Interim', start && plusDays(start, 18), part],
        ['Final', finished, quote + extras - 2 * part],
      ];
      return stages.flatMap(([stage, day, net]) => (day && day <= today ? { job, client, stage, day, net } : []));
    })
    .sort((a, b) => a.day.localeCompare(b.day))
    .map((invoice, i) => {
      const paid = plusDays(invoice.day, random.between(1, random.chance(0.25) ? 60 : 16));
      const unpaid = paid > today || (invoice.stage === 'Final' && random.chance(0.1));
      const vat = Math.round(invoice.net * 0.2);
      const dates = { due: plusDays(invoice.day, 14), paid: unpaid ? null : paid };
      return { invoice: `INV-${301 + i}`, ...invoice, vat, gross: invoice.net + vat, ...dates };
    });
  const loosely = (text: string) => (random.chance(0.07) ? random.pick([text.toLowerCase(), `${text} `]) : text);
  const [budget, actual] = [sum(costs.map((c) => c.budget)), sum(costs.map((c) => c.actual))];
  const sheets = [
    {
      name: 'Jobs & Quotes',
      merges: ['A1:F1'],
      rows: [
        ['Kettleby & Daughters Builders - job list (all prices ex VAT)'],
        [],
        list(`Job No., Client, Site Address, Town, Type of Work, Came From, Priced By, Quote Sent, Quote £, Status,
          Why Lost, Foreman, Start, Target Finish, Actual Finish, Variations £, Notes`),
        ...jobs.map((j) => [
          ...[j.job, j.client, j.site, j.town, loosely(j.type), j.source, j.estimator, date(j.quoted), pounds(j.quote)],
          ...[loosely(j.status), j.reason, j.foreman, date(j.start), date(j.due), date(j.finished)],
          j.extras ? pounds(j.extras) : null,
          random.chance(0.08) ? random.oneOf('dog on site, tight access, ring after 5, listed bldg') : null,
        ]),
      ],
    },
    {
      name: 'Budget v Actual',
      rows: [
        ['Job costs - Steph updates Fridays'],
        [],
        list('Job No., Site, Cost Heading, Budget, Actual to Date, Under / (Over)'),
        ...costs.map((c) => [c.job, c.site, c.heading, ...[c.budget, c.actual, c.budget - c.actual].map(pounds)]),
        [],
        ['TOTAL', null, null, ...[budget, actual, budget - actual].map(pounds)],
      ],
    },
    {
      name: 'Invoices',
      rows: [
        list('Inv No, Job, Client, Stage, Date, Net, VAT, Gross, Due, Date Paid'),
        ...invoices.map((v) => [
          ...[v.invoice, v.job, v.client, v.stage, date(v.day)],
          ...[pounds(v.net), pounds(v.vat), pounds(v.gross), date(v.due), date(v.paid)],
        ]),
      ],
    },
  ];
  const costed = jobs.map((job) => {
    const own = costs.filter((cost) => cost.job === job.job);
    const total = (key: 'budget' | 'actual') => (own.length > 0 ? sum(own.map((cost) => cost[key])) : null);
    return { ...job, budget: total('budget'), actual: total('actual') };
  });
  return { files: { 'JOBS MASTER 24-25 (use this one).xlsx': sheets }, reference: { jobs: costed, costs, invoices } };
}
