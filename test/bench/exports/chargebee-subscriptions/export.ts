import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-10-13';
const plans: [string, number][] = [
  ['Starter', 12],
  ['Team', 25],
  ['Business', 45],
  ['Enterprise', 80],
];
const trades = list(
  'Labs, Studio, Logistics, Health, Legal, Foods, Media, Partners, Robotics, Travel, Energy, Design, Books, Marine, Audio, Capital, Works',
);
const stamp = (day: string | null) =>
  day ? `${day.slice(8)}-${new Date(day).toUTCString().slice(8, 11)}-${day.slice(0, 4)} 08:30` : '';
const plusMonths = (day: string, months: number) => {
  const date = new Date(day);
  date.setUTCMonth(date.getUTCMonth() + months);
  return date.toISOString().slice(0, 10);
};

export function make(random: Random): Export {
  const made = times(520, (i) => {
    const [first, last] = person(i);
    const created =
      i > 500 ? random.day('2025-10-01', today) : random.day(random.oneOf('2023-06-01, 2024-06-01'), today);
    const trialEnd = plusDays(created, 14);
    const activated = trialEnd <= today && random.chance(0.72) ? trialEnd : null;
    const leaves = activated ? plusDays(activated, random.between(30, 1300)) : trialEnd;
    const cancelled = leaves <= today ? leaves : null;
    const status = cancelled
      ? 'Cancelled'
      : activated
        ? random.oneOf(`${'Active, '.repeat(16)}Non Renewing, Paused`)
        : 'In Trial';
    const [plan, price] = random.favouring(plans);
    const months = random.chance(0.3) ? 12 : 1;
    const seats = random.between(1, random.pick([6, 15, 60]));
    const unit = months === 12 ? price * 10 : price;
    const coupon = random.chance(0.2) ? random.oneOf('LAUNCH20, PARTNER20') : null;
    const paying = status === 'Active' || status === 'Non Renewing';
    let terms = 1;
    while (activated && plusMonths(activated, terms * months) <= (cancelled ?? today)) terms++;
    const termEnd = activated ? plusMonths(activated, terms * months) : trialEnd;
    const overdue = paying && random.chance(0.1) ? random.between(1, 2) : 0;
    const clean = {
      id: `Az${(7340033 + i * 104729).toString(36)}`,
      company: `${last} ${trades[i % 17]}`,
      email: `${first.replace('ë', 'e')}@${last.replace("'", '')}${trades[i % 17]}.example`.toLowerCase(),
      plan,
      period: months === 12 ? 'Year' : 'Month',
      seats,
      status,
      created,
      trial_end: trialEnd,
      activated,
      cancelled,
      next_billing: status === 'Active' || status === 'In Trial' ? termEnd : null,
      term_end: termEnd,
      reason:
        cancelled &&
        (activated
          ? random.favouring(list('Too expensive, Switched to competitor, Not Paid, Missing features, Business closed'))
          : 'No Card'),
      mrr: paying ? Math.round((unit * seats * (coupon ? 80 : 100)) / months) / 100 : 0,
      coupon,
      due_count: overdue,
      dues: (overdue * unit * seats * (coupon ? 80 : 100)) / 100,
      country: random.favouring(list('United States, United Kingdom, Germany, Canada, Australia, France')),
      source: random.favouring(list('Organic, Paid Search, Referral, Partner, Outbound')),
      owner: person(700 + random.between(0, 3)).join(' '),
      auto: random.chance(0.85) ? 'On' : 'Off',
    };
    const fields = {
      id: clean.id,
      plan_id: `${plan.toLowerCase()}-USD-${clean.period}ly`,
      plan_name: plan,
      plan_quantity: seats,
      plan_unit_price: unit.toFixed(2),
      plan_amount: (unit * seats).toFixed(2),
      currency: 'USD',
      billing_period: 1,
      billing_period_unit: clean.period,
      status,
      trial_start: stamp(created),
      trial_end: stamp(trialEnd),
      current_term_start: stamp(activated && plusMonths(activated, (terms - 1) * months)),
      current_term_end: stamp(activated && termEnd),
      next_billing_at: stamp(clean.next_billing),
      created_at: stamp(created),
      started_at: stamp(created),
      activated_at: stamp(activated),
      cancelled_at: stamp(cancelled),
      cancel_reason: clean.reason,
      updated_at: stamp(cancelled ?? random.day(activated ?? created, today)),
      mrr: clean.mrr.toFixed(2),
      coupon_ids: coupon,
      due_invoices_count: overdue,
      total_dues: clean.dues.toFixed(2),
      auto_collection: clean.auto,
      po_number: '',
      cf_lead_source: clean.source,
      cf_account_owner: clean.owner,
    };
    return {
      clean,
      row: {
        ...Object.fromEntries(Object.entries(fields).map(([key, value]) => [`subscriptions.${key}`, value])),
        'customers.id': `cus_${20400 + i}`,
        'customers.first_name': first,
        'customers.last_name': last,
        'customers.email': clean.email,
        'customers.company': clean.company,
        'customers.billing_country': clean.country,
        'customers.taxability': 'Taxable',
      },
    };
  });
  return {
    files: { 'Subscriptions.csv': made.map(({ row }) => row) },
    reference: { subs: made.map(({ clean }) => clean) },
  };
}
