import { list, person, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

export function make(random: Random): Export {
  const responses = times(760, () => random.day('2025-01-02', '2025-10-14'))
    .sort()
    .map((day, i) => {
      const score = random.favouring([10, 9, 9, 8, 8, 7, 7, 6, 5, 4, random.between(0, 3)]);
      const rating = () => Math.max(1, Math.min(5, Math.round(score / 2) + random.between(-1, 1)));
      return {
        day,
        email: `${person(i).join('.')}@example.com`.toLowerCase(),
        score,
        points: score > 8 ? 100 : score < 7 ? -100 : 0,
        support: random.chance(0.15) ? null : rating(),
        ease: rating(),
        plan: random.favouring(list('Starter, Pro, Business, Enterprise')),
        country: random.favouring(list('United States, United Kingdom, Canada, Germany, Australia')),
        tenure: random.oneOf('Less than 6 months, 6-12 months, 1-2 years, Over 2 years'),
        invoicing: Number(random.chance(0.7)),
        reports: Number(random.chance(0.45)),
        mobile: Number(random.chance(0.3)),
        improve: random.favouring(list('Pricing, Speed, Integrations, Onboarding, Documentation')),
        comment: random.chance(0.3)
          ? random.oneOf(
              score > 7
                ? 'Saves me hours, Love the reminders, Great team'
                : 'Too expensive for us, Sync keeps failing, Slow at month end',
            )
          : null,
        contact: Number(random.chance(0.4)),
        channel: random.oneOf('email, email, in-app'),
      };
    });
  const rows = responses.map((r, i) => ({
    '#': times(4, () => random.between(36 ** 4, 36 ** 5 - 1).toString(36)).join(''),
    'How likely are you to recommend us to a friend or colleague?': r.score,
    'How satisfied are you with our customer support?': r.support,
    'How easy is the product to use?': r.ease,
    'Which plan are you on?': r.plan,
    'How long have you been a customer?': r.tenure,
    Invoicing: r.invoicing ? 'Invoicing' : null,
    Reports: r.reports ? 'Reports' : null,
    'Mobile app': r.mobile ? 'Mobile app' : null,
    'What should we improve first?': r.improve,
    'Any other comments?': r.comment,
    'Can we contact you about your answers?': r.contact,
    email: r.email,
    country: r.country,
    utm_source: r.channel,
    'Response Type': 'completed',
    'Start Date (UTC)': `${r.day} 14:10:05`,
    'Stage Date (UTC)': null,
    'Submit Date (UTC)': `${r.day} 14:${random.between(11, 19)}:${random.between(10, 59)}`,
    'Network ID': (0xa1b2c3d4e5 + i * 7654321).toString(16),
    Tags: null,
  }));
  return { files: { 'responses.csv': rows }, reference: { responses } };
}
