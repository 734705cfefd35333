import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-09-17';
const plans: [string, number][] = [
  ['Fibre 100', 29],
  ['Fibre 500', 42],
  ['Gigafast', 55],
  ['Business Line', 96],
];
const code = (prefix: string, n: number) => `${prefix}00${(78364164096 + n * 7919).toString(36).toUpperCase()}`;

export function make(random: Random): Export {
  const payments = times(125, (at) => {
    const [plan, price] = random.favouring(plans);
    const start = random.chance(0.5) ? 0 : random.between(1, 19);
    const months = Math.min(21 - start, random.chance(0.25) ? random.between(3, 14) : 21);
    const date = random.oneOf('01, 08, 15, 22');
    const charges = times(months, (n) => ({ month: start + n, description: plan, amount: price }));
    if (start > 0) charges.unshift({ month: start, description: 'Installation', amount: 120 });
    return charges.map(({ month, description, amount }, n) => {
      const day = new Date(Date.UTC(2024, month, Number(date))).toISOString().slice(0, 10);
      const trouble = random.chance(at % 11 === 0 ? 0.25 : 0.04)
        ? random.favouring(list('failed, failed, cancelled, charged_back'))
        : null;
      const status = day > today ? 'pending_submission' : (trouble ?? (day > '2025-09-12' ? 'confirmed' : 'paid_out'));
      const paid = status === 'paid_out';
      const fee = paid ? (amount + 20) / 100 : null;
      return {
        id: code('PM', at * 30 + n),
        at,
        customer: person(at).join(' '),
        customer_id: code('CU', at),
        day,
        description,
        amount,
        status,
        fee,
        net: fee && Math.round((amount - fee) * 100) / 100,
        payout: paid ? plusDays(day, random.between(2, 4)) : null,
        refunded: paid && day < '2025-09-05' && random.chance(0.04) ? random.pick([10, 15, amount]) : 0,
      };
    });
  })
    .flat()
    .sort((a, b) => b.day.localeCompare(a.day));
  const refunds = payments
    .filter((p) => p.refunded)
    .map((p, i) => ({
      id: code('RF', i),
      payment: p.id,
      customer: p.customer,
      day: plusDays(p.day, random.between(7, 12)),
      charged: p.day,
      amount: p.refunded,
      reason: random.favouring(list('Service outage, Billing error, Goodwill, Moved house')),
    }));
  const files = {
    'payments-export-2025-09-17.csv': payments.map((p) => ({
      id: p.id,
      created_at: `${plusDays(p.day, -6)} 06:12:40`,
      charge_date: p.day,
      amount: p.amount.toFixed(2),
      description: p.description,
      currency: 'GBP',
      status: p.status,
      amount_refunded: p.refunded.toFixed(2),
      reference: null,
      transaction_fee: p.fee?.toFixed(2),
      payout_date: p.payout,
      net_amount: p.net?.toFixed(2),
      'links.mandate': code('MD', p.at),
      'links.creditor': code('CR', 1),
      'customers.id': p.customer_id,
      'customers.given_name': person(p.at)[0],
      'customers.family_name': person(p.at)[1],
    })),
    'refunds-export-2025-09-17.csv': refunds.map((r) => ({
      id: r.id,
      created_at: `${r.day} 10:31:05`,
      amount: r.amount.toFixed(2),
      currency: 'GBP',
      reference: null,
      'links.payment': r.payment,
      'metadata.reason': r.reason,
    })),
  };
  return { files, reference: { payments, refunds } };
}
