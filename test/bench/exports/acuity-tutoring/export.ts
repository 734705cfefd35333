import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const subjects = list(
  'Algebra/60/60, SAT Prep/90/120, Chemistry/60/70, Essay Writing/45/50, Calculus/60/75, Spanish/45/45',
).map((s) => s.split('/'));
const long = (day: string) => new Date(day).toLocaleDateString('en-US', { dateStyle: 'long', timeZone: 'UTC' });

export function make(random: Random): Export {
  const lessons = times(85, (i) => {
    const start = random.day('2025-01-06', '2025-10-10');
    const [subject, minutes, price] = random.favouring(subjects);
    const pupil = {
      student: person(i + 10).join(' '),
      tutor: person(i % 6).join(' '),
      grade: random.between(7, 12),
      heard: random.oneOf('Friend, Google, School, Flyer'),
      place: random.oneOf('Online, In person'),
    };
    return times(random.between(2, 30), (week) => {
      const day = plusDays(start, week * 7);
      const cancelled = Number(random.chance(0.1));
      const past = day < '2025-10-15';
      const paid = Number(!cancelled && random.chance(past ? 0.9 : 0.3));
      return {
        ...pupil,
        day,
        subject: week ? subject : 'Free Consultation',
        minutes: week ? Number(minutes) : 30,
        price: week ? Number(price) : 0,
        cancelled,
        paid,
        received: week && paid ? Number(price) : 0,
        booked: plusDays(past ? day : '2025-10-15', -random.between(1, 20)),
        label: cancelled || !past ? null : random.chance(0.06) ? 'No Show' : 'Completed',
      };
    });
  })
    .flat()
    .filter(({ day }) => day < '2025-11-15')
    .sort((a, b) => a.day.localeCompare(b.day));
  const rows = lessons.map((r, i) => {
    const hour = random.between(3, 7);
    const [first, last] = r.student.split(' ');
    return {
      'Start Time': `${long(r.day)} ${hour}:00 pm`,
      'End Time': `${long(r.day)} ${hour + Math.floor(r.minutes / 60)}:${String(r.minutes % 60).padStart(2, '0')} pm`,
      Timezone: 'America/New_York',
      'First Name': first,
      'Last Name': last,
      Email: `${first}.${last}@example.com`.toLowerCase(),
      Type: r.subject,
      Calendar: r.tutor,
      'Appointment Price': r.price.toFixed(2),
      'Paid?': r.paid ? 'yes' : 'no',
      'Amount Paid Online': r.received.toFixed(2),
      'Certificate Code': null,
      Notes: null,
      'Date Scheduled': r.booked,
      Label: r.label,
      Canceled: r.cancelled ? 'canceled' : null,
      "Student's grade": r.grade,
      'Online or in person?': r.place,
      'How did you hear about us?': r.heard,
      'Appointment ID': 1402200000 + i * 37,
    };
  });
  return { files: { 'schedule2025-10-15.csv': rows }, reference: { lessons } };
}
