import { british, list, person, plusDays, type Random } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const rooms: [string, string, number, number][] = [
  ['Puffin', 'Standard Double', 95, 2],
  ['Curlew', 'Standard Double', 95, 2],
  ['Tern', 'Twin', 90, 2],
  ['Gannet', 'Sea View King', 145, 2],
  ['Kittiwake', 'Sea View King', 145, 2],
  ['Heron', 'Family Suite', 180, 4],
];
const countries = list('United Kingdom, United Kingdom, Germany, Netherlands, United States, France, Ireland');
const today = '2025-09-18';
const pounds = (amount: number) => `£${amount.toLocaleString('en-GB', { minimumFractionDigits: 2 })}`;

export function make(random: Random): Export {
  const stays = rooms.flatMap(([room, room_type, price, sleeps]) => {
    const booked = [];
    for (let arrival = plusDays('2024-01-03', random.between(0, 6)); arrival < '2025-12-24'; ) {
      const summer = /-0[6-9]-/.test(arrival);
      const nights = random.favouring([2, 1, 3, 4, 5, 7]);
      const departure = plusDays(arrival, nights);
      const made = plusDays(arrival, -random.between(0, random.chance(0.5) ? 25 : 150));
      const guest = random.between(0, 898);
      const channel = random.favouring(list('Booking.com, Direct, Airbnb, Expedia, Phone'));
      const standing = arrival >= today ? 'Confirmed' : departure >= today ? 'Checked In' : 'Checked Out';
      const missed = departure < today && random.chance(0.025);
      const status = random.chance(channel === 'Booking.com' ? 0.15 : 0.07)
        ? 'Cancelled'
        : missed
          ? 'No Show'
          : standing;
      const total = nights * (price + (summer ? 35 : 0) + random.between(-8, 16));
      const settled = status === 'Checked Out' && random.chance(0.97);
      const paid = status === 'Cancelled' ? 0 : settled ? total : total / 4;
      const share = status === 'Cancelled' ? 0 : ({ 'Booking.com': 15, Airbnb: 3, Expedia: 18 }[channel] ?? 0);
      if (made < today)
        booked.push({
          guest: person(guest).join(' '),
          country: countries[guest % 7],
          room,
          room_type,
          made,
          arrival,
          departure,
          nights,
          adults: random.chance(0.8) ? 2 : 1,
          children: random.between(0, sleeps - 2),
          channel,
          status,
          total,
          commission: (total * share) / 100,
          paid,
          balance: status === 'Cancelled' ? 0 : total - paid,
          extras: list('Breakfast, Parking, Dog, Late checkout')
            .filter((_, at) => random.chance(0.5 / (at + 1) ** 1.3))
            .join('; '),
        });
      arrival = plusDays(departure, random.between(0, summer ? 1 : 5));
    }
    return booked;
  });
  const bookings = stays
    .sort((one, other) => one.made.localeCompare(other.made))
    .map((stay, index) => ({ ref: `LH${24001 + index}`, ...stay }));
  const rows = bookings.map((booking) => ({
    'Booking Reference': booking.ref,
    Status: booking.status,
    'Guest First Name': booking.guest.split(' ')[0],
    'Guest Last Name': booking.guest.split(' ')[1],
    'Guest Country': booking.country,
    'Booked On': british(booking.made),
    'Check In': british(booking.arrival),
    'Check Out': british(booking.departure),
    LOS: booking.nights,
    Room: booking.room,
    'Room Type': booking.room_type,
    Adults: booking.adults,
    Children: booking.children,
    Source: booking.channel,
    Extras: booking.extras,
    'Promo Code': '',
    'Grand Total': pounds(booking.total),
    Commission: booking.commission ? pounds(booking.commission) : '',
    'Amount Paid': pounds(booking.paid),
    'Balance Due': pounds(booking.balance),
  }));
  return { files: { 'reservations_2025-09-18.csv': rows }, reference: { bookings } };
}
