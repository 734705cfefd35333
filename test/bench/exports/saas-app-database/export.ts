import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-11-18';
type Rows = Export['reference'][string];
const stems = list(
  'Ambrel, Brisko, Cindra, Dovetree, Elvaro, Flintlo, Grovia, Halcyra, Inkwick, Jovo, Kelpline, Lumora, Mossbyte, Nimbrel, Orlo, Pinefold',
);
const kinds = list('Labs, Studio, Health, Legal, Media, Foods, Works, Travel, Energy, Design');
const plans = [
  { id: 1, code: 'starter', name: 'Starter', seat_price_cents: 900 },
  { id: 2, code: 'team', name: 'Team', seat_price_cents: 1900 },
  { id: 3, code: 'business', name: 'Business', seat_price_cents: 3900 },
];

export function make(random: Random): Export {
  const stamp = (day: string | null) => day && `${day} ${random.between(10, 22)}:${random.between(10, 59)}:07`;
  const [accounts, users, subscriptions, invoices] = times<Rows>(4, () => []);
  times(160, () => random.day(random.chance(0.08) ? '2025-10-25' : '2024-01-05', '2025-11-16'))
    .sort()
    .forEach((created, i) => {
      const id = i + 1;
      const name = `${stems[i % 16]} ${kinds[Math.floor(i / 16)]}`;
      const paying = plusDays(created, 14);
      const leaving = random.chance(0.3) ? plusDays(paying, random.between(35, 360)) : today;
      const canceled = leaving < today ? leaving : null;
      const deleted = canceled && random.chance(0.4) ? canceled : null;
      const status = canceled ? 'canceled' : paying > today ? 'trialing' : random.chance(0.08) ? 'past_due' : 'active';
      const plan = random.favouring(plans);
      const seats = random.between(2, 8 * plan.id);
      const mrr = seats * plan.seat_price_cents;
      accounts.push({
        id,
        name,
        slug: name.toLowerCase().replace(' ', '-'),
        country_code: random.favouring(list('US, GB, DE, CA, AU, FR')),
        signup_source: random.favouring(list('organic, google_ads, referral, partner')),
        created_at: stamp(created),
        deleted_at: stamp(deleted),
      });
      subscriptions.push({
        id: 500 + id,
        account_id: id,
        plan_id: plan.id,
        status,
        seats,
        mrr_cents: mrr,
        started_at: stamp(created),
        trial_ends_at: stamp(paying),
        canceled_at: stamp(canceled),
        cancel_reason: canceled && random.favouring(list('too_expensive, missing_features, switched_service, unused')),
      });
      times(random.between(1, Math.min(seats, 9)), (n) => {
        const last = canceled ?? plusDays(today, -1);
        const joined = n ? random.day(created, last) : created;
        const [first, surname] = person(users.length);
        const seen = random.chance(0.6) ? [joined, plusDays(last, -9)].sort()[1] : joined;
        return users.push({
          id: users.length + 1,
          account_id: id,
          full_name: `${first} ${surname}`,
          email: `u${users.length + 1}@${name.toLowerCase().replace(' ', '')}.example`,
          role: n ? random.favouring(list('member, viewer, admin')) : 'owner',
          mfa_enabled: Number(random.chance(0.4)),
          last_login_at: n && random.chance(0.1) ? null : stamp(random.day(seen, last)),
          created_at: stamp(joined),
          deleted_at: stamp(deleted ?? (n && random.chance(0.07) ? last : null)),
        });
      });
      for (let day = paying; day < leaving; day = plusDays(day, 30)) {
        const unpaid = status === 'past_due' ? day > '2025-09-01' : day > '2025-11-08' && random.chance(0.5);
        const state = unpaid ? 'open' : random.chance(0.04) ? random.oneOf('void, uncollectible') : 'paid';
        invoices.push({
          id: invoices.length + 1,
          account_id: id,
          subscription_id: 500 + id,
          number: `INV-${10001 + invoices.length}`,
          status: state,
          amount_cents: mrr,
          currency: 'usd',
          issued_on: day,
          due_on: plusDays(day, 14),
          paid_at: state === 'paid' ? stamp([today, plusDays(day, random.between(0, 18))].sort()[0]) : null,
        });
      }
    });
  const tables = { accounts, users, plans, subscriptions, invoices };
  return {
    files: {
      'production.db': { ...tables, schema_migrations: [{ version: '20240102101500' }, { version: '20240611083000' }] },
    },
    reference: tables,
  };
}
