import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const menu: [string, number, number, number][] = [
  ['Cut & Finish', 1, 60, 6500],
  ['Blowout', 1, 45, 4500],
  ['Root Touch-Up', 2, 75, 8500],
  ['Gel Manicure', 3, 45, 4200],
  ['Balayage', 2, 150, 19500],
  ['Clipper Cut', 1, 30, 3200],
  ['Pedicure', 3, 60, 5500],
  ['Brow Shape', 4, 15, 2200],
  ['Signature Facial', 4, 60, 9000],
  ['Perm', 1, 120, 12000],
];
const today = '2025-10-22';

export function make(random: Random): Export {
  const setUp = { created_at: '2024-09-02 10:15:00', updated_at: '2024-09-02 10:15:00' };
  const categories = list('Hair, Color, Nails, Skin').map((name, index) => ({ id: index + 1, name, position: index }));
  const services = menu.map(([name, service_category_id, duration_minutes, price_cents], index) => {
    return {
      id: index + 1,
      service_category_id,
      name,
      duration_minutes,
      price_cents,
      active: Number(index < 9),
      ...setUp,
    };
  });
  const staff = list('senior_stylist, stylist, colorist, nail_technician, esthetician').map((role, index) => {
    const [first_name, last_name] = person(index + 7);
    return { id: index + 1, first_name, last_name, role, calendar_color: `#${random.between(200, 999)}`, ...setUp };
  });
  const clients = times(240, (index) => ({
    id: index + 1,
    first_name: person(index + 30)[0],
    last_name: person(index + 30)[1],
    email: random.chance(0.1) ? null : `client${index + 1}@example.com`,
    phone: `+1${212 + Math.floor(index / 100)}55501${String(index % 100).padStart(2, '0')}`,
    referral_source: random.favouring(list('instagram, friend, google, walk_in')),
    marketing_opt_in: Number(random.chance(0.6)),
    created_at: `${plusDays('2024-09-03', Math.floor((index / 240) ** 1.6 * 412))} 08:${random.between(10, 59)}:00`,
    deleted_at: index > 100 && index % 19 === 0 ? '2025-10-21 18:02:11' : null,
  }));
  const days = times(400, (index) => plusDays('2024-10-08', index)).filter((day) => new Date(day).getUTCDay() > 1);
  const slots = days.flatMap((day) => [9, 12, 15].filter(() => random.chance(0.93)).map((hour) => ({ day, hour })));
  const lines = [];
  const payments = [];
  const appointments = slots.map(({ day, hour }, index) => {
    const client = random.favouring(clients.filter((one) => one.created_at < day && !one.deleted_at));
    const first = random.favouring(services.slice(0, 9));
    const category = first.service_category_id;
    const chosen = category === 2 && random.chance(0.45) ? [first, services[1]] : [first];
    const deleted = random.chance(0.025);
    const outcome = day >= today || deleted ? 'booked' : random.chance(0.06) ? 'no_show' : 'completed';
    const status = random.chance(0.09) ? 'cancelled' : outcome;
    const id = index + 1;
    for (const { id: service_id, price_cents } of chosen)
      lines.push({ id: lines.length + 1, appointment_id: id, service_id, price_cents });
    const amount_cents = chosen.reduce((total, service) => total + service.price_cents, 0);
    const minutes = chosen.reduce((total, service) => total + service.duration_minutes, 0);
    const at = (offset: number) =>
      new Date(Date.parse(day) + (hour * 60 + offset) * 6e4).toISOString().slice(0, 19).replace('T', ' ');
    if (status === 'completed' && random.chance(0.985))
      payments.push({
        id: payments.length + 1,
        appointment_id: id,
        amount_cents,
        tip_cents: (amount_cents * random.pick([0, 10, 15, 18, 20])) / 100,
        method: random.favouring(list('card, card, cash, gift_card')),
        paid_at: at(minutes),
      });
    const made = [
      plusDays(day < today ? day : today, -random.between(1, 21)),
      client.created_at.slice(0, 10),
    ].sort()[1];
    return {
      id,
      client_id: client.id,
      staff_member_id: category === 1 ? random.between(1, 2) : category + 1,
      starts_at: at(0),
      ends_at: at(minutes),
      status,
      booked_via: random.favouring(list('online, phone, front_desk')),
      lock_version: random.between(0, 3),
      created_at: `${made} 11:20:00`,
      deleted_at: deleted ? `${made} 11:26:00` : null,
    };
  });
  const database = {
    service_categories: categories,
    services,
    staff_members: staff,
    clients,
    appointments,
    appointment_services: lines,
    payments,
    schema_migrations: times(9, (index) => ({ version: `2024080${index + 1}101500` })),
    ar_internal_metadata: [{ key: 'environment', value: 'production', ...setUp }],
    delayed_jobs: times(12, (index) => ({
      id: index + 1,
      queue: 'reminders',
      attempts: 0,
      run_at: `${plusDays(today, index)} 08:00:00`,
    })),
  };
  const named = <T extends { first_name: string; last_name: string }>(one: T) => ({
    ...one,
    name: `${one.first_name} ${one.last_name}`,
  });
  const visits = appointments.map((one) => ({
    ...one,
    day: one.starts_at.slice(0, 10),
    client: named(clients[one.client_id - 1]).name,
    staff: named(staff[one.staff_member_id - 1]).name,
  }));
  const reference = {
    clients: clients.map(named),
    staff: staff.map(named),
    services: services.map((one) => ({
      ...one,
      price: one.price_cents / 100,
      category: categories[one.service_category_id - 1].name,
    })),
    appointments: visits,
    lines: lines.map(({ price_cents, ...line }) => ({ ...line, charged: price_cents / 100 })),
    payments: payments.map(({ amount_cents, tip_cents, ...one }) => ({
      ...one,
      amount: amount_cents / 100,
      tip: tip_cents / 100,
    })),
  };
  return { files: { 'production.db': database }, reference };
}
