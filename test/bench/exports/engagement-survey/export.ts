import { american, list, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const scale = list('Strongly disagree, Disagree, Neither agree nor disagree, Agree, Strongly agree');
const statements = {
  proud: 'I am proud to work for Halvermere',
  manager: 'My manager gives me useful feedback',
  pay: 'I am paid fairly for the work I do',
  workload: 'My workload is manageable',
  career: 'I see opportunities to grow my career here',
  leadership: 'I trust senior leadership',
  tools: 'I have the tools I need to do my job',
  recognition: 'I receive recognition for good work',
};
const departments = list('Operations, Engineering, Sales, Customer Support, Finance, Marketing');
const benefits = list('Health insurance, Flexible hours, Pension match, Learning budget, Gym membership');
const irritants = list('Too many meetings, Unclear priorities, Understaffing, Slow systems, Commute');

export function make({ between, chance, day, favouring, oneOf }: Random): Export {
  const [responses, ticks, lines] = [[], [], []] as Record<string, string | number | null>[][];
  for (const [i, date] of times(340, () => day('2025-09-15', '2025-10-03'))
    .sort()
    .entries()) {
    const [id, department, mood] = [i + 1, favouring(departments), between(-1, 1)];
    const office = favouring(list('Leeds, Bristol, Glasgow, Cardiff'));
    const tenure = oneOf('Less than 1 year, 1-2 years, 3-5 years, More than 5 years');
    const [arrangement, manages] = [oneOf('Hybrid, Hybrid, Remote, On-site'), chance(0.2) ? 'Yes' : 'No'];
    const scores = Object.keys(statements).map((key) => {
      const sore = key === 'pay' || (key === 'workload' && department === 'Customer Support');
      return [key, chance(0.03) ? null : Math.max(1, Math.min(5, between(2, 5) + mood - Number(sore)))] as const;
    });
    const recommend = Math.min(10, between(5, 11) + mood * 2);
    const leaving = chance(0.22 - mood * 0.14) ? 'Yes' : oneOf('No, No, No, Not sure');
    const valued = benefits.filter((_, at) => chance(0.7 - at * 0.13));
    const obstacles = irritants.filter((_, at) => chance(0.5 - at * 0.08));
    const comment = chance(0.2)
      ? oneOf(
          'Publish the salary bands, Hire before the busy season, Keep the team lunches, Tell us about changes sooner',
        )
      : null;
    responses.push({
      id,
      date,
      department,
      office,
      tenure,
      arrangement,
      manages,
      ...Object.fromEntries(scores),
      recommend,
      leaving,
      comment,
    });
    ticks.push(
      ...valued.map((choice) => ({ id, question: 'benefit', choice })),
      ...obstacles.map((choice) => ({ id, question: 'obstacle', choice })),
    );
    const hour = between(9, 17);
    lines.push({
      ID: id,
      'Start time': `${american(date)} ${hour}:${between(10, 25)}:04`,
      'Completion time': `${american(date)} ${hour}:${between(28, 40)}:37`,
      Email: 'anonymous',
      Name: null,
      'Which department do you work in?': department,
      'Which office are you attached to?': office,
      'How long have you worked here?': tenure,
      'What is your working arrangement?': arrangement,
      'Do you manage other people?': manages,
      ...Object.fromEntries(scores.map(([key, score]) => [statements[key], score && scale[score - 1]])),
      'How likely are you to recommend Halvermere as a place to work? (0-10)': recommend,
      'Are you thinking of leaving in the next 12 months?': leaving,
      'Which benefits do you value? (Select all that apply)': valued.map((choice) => `${choice};`).join(''),
      'What gets in the way of your work? (Select all that apply)': obstacles.map((choice) => `${choice};`).join(''),
      'Any other comments?': comment,
    });
  }
  const rows = [
    Object.keys(lines[0]),
    ...lines.map((line) => Object.values(line).map((cell) => (cell === '' ? null : cell))),
  ];
  return {
    files: { 'Employee Engagement Survey 2025(1-340).xlsx': [{ name: 'Sheet1', rows }] },
    reference: { responses, ticks },
  };
}
