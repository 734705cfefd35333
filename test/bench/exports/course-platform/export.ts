// An online course platform's own database: Unix times, money in cents, 0/1 flags and soft deletes.
import { list, person, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const catalogue = list(`Python for Beginners|programming|4900, Practical SQL|data|7900, Watercolor Basics|art|2900,
  Study Skills|career|0, Modern JavaScript|programming|8900, Spreadsheet Mastery|data|5900, Public Speaking|career|3900,
  Machine Learning Foundations|data|14900, Portrait Drawing|art|3400, Interview Bootcamp|career|9900,
  Rust in Depth|programming|11900, Color Theory|art|2400`).map((text) => text.split('|'));
const unix = (day: string) => Date.parse(day) / 1000;
const timeOf = (time: number) => new Date(time * 1000).toISOString().slice(0, 19).replace('T', ' ');
const dayOf = (time: number | null) => (time ? timeOf(time).slice(0, 10) : null);

export function make(random: Random): Export {
  const end = unix('2025-10-21');
  const between = (from: number, days: number) => random.between(from, Math.min(end, from + days * 86400));
  const instructors = times(5, (i) => ({
    id: i + 1,
    display_name: person(800 + i).join(' '),
    revenue_share_pct: 50 + (i % 3) * 10,
  }));
  const courses = catalogue.map(([title, category, price], i) => ({
    id: i + 1,
    instructor_id: (i % 5) + 1,
    slug: title.toLowerCase().replaceAll(' ', '-'),
    title,
    category,
    price_cents: Number(price),
    is_published: Number(i < 10),
    created_at: between(unix('2024-01-05'), 50),
  }));
  const joined = times(340, () => between(unix('2024-03-01'), 700)).sort((a, b) => a - b);
  const users = joined.map((created_at, i) => ({
    id: i + 1,
    email: `${person(i).join('.').toLowerCase().replace("'", '').replace('ë', 'e')}@example.com`,
    first_name: person(i)[0],
    last_name: person(i)[1],
    country_code: random.favouring(list('US, GB, IN, CA, DE, BR, AU')),
    signup_source: random.favouring(list('organic, youtube, referral, paid_ads, newsletter')),
    created_at,
    last_login_at: between(created_at, 700),
    deleted_at: null as number | null,
  }));
  const own: Export['reference'] = { enrollments: [], payments: [], reviews: [] };
  const reference: Export['reference'] = { students: [], enrolments: [], payments: [], reviews: [] };
  for (const user of users) {
    if (random.chance(0.05)) user.deleted_at = between(user.last_login_at, 30);
    const student = `${user.first_name} ${user.last_name}`;
    const { id: user_id, email, country_code: country, signup_source: source } = user;
    const gone = Number(user.deleted_at !== null);
    reference.students.push({
      user_id,
      student,
      email,
      country,
      source,
      day: dayOf(user.created_at),
      seen: dayOf(user.last_login_at),
      seen_at: timeOf(user.last_login_at),
      removed: dayOf(user.deleted_at),
      deleted: gone,
    });
    for (const course of new Set(times(random.between(0, 4), () => random.favouring(courses.slice(0, 10))))) {
      const id = own.enrollments.length + 1;
      const enrolled_at = random.between(user.created_at, user.last_login_at);
      const status = course.price_cents ? random.pick([...times(13, () => 'succeeded'), 'refunded', 'failed']) : null;
      const deleted_at = status === 'refunded' || status === 'failed' ? between(enrolled_at, 7) : null;
      const completed_at = !deleted_at && random.chance(0.4) ? between(enrolled_at, 80) : null;
      const progress = completed_at ? 100 : random.chance(0.2) ? 0 : random.between(1, 95);
      own.enrollments.push({
        id,
        user_id,
        course_id: course.id,
        progress_pct: progress,
        enrolled_at,
        completed_at,
        deleted_at,
      });
      const instructor = instructors[course.instructor_id - 1].display_name;
      const about = {
        user_id,
        student,
        email,
        country,
        course: course.title,
        category: course.category,
        instructor,
        day: dayOf(enrolled_at),
        gone,
      };
      const days = completed_at && (completed_at - enrolled_at) / 86400;
      reference.enrolments.push({
        ...about,
        progress,
        completed: dayOf(completed_at),
        days,
        deleted: Number(deleted_at !== null),
      });
      if (status) {
        const coupon = random.chance(0.25) ? random.oneOf('LAUNCH20, FRIEND10, STUDENT50') : null;
        const amount_cents = (course.price_cents * (100 - Number(coupon?.slice(-2) ?? 0))) / 100;
        const provider = random.chance(0.75) ? 'stripe' : 'paypal';
        const payment = own.payments.length + 1;
        own.payments.push({
          id: payment,
          enrollment_id: id,
          amount_cents,
          currency: 'usd',
          status,
          provider,
          coupon_code: coupon,
          created_at: enrolled_at,
        });
        reference.payments.push({ id: payment, ...about, amount: amount_cents / 100, status, provider, coupon });
      }
      if (completed_at && random.chance(0.7)) {
        const rating = random.favouring([5, 4, 5, 4, 3, 2, 1]);
        own.reviews.push({
          id: own.reviews.length + 1,
          user_id,
          course_id: course.id,
          rating,
          created_at: completed_at,
        });
        reference.reviews.push({ ...about, day: dayOf(completed_at), rating });
      }
    }
  }
  reference.courses = courses.map(({ title, category, price_cents, is_published, instructor_id }) => ({
    course: title,
    category,
    price: price_cents / 100,
    published: is_published,
    instructor: instructors[instructor_id - 1].display_name,
  }));
  const schema_migrations = list('20240102093011, 20240219141207, 20240830110452').map((version) => ({ version }));
  return { files: { 'academy_production.db': { users, instructors, courses, ...own, schema_migrations } }, reference };
}
