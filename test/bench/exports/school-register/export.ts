// A tutoring centre's workbook: enrolments, a register with a column for each week, and a mark book.
import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const date = (day: string | null) => day && { value: Date.parse(day) / 864e5 + 25569, format: 14 };
const weeks = times(10, (week) => plusDays('2025-09-01', week * 7));
const courses = [
  ['Maths', 'Mrs Okonedo', 320],
  ['English', 'Mr Hallworth', 300],
  ['Chemistry', 'Dr Varga', 360],
  ['Physics', 'Dr Varga', 360],
  ['French', 'Ms Delacourt', 280],
] as const;
const tests = [
  ['Baseline', '2025-09-05', 50],
  ['Half-term test', '2025-10-10', 50],
  ['Mock', '2025-11-07', 80],
] as const;
const schools = list("Ashgrove Academy, St Bede's, Millbrook High, Kingsmead Grammar, Home educated");

export function make(random: Random): Export {
  const [enrolments, attendance, marks, enrolled, register, markBook] = times(6, () => []);
  for (let index = 0; index < 58; index++) {
    const pupil = person(index).join(' ');
    const id = `S${1001 + index}`;
    const year = random.between(7, 11);
    const school = random.favouring(schools);
    const parent = `${person(index + 11)[0]} ${person(index)[1]}`;
    const phone = `07700 900${100 + index * 7}`;
    const [sen, bursary] = [random.chance(0.17), random.chance(0.2)];
    const [ability, absence] = [random.between(32, 80), random.pick([0.02, 0.06, 0.1, 0.3])];
    const left = index % 11 === 9 ? random.day('2025-09-22', '2025-10-30') : null;
    const joined = random.day('2025-05-05', '2025-08-29');
    const taken = new Set(times(random.between(1, 3), () => random.favouring(courses)));
    for (const [subject, tutor, price] of taken) {
      const fee = bursary ? price / 2 : price;
      const paid = random.pick([fee, fee, fee, fee, fee / 2, 0]);
      const status = left ? 'Withdrawn' : 'Active';
      const facts = { id, pupil, year, school, parent, phone, subject, tutor, joined, status, left_on: left };
      enrolments.push({ ...facts, sen: Number(sen), bursary: Number(bursary), fee, paid, owed: fee - paid });
      const typed = random.chance(0.07) ? subject.toLowerCase() : subject;
      const note = random.chance(0.1) ? random.oneOf('Collected by gran, Sits at front, Nut allergy') : null;
      const who = [id, pupil, year, school, parent, phone, sen ? 'Y' : 'N', bursary ? 'Y' : null];
      enrolled.push([...who, typed, tutor, date(joined), status, date(left), fee, paid, fee - paid, note]);
      const cells = weeks.map((week) => {
        if (left && week > left) return null;
        const mark = random.chance(absence) ? 'Absent' : random.chance(0.09) ? 'Late' : 'Present';
        attendance.push({ pupil, year, school, subject, tutor, week, mark });
        return random.chance(0.05) ? mark.toLowerCase() : mark;
      });
      register.push([id, pupil, subject, tutor, ...cells]);
      tests.forEach(([test, day, outOf], round) => {
        if (left && day > left) return;
        const level = Math.min(99, ability + round * 4 + random.between(-11, 11));
        const mark = random.chance(0.04) ? null : Math.round((level * outOf) / 100);
        const pct = mark && (mark * 100) / outOf;
        const grade = mark && Math.min(9, Math.floor(pct / 10));
        marks.push({ pupil, year, school, subject, tutor, test, day, mark, out_of: outOf, pct, grade });
        markBook.push([id, pupil, subject, test, date(day), mark ?? '-', outOf, pct, grade]);
      });
    }
  }
  const total = (key: string) => enrolments.reduce((sum, row) => sum + row[key], 0);
  const sheets = [
    {
      name: 'Enrolments',
      rows: [
        ['Lantern Hill Tuition - Autumn term 2025'],
        [],
        list(`Student No, Student, Yr, School, Parent/Carer, Contact No, SEN, Bursary, Subject, Tutor, Enrolled, Status,
          Left, Term Fee, Paid, Bal, Notes`),
        ...enrolled,
        ['TOTAL', ...times(12, () => null), total('fee'), total('paid'), total('owed')],
      ],
    },
    {
      name: 'Register',
      rows: [
        ['Attendance, week commencing'],
        [...list('Student No, Student, Subject, Tutor'), ...weeks.map(date)],
        ...register,
      ],
    },
    {
      name: 'Marks',
      rows: [list('Student No, Student, Subject, Assessment, Date, Mark, Out of, %, Grade'), ...markBook],
    },
    { name: 'Notes', rows: [['Late counts as attended.'], ['Bursary pupils pay half.'], ['A dash means not sat.']] },
  ];
  return { files: { 'Register & marks Autumn 25.xlsx': sheets }, reference: { enrolments, attendance, marks } };
}
