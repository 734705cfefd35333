import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-07-14';
const towns = list('Boise, Nampa, Twin Falls');
const kinds = list('Excavators, Skid Steers, Lifts, Generators, Compactors, Trailers');
const models: [string, number, number][] = [
  ['Mini Excavator 2T', 1, 265],
  ['Excavator 5T', 1, 410],
  ['Tracked Skid Steer', 2, 320],
  ['Scissor Lift 19ft', 3, 145],
  ['Boom Lift 45ft', 3, 380],
  ['Generator 20kW', 4, 160],
  ['Plate Compactor', 5, 75],
  ['Trench Roller', 5, 210],
  ['Dump Trailer', 6, 115],
];
const trades = list('Construction, Landscaping, Paving, Plumbing, Roofing');
const at = (day: string | null) => day && `${day} 10:24:00`;

export function make(random: Random): Export {
  const branches = towns.map((name, i) => ({
    id: i + 1,
    name,
    phone: `208-555-010${i}`,
    created_at: at('2022-03-01'),
  }));
  const categories = kinds.map((name, i) => ({ id: i + 1, name, slug: name.toLowerCase().replace(' ', '-') }));
  const customers = times(130, (i) => {
    const trade = i < 70;
    return {
      id: i + 1,
      name: trade ? `${person(i)[1]} ${trades[i % 5]}` : person(i).join(' '),
      email: `customer${i + 1}@mail.example`,
      account_type: trade ? 'contractor' : 'homeowner',
      credit_limit_cents: trade ? random.between(2, 20) * 250000 : null,
      tax_exempt: Number(trade && random.chance(0.1)),
      created_at: at(i % 6 === 5 ? random.day('2025-01-01', '2025-07-08') : random.day('2022-04-01', '2024-12-31')),
      deleted_at: at(i > 124 ? '2025-07-09' : null),
    };
  });
  const equipment = times(58, (i) => {
    const [name, category_id, rate] = models[i % 9];
    return {
      id: i + 1,
      asset_tag: `EQ-${101 + i}`,
      name,
      category_id,
      branch_id: random.favouring(branches).id,
      serial_number: `SN${random.between(1000000, 9999999)}`,
      daily_rate_cents: rate * 100,
      purchase_price_cents: rate * random.between(110, 150) * 100,
      purchased_on: random.day('2019-01-01', '2023-12-01'),
      hour_meter: category_id === 6 ? null : random.between(200, 4200),
      status: 'available',
      deleted_at: at(i % 15 === 14 ? random.day('2024-11-01', '2025-04-30') : null),
    };
  });
  const hires = equipment.flatMap((unit) => {
    const own = [];
    const last = unit.deleted_at ? plusDays(unit.deleted_at.slice(0, 10), -25) : '2025-07-31';
    const idle = unit.id % 19 === 3;
    for (let start = random.day('2024-01-02', '2024-02-10'); start < (idle ? '2025-04-01' : last); ) {
      const days = random.favouring([1, 2, 3, 3, 5, 7, 7, 14, 21]);
      const due = plusDays(start, days);
      const back = plusDays(due, random.chance(0.16) ? random.between(1, 5) : 0);
      const held = start > '2025-06-22' && due < today && random.chance(0.25);
      const live = start > today ? 'reserved' : back > today || held ? 'checked_out' : 'returned';
      const status = random.chance(0.06) ? 'cancelled' : live;
      const booked = [plusDays(start, -random.between(0, 12)), today].sort()[0];
      const known = customers.filter((c) => !c.deleted_at && c.id % 23 !== 0 && String(c.created_at) < booked);
      const deleted = status === 'returned' && random.chance(0.015);
      if (status === 'checked_out') unit.status = 'on_rent';
      own.push({
        customer_id: random.favouring(known).id,
        equipment_id: unit.id,
        branch_id: unit.branch_id,
        status,
        starts_on: start,
        due_on: due,
        returned_on: status === 'returned' ? back : null,
        delivery: Number(random.chance(0.4)),
        damage_waiver: Number(random.chance(0.55)),
        total_cents: Math.round(unit.daily_rate_cents * days * (days >= 7 ? 0.7 : 1)),
        late_fee_cents: status === 'returned' ? ((Date.parse(back) - Date.parse(due)) / 864e5) * 5000 : 0,
        lock_version: random.between(0, 4),
        created_at: at(booked),
        deleted_at: at(deleted ? back : null),
      });
      if (held) break;
      start = plusDays(back, random.between(2, /-(1[12]|0[12])-/.test(back) ? 50 : 26));
    }
    if (unit.deleted_at) unit.status = 'retired';
    else if (unit.status === 'available' && (idle || random.chance(0.08))) unit.status = 'in_repair';
    return own;
  });
  const rentals = hires
    .sort((a, b) => String(a.created_at).localeCompare(String(b.created_at)))
    .map((hire, i) => ({ id: i + 1, contract_number: `RC-${5001 + i}`, ...hire }));
  const work_orders = times(160, () => random.day('2024-01-10', today))
    .sort()
    .map((day, i) => {
      const kind = random.favouring(list('scheduled_service, breakdown, damage, inspection'));
      return {
        id: i + 1,
        equipment_id: random.pick(equipment.filter((unit) => !unit.deleted_at)).id,
        kind,
        cost_cents: random.between(6000, kind === 'breakdown' || kind === 'damage' ? 240000 : 45000),
        opened_on: day,
        completed_on: day > '2025-06-28' ? null : plusDays(day, random.between(0, 9)),
      };
    });
  const tables = { branches, categories, customers, equipment, rentals, work_orders };
  const schema_migrations = list('20220214093000, 20220502141100, 20230919080500').map((version) => ({ version }));
  const contracts = rentals.map((rental) => {
    const unit = equipment[rental.equipment_id - 1];
    const customer = customers[rental.customer_id - 1];
    return {
      ...rental,
      ...{ customer: customer.name, account_type: customer.account_type, branch: towns[rental.branch_id - 1] },
      ...{ asset_tag: unit.asset_tag, model: unit.name, category: kinds[unit.category_id - 1] },
      ...{ total: rental.total_cents / 100, late_fee: rental.late_fee_cents / 100 },
    };
  });
  return {
    files: { 'yardline_production.db': { ...tables, schema_migrations } },
    reference: { ...tables, contracts },
  };
}
