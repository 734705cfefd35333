import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

type Row = Record<string, string | number | null>;
const today = '2025-10-13';

export function make({ between, chance, day, favouring, oneOf, pick }: Random): Export {
  const at = (date: string, hour: number) => `${date} ${hour}:${between(10, 59)}:00`;
  const deleted = (share: number) => (chance(share) ? at(today, 18) : null);
  const technicians = times(6, (i) => ({
    id: i + 1,
    name: person(i).join(' '),
    hourly_rate_cents: 7500 + i * 500,
    is_active: 1,
  }));
  const customers = times(110, (i) => {
    const [first_name, last_name] = person(i + 10);
    const city = favouring(list('Dayton, Kettering, Xenia, Springboro, Troy'));
    const lead_source = favouring(list('google, referral, yelp, flyer'));
    return {
      id: i + 1,
      first_name,
      last_name,
      phone: `937-555-0${100 + i}`,
      city,
      lead_source,
      created_at: at(day('2024-03-01', '2024-12-31'), 10),
      deleted_at: i > 104 ? at(today, 18) : null,
    };
  });
  const appliance_types = list('Washer, Refrigerator, Dryer, Dishwasher, Oven').map((name, i) => ({ id: i + 1, name }));
  const appliances = times(150, (i) => ({
    id: i + 1,
    customer_id: (i % 105) + 1,
    appliance_type_id: favouring(appliance_types).id,
    brand: favouring(list('Whirlpool, Samsung, LG, Bosch, Maytag')),
    serial_no: `SN${between(100000, 999999)}`,
  }));
  const parts = list(
    'Drain pump, Door seal, Heating element, Control board, Drive belt, Thermostat, Inlet valve, Fan motor',
  ).map((name, i) => {
    const cost = between(12, 110) * 100;
    return {
      id: i + 1,
      sku: `P-${410 + i}`,
      name,
      cost_cents: cost,
      price_cents: cost * 1.5,
      qty_on_hand: between(0, 14),
      reorder_level: 5,
    };
  });
  const [work_orders, work_order_status_history, work_order_parts, invoices, payments] = times(5, (): Row[] => []);
  const add = (table: Row[], row: Row) => table.push({ id: table.length + 1, ...row });
  for (const created of times(210, () => day('2025-01-02', today)).sort()) {
    const [appliance, technician, id] = [pick(appliances), favouring(technicians), work_orders.length + 1];
    const [visit, delayed, deleted_at] = [plusDays(created, between(1, 6)), chance(0.22), deleted(0.04)];
    const steps = [['new', created]];
    if (chance(0.07)) steps.push(['cancelled', visit]);
    else if (!deleted_at) {
      steps.push(['scheduled', created]);
      if (delayed) steps.push(['waiting_parts', visit]);
      if (!chance(created > '2025-08-15' ? 0.3 : 0.02))
        steps.push(['completed', plusDays(visit, delayed ? between(4, 20) : 0)]);
    }
    const past = steps.filter(([, date]) => date <= today).map(([status, date], i) => [status, at(date, 10 + i)]);
    for (const [i, [to_status, changed_at]] of past.entries())
      add(work_order_status_history, {
        work_order_id: id,
        from_status: past[i - 1]?.[0] ?? null,
        to_status,
        changed_at,
      });
    const [status, updated_at] = past[past.length - 1];
    const [done, warranty, minutes] = [status === 'completed', chance(0.12), between(2, 12) * 15];
    add(work_orders, {
      number: `WO-${1000 + id}`,
      customer_id: appliance.customer_id,
      appliance_id: appliance.id,
      technician_id: status === 'new' ? null : technician.id,
      status,
      priority: oneOf('normal, normal, normal, urgent'),
      is_warranty: Number(warranty),
      estimate_cents: between(9, 45) * 1000,
      labor_minutes: done ? minutes : null,
      rating: done && chance(0.7) ? favouring([5, 5, 4, 4, 3, 2, 1]) : null,
      created_at: past[0][1],
      scheduled_for: status === 'new' ? null : at(visit, 10),
      completed_at: done ? updated_at : null,
      updated_at,
      deleted_at,
    });
    if (!done) continue;
    let parts_cents = 0;
    for (const part of new Set(times(between(0, 2), () => favouring(parts)))) {
      const quantity = pick([1, 1, 1, 2]);
      add(work_order_parts, { work_order_id: id, part_id: part.id, quantity, unit_price_cents: part.price_cents });
      parts_cents += quantity * part.price_cents;
    }
    if (warranty) continue;
    const [labor_cents, issued_on] = [(minutes / 60) * technician.hourly_rate_cents, updated_at.slice(0, 10)];
    const tax_cents = Math.round((labor_cents + parts_cents) * 0.07);
    const [total_cents, paid] = [labor_cents + parts_cents + tax_cents, plusDays(issued_on, between(0, 25))];
    const amount_cents = paid > today || chance(0.1) ? 0 : chance(0.07) ? 3000 : total_cents;
    const invoice_id = add(invoices, {
      number: `INV-${5001 + invoices.length}`,
      work_order_id: id,
      status: amount_cents === total_cents ? 'paid' : amount_cents ? 'partial' : 'sent',
      issued_on,
      due_on: plusDays(issued_on, 14),
      labor_cents,
      parts_cents,
      tax_cents,
      total_cents,
      balance_cents: total_cents - amount_cents,
    });
    if (amount_cents)
      add(payments, { invoice_id, amount_cents, method: oneOf('card, card, check, cash'), received_at: at(paid, 16) });
  }
  const tables = {
    customers,
    technicians,
    appliance_types,
    appliances,
    parts,
    work_orders,
    work_order_status_history,
    work_order_parts,
    invoices,
    payments,
  };
  const jobs = work_orders
    .filter((order) => !order.deleted_at)
    .map((order) => {
      const [customer, appliance] = [
        customers[Number(order.customer_id) - 1],
        appliances[Number(order.appliance_id) - 1],
      ];
      return {
        ...order,
        customer: `${customer.first_name} ${customer.last_name}`,
        city: customer.city,
        brand: appliance.brand,
        appliance: appliance_types[appliance.appliance_type_id - 1].name,
        technician: technicians[Number(order.technician_id) - 1]?.name ?? null,
      };
    });
  return { files: { 'fieldfix_production.db': tables }, reference: { ...tables, jobs } };
}
