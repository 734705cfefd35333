import { list, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const jobs = list(
  'admin., blue-collar, technician, management, services, retired, self-employed, student, unemployed, unknown',
);
const months = list('may, jul, aug, jun, nov, apr, oct, mar');

export function make({ between, chance, favouring, oneOf, pick }: Random): Export {
  const yes = (share: number) => (chance(share) ? 'yes' : 'no');
  const clients = times(780, (i) => {
    const [job, month, before] = [favouring(jobs), favouring(months), chance(0.24)];
    const poutcome = before ? oneOf('failure, failure, success') : 'nonexistent';
    const [duration, season] = [between(8, pick([150, 300, 500, 1400])), months.indexOf(month)];
    const odds = 0.03 + duration / 3000 + (poutcome === 'success' ? 0.4 : 0) + (/retired|student/.test(job) ? 0.15 : 0);
    return {
      id: 50001 + i,
      age: job === 'retired' ? between(58, 86) : job === 'student' ? between(18, 27) : between(23, 62),
      job,
      marital: favouring(list('married, single, divorced')),
      education: favouring(list('university.degree, high.school, basic.9y, professional.course, basic.4y, unknown')),
      default: yes(0.03),
      balance: chance(0.09) ? -between(1, 900) : between(0, pick([600, 2000, 4000, 24000])),
      housing: yes(0.53),
      loan: yes(0.16),
      contact: oneOf('cellular, cellular, telephone'),
      month,
      day_of_week: oneOf('mon, tue, wed, thu, fri'),
      duration,
      campaign: favouring([1, 1, 2, 2, 3, 3, 4, 5, 6, 9]),
      pdays: before ? between(3, 200) : 999,
      previous: before ? between(1, 4) : 0,
      poutcome,
      'emp.var.rate': (12 - season * 4) / 10,
      'cons.price.idx': (9390 - season * 13) / 100,
      'cons.conf.idx': (-365 - season * 9) / 10,
      euribor3m: (4800 - season * 450 + between(0, 60)) / 1000,
      'nr.employed': 5200 - season * 21,
      y: yes(odds),
    };
  });
  // Each line is one cell, so that the comma-separated writer leaves the semicolons as they are.
  const lines = [Object.keys(clients[0]), ...clients.map(Object.values)].map((cells) => [cells.join(';')]);
  return { files: { 'bank-marketing-term-deposit.csv': lines }, reference: { clients } };
}
