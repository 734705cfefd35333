import { american, list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const jobs = list(
  'Backend Engineer/Engineering/Austin, Account Executive/Sales/New York, Product Designer/Product/Remote, Data Engineer/Engineering/Remote, Support Specialist/Customer Success/Austin, Sales Development Rep/Sales/New York, Product Manager/Product/New York',
).map((job) => job.split('/'));
const stages = list('Application Review, Phone Screen, Hiring Manager Interview, Onsite, Offer');

export function make(random: Random): Export {
  const candidates = times(820, () => random.day('2025-01-02', '2025-10-14'))
    .sort()
    .map((day, i) => {
      const [job, department, office] = random.favouring(jobs);
      const source = random.favouring(list('LinkedIn, Careers Page, Indeed, Referral, Agency'));
      let step = 0;
      while (step < 4 && random.chance(source === 'Referral' ? 0.7 : 0.5)) step++;
      const end = plusDays(day, random.between(2, 12) + step * random.between(6, 12));
      const status =
        end > '2025-10-14' || (day > '2025-08-01' && random.chance(0.3))
          ? 'Active'
          : step === 4 && random.chance(0.7)
            ? 'Hired'
            : 'Rejected';
      return {
        name: person(i + 10).join(' '),
        job,
        department,
        office,
        source,
        day,
        step,
        stage: stages[step],
        status,
        recruiter: person(random.between(0, 3)).join(' '),
        activity: end > '2025-10-14' ? random.day(day, '2025-10-14') : end,
        hired: status === 'Hired' ? end : null,
        rejected: status === 'Rejected' ? end : null,
        reason:
          status !== 'Rejected'
            ? null
            : step === 4
              ? 'Declined offer'
              : random.favouring(
                  list('Lacking skills, Preferred another candidate, Salary expectations, Withdrew, Unresponsive'),
                ),
      };
    });
  const rows = candidates.map((r, i) => {
    const [first, last] = r.name.split(' ');
    return {
      'First Name': first,
      'Last Name': last,
      'Candidate ID': 51200400 + i * 3,
      'Application ID': 66310900 + i * 7,
      Email: `${first}.${last}@example.com`.toLowerCase(),
      Job: r.job,
      'Requisition ID': `REQ-${101 + jobs.findIndex(([job]) => job === r.job)}`,
      Department: r.department,
      Office: r.office,
      Source: r.source,
      Recruiter: r.recruiter,
      Coordinator: null,
      'Application Date': american(r.day),
      Stage: r.stage,
      Status: r.status,
      'Last Activity': american(r.activity),
      'Rejection Date': r.rejected && american(r.rejected),
      'Rejection Reason': r.reason,
      'Hire Date': r.hired && american(r.hired),
      Tags: null,
    };
  });
  return { files: { 'candidates_report_2025-10-15.csv': rows }, reference: { candidates } };
}
