import { american, list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-10-14';
const lines: [string, string, number, string][] = [
  ['Personal Auto', 'AUTOP', 2800, 'Collision, Glass, Theft, Hail'],
  ['Homeowners', 'HOME', 3600, 'Water Damage, Hail, Wind, Fire, Theft'],
  ['Commercial Property', 'PROP', 12000, 'Fire, Water Damage, Wind'],
  ['General Liability', 'CGL', 8000, 'Slip and Fall, Product Defect'],
  ['Workers Comp', 'WORK', 15000, 'Employee Injury'],
];
const carriers = list(
  'Ravensworth Mutual, Calloway Casualty, Foxcroft Indemnity, Wintergale National, Elmhurst Specialty',
);
const money = (value: number) => `$${value.toLocaleString('en-US', { minimumFractionDigits: 2 })}`;
const date = (day: string | null) => (day ? american(day) : '');

export function make(random: Random): Export {
  const clients = times(260, (i) => ({
    number: `C${4100 + i}`,
    business: i % 4 === 3,
    name:
      i % 4 === 3
        ? `${person(i)[1]} ${list('Roofing, Bakery, Freight')[Math.floor(i / 124)]} LLC`
        : person(i).join(' '),
    state: random.oneOf('OH, OH, OH, IN, KY'),
    producer: person(500 + random.favouring([0, 1, 2, 3, 4])).join(' '),
    csr: person(600 + (i % 3)).join(' '),
  }));
  const made = times(560, (i) => {
    const client = random.pick(clients);
    const [line, code, most, causes] = random.pick(client.business ? lines.slice(2) : lines.slice(0, 2));
    const effective = random.day('2024-01-01', '2025-10-10');
    const expires = plusDays(effective, effective < '2024-03-01' ? 366 : 365);
    const stops = plusDays(effective, random.between(30, 300));
    const cancelled = random.chance(0.12) && stops < today ? stops : null;
    const [premium, rate] = [random.between(most / 4, most), random.pick([10, 12, 12.5, 15])];
    const policy = {
      id: `${code}-${730100 + i * 13}`,
      client: client.name,
      state: client.state,
      producer: client.producer,
      line,
      carrier: random.favouring(carriers),
      effective,
      expires,
      cancelled,
      status: cancelled ? 'Cancelled' : expires <= today ? 'Expired' : 'Active',
      business: random.oneOf('New Business, Renewal, Renewal'),
      reason: cancelled && random.oneOf('Non-payment, Non-payment, Price, Moved, Underwriting'),
      premium,
      commission: Math.round(premium * rate) / 100,
      deductible: random.pick([500, 1000, 2500]),
      written: plusDays(effective, -random.between(1, 20)),
    };
    const fees = random.pick([0, 25, 50]);
    const row = {
      'Cust No': client.number,
      'Named Insured': client.name,
      'Insured State': client.state,
      'Policy No': policy.id,
      'Type of Business': client.business ? 'Commercial Lines' : 'Personal Lines',
      'LOB Code': code,
      'Line of Business': line,
      'Writing Carrier': policy.carrier,
      'Policy Status': policy.status,
      'New/Renewal': policy.business,
      'Date Entered': date(policy.written),
      'Eff Date': date(effective),
      'Exp Date': date(expires),
      'Cancel Date': date(cancelled),
      'Cancel Reason': policy.reason,
      'Term (Mos)': 12,
      'Written Premium': money(premium),
      'Taxes & Fees': money(fees),
      'Total Billed': money(premium + fees),
      'Comm %': `${rate}%`,
      'Agency Comm': money(policy.commission),
      Deductible: money(policy.deductible),
      'Occurrence Limit': money(random.pick([300000, 500000, 1000000])),
      'Bill Type': random.oneOf('Direct Bill, Direct Bill, Agency Bill'),
      Producer: client.producer,
      CSR: client.csr,
    };
    return { policy, row, causes, most };
  });
  const claims = times(190, (i) => {
    const { policy, causes, most } = random.pick(made.filter((each) => each.policy.effective < '2025-10-01'));
    const loss = random.day(policy.effective, [policy.cancelled ?? policy.expires, '2025-10-05'].sort()[0]);
    const reported = plusDays(loss, random.between(0, 8));
    const settles = plusDays(reported, random.between(7, 170));
    const closed = settles < today && random.chance(0.92) ? settles : null;
    const status = closed ? (random.chance(0.12) ? 'Denied' : 'Closed') : 'Open';
    const incurred = status === 'Denied' ? 0 : random.between(250, most * random.pick([1, 1, 2, 4]));
    const paid = closed ? incurred : Math.round(incurred * random.pick([0, 0.25, 0.6]));
    return {
      claim: `CL-${88000 + i * 3}`,
      policy: policy.id,
      loss,
      reported,
      closed,
      claim_status: status,
      cause: random.oneOf(causes),
      paid,
      reserve: incurred - paid,
      incurred,
      adjuster: person(800 + random.between(0, 4)).join(' '),
    };
  });
  return {
    files: {
      'Book_of_Business_Policies.csv': made.map(({ row }) => row),
      'Claims_Loss_Run.csv': claims.map((c) => ({
        'Claim No': c.claim,
        'Policy No': c.policy,
        'Date of Loss': date(c.loss),
        'Date Reported': date(c.reported),
        'Date Closed': date(c.closed),
        'Claim Status': c.claim_status,
        'Cause of Loss': c.cause,
        Adjuster: c.adjuster,
        'Loss Paid': money(c.paid),
        'O/S Reserve': money(c.reserve),
        'Total Incurred': money(c.incurred),
        'CAT Code': '',
      })),
    },
    reference: { policies: made.map(({ policy }) => policy), claims },
  };
}
