// The database of a dashboard service sold by the seat: soft deletes, the firm's own accounts, and money in cents.
import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-10-13';
const stems = list(`Harrowgate, Pinemarch, Quillon, Bramblecote, Northwick, Saltmere, Fernhollow, Oxbury, Larchmont,
  Veldora, Tidewell, Copperlane, Marlowick, Dunlin, Evermoor, Kestrelby`);
const plans = [
  { id: 1, code: 'starter', name: 'Starter', seat_price_cents: 1200 },
  { id: 2, code: 'team', name: 'Team', seat_price_cents: 2900 },
  { id: 3, code: 'business', name: 'Business', seat_price_cents: 5900 },
];
const actions = list('logged_in, dashboard_viewed, report_created, csv_exported, invite_sent, integration_connected');

export function make(random: Random): Export {
  const [accounts, users, subscriptions, events] = times(4, () => []);
  const at = (day: string, hour: number) => `${day} ${hour}:${random.between(10, 59)}:${random.between(10, 59)}`;
  for (let id = 1; id <= 68; id++) {
    const internal = id % 17 === 0;
    const name = internal
      ? list('QA Sandbox, Sales Demo, Staging Test, Support Playground')[id / 17 - 1]
      : `${stems[id % 16]} ${list('Labs, Logistics, Health, Studio, Partners')[Math.floor(id / 16)]}`;
    const slug = name.toLowerCase().replace(' ', '-');
    const created = plusDays('2024-07-01', Math.floor(id * 6.8) + random.between(0, 5));
    const trialEnd = plusDays(created, 14);
    const deleted = id % 13 === 0 ? plusDays(created, 25) : null;
    accounts.push({
      id,
      name,
      slug,
      industry: random.oneOf('software, healthcare, retail, finance, education'),
      country_code: random.favouring(list('US, GB, DE, CA, AU')),
      signup_source: random.favouring(list('organic, google_ads, referral, product_hunt, outbound')),
      is_internal: Number(internal),
      stripe_customer_id: `cus_Q${random.between(1e8, 2e9).toString(36)}`,
      trial_ends_at: at(trialEnd, 23),
      created_at: at(created, 10),
      updated_at: at(deleted ?? random.day(created, today), 22),
      deleted_at: deleted && at(deleted, 22),
    });
    let end = deleted;
    if (!deleted && (id < 4 || random.chance(0.8))) {
      const plan = random.favouring(plans);
      const seats = random.between(3, 24);
      const trialing = trialEnd > today;
      const leaving = plusDays(trialEnd, random.between(30, 240));
      if (id > 3 && leaving < today && random.chance(0.4)) end = leaving;
      const yearly = random.chance(0.3);
      subscriptions.push({
        id: subscriptions.length + 1,
        account_id: id,
        plan_id: plan.id,
        status: end ? 'canceled' : trialing ? 'trialing' : id % 9 === 0 ? 'past_due' : 'active',
        billing_interval: yearly ? 'year' : 'month',
        seats,
        mrr_cents: internal || trialing ? 0 : Math.round(seats * plan.seat_price_cents * (yearly ? 0.85 : 1)),
        started_at: at(trialing ? created : trialEnd, 11),
        current_period_end: at(end ?? plusDays(today, random.between(2, yearly ? 200 : 30)), 11),
        canceled_at: end && at(end, 11),
        cancel_reason: end && random.favouring(list('too_expensive, missing_features, switched_vendor, not_using')),
      });
    }
    times(random.between(1, 4), (seat) => {
      const userId = users.length + 1;
      const [first, last] = person(userId - 1);
      const joined = seat === 0 ? created : random.day(created, end ?? today);
      const removed = deleted ?? (seat > 0 && random.chance(0.1) ? random.day(joined, today) : null);
      const count = seat > 0 && random.chance(0.15) ? 0 : random.between(1, 5);
      const until = [removed, end, today].filter(Boolean).sort()[0];
      const moments = times(count, () => at(random.day(joined, until), random.between(13, 21))).sort();
      users.push({
        id: userId,
        account_id: id,
        email: `${first}.${last}@${internal ? 'chartwren' : slug}.example`.toLowerCase().replace('ë', 'e'),
        full_name: `${first} ${last}`,
        role: seat === 0 ? 'owner' : random.oneOf('admin, member, member, viewer'),
        mfa_enabled: Number(random.chance(0.4)),
        last_seen_at: moments.at(-1) ?? null,
        created_at: at(joined, 12),
        deleted_at: removed && at(removed, 22),
      });
      for (const occurred_at of moments) {
        const platform = random.favouring(list('web, ios, android'));
        events.push({ account_id: id, user_id: userId, name: random.favouring(actions), platform, occurred_at });
      }
    });
  }
  events.sort((a, b) => a.occurred_at.localeCompare(b.occurred_at));
  const tables = { accounts, users, plans, subscriptions, events: events.map((row, i) => ({ id: i + 1, ...row })) };
  const schema_migrations = list('20240502091500, 20240611140212, 20250120101744').map((version) => ({ version }));
  return { files: { 'chartwren_production.db': { ...tables, schema_migrations } }, reference: tables };
}
