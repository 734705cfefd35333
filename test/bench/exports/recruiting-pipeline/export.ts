// A Greenhouse export of candidates: a row for each application, so that a few people come twice.
import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-10-13';
const padded = (day: string | null) => (day ? `${day.slice(5, 7)}/${day.slice(8)}/${day.slice(0, 4)}` : '');
const jobs = [
  ['Backend Engineer', 'Engineering', 'Remote', 'Priya Wexcombe', 150],
  ['Account Executive', 'Sales', 'New York', 'Gordon Achterberg', 95],
  ['Product Designer', 'Product', 'New York', 'Lena Marchetto', 130],
  ['Support Specialist', 'Customer Success', 'Denver', 'Owen Tarrowby', 58],
  ['Data Analyst', 'Engineering', 'Denver', 'Priya Wexcombe', 105],
  ['Sales Development Rep', 'Sales', 'Remote', 'Gordon Achterberg', 62],
] as const;
const sources = [
  ['LinkedIn', 'Third-party boards'],
  ['Careers Page', 'Company marketing'],
  ['Indeed', 'Third-party boards'],
  ['Referral', 'Referral'],
  ['Talentmoor Search', 'Agencies'],
] as const;
const stages = list('Application Review, Phone Screen, Take Home Test, Onsite Interview, Offer');
const recruiters = list('Dana Whitlocke, Marcus Penhale, Sofia Brannagh');
const reasons = list('Lacking skills, Preferred another candidate, Salary expectations, Unresponsive, Withdrew');

export function make(random: Random): Export {
  const [applications, rows] = times(2, () => []);
  for (let n = 0; n < 520; n++) {
    const who = n % 29 === 28 ? n - 20 : n;
    const [first, last] = person(who);
    const applied = plusDays('2025-01-06', Math.floor((n / 519) ** 0.9 * 279));
    const [job, department, office, manager, pay] = random.favouring(jobs);
    const [source, sourceType] = random.favouring(sources);
    let [step, moved] = [0, applied];
    while (step < 4 && random.chance(source === 'Referral' ? 0.72 : 0.55)) {
      const next = plusDays(moved, random.between(3, 12));
      if (next > today) break;
      [step, moved] = [step + 1, next];
    }
    const decided = plusDays(moved, random.between(2, step === 4 ? 12 : 30));
    const open = decided > today || (step < 4 && applied > '2025-07-15' && random.chance(0.2));
    const status = open ? 'Active' : step === 4 && random.chance(0.7) ? 'Hired' : 'Rejected';
    const hired = status === 'Hired' ? decided : null;
    const rejected = status === 'Rejected' ? decided : null;
    const row = {
      id: 88410000 + n * 17,
      candidate_id: 61200000 + who * 11,
      name: `${first} ${last}`,
      email: `${first}.${last}@post.example`.toLowerCase().replace('ë', 'e').replace("'", ''),
      job,
      department,
      office,
      manager,
      recruiter: random.favouring(recruiters),
      source,
      source_type: sourceType,
      referrer: source === 'Referral' ? person(700 + random.between(0, 7)).join(' ') : null,
      stage: stages[step],
      status,
      applied,
      last_activity: open ? moved : decided,
      rejected,
      reason: rejected && (step === 4 ? 'Declined offer' : random.favouring(reasons)),
      offered: step === 4 ? moved : null,
      hired,
      starts: hired && plusDays(hired, random.between(14, 45)),
      salary: step === 4 ? (pay + random.between(-8, 14)) * 1000 : null,
    };
    applications.push(row);
    const theirs = ['Withdrew', 'Declined offer'].includes(row.reason);
    rows.push({
      'First Name': first,
      'Last Name': last,
      'Candidate ID': row.candidate_id,
      'Application ID': row.id,
      Email: row.email,
      Phone: `(303) 555-01${10 + (who % 90)}`,
      Company: list('Norvale Systems, Brightfen, Oakhaven Group, Tessaro, Lumenreach')[who % 7] ?? '',
      Job: job,
      'Requisition ID': `REQ-${41 + jobs.findIndex(([title]) => title === job)}`,
      Department: department,
      Office: office,
      'Hiring Manager': manager,
      Recruiter: row.recruiter,
      Coordinator: step > 1 ? 'Tess Ollerton' : '',
      Source: source,
      'Source Type': sourceType,
      'Credited To': row.referrer ?? '',
      Stage: row.stage,
      Status: status,
      'Application Date': padded(applied),
      'Last Activity': padded(row.last_activity),
      'Rejection Date': padded(rejected),
      'Rejection Reason': row.reason ?? '',
      'Rejection Type': rejected ? (theirs ? 'They rejected us' : 'We rejected them') : '',
      'Offer Sent Date': padded(row.offered),
      'Hire Date': padded(hired),
      'Start Date': padded(row.starts),
      'Offer Salary': row.salary ? `$${row.salary.toLocaleString('en-US')}` : '',
      Tags: list('Senior, Needs visa, Relocating')
        .filter((_, tag) => who % (5 + tag * 4) === 1)
        .join(', '),
    });
  }
  return { files: { 'candidates_report_2025-10-14.csv': rows }, reference: { applications } };
}
