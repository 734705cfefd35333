import { list, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const months = list('January, February, March, April, May, June, July, August, September, October, November, December');
const channels = Object.entries({
  'Online TA': 'TA/TO',
  'Offline TA/TO': 'TA/TO',
  Direct: 'Direct',
  Groups: 'TA/TO',
  Corporate: 'Corporate',
});
const rooms = list('A, A, D, E, F, G');

export function make(random: Random): Export {
  const arrival = () => {
    const year = random.chance(0.54) ? 2025 : 2024;
    return random.chance(0.3)
      ? random.day(`${year}-06-01`, `${year}-09-15`)
      : random.day(`${year}-01-01`, `${year}-12-31`);
  };
  const stays = times(1800, arrival)
    .sort()
    .map((day) => {
      const resort = random.chance(0.4);
      const month = Number(day.slice(5, 7));
      const [segment, channel] = random.favouring(channels);
      const lead = random.between(0, random.pick([10, 60, 150, 340]));
      const nights = random.between(1, resort ? 8 : 4);
      const weekend = times(nights, (n) => new Date(plusDays(day, n)).getUTCDay()).filter((d) => d % 6 === 0).length;
      const canceled = random.chance(
        0.12 + lead / 700 + (segment === 'Groups' ? 0.2 : segment === 'Online TA' ? 0.1 : 0),
      );
      const status = canceled ? (random.chance(0.08) ? 'No-Show' : 'Canceled') : 'Check-Out';
      const room = random.favouring(rooms);
      const summer = month >= 6 && month <= 8 ? (resort ? 75 : 25) : 0;
      const rate = (resort ? 55 : 80) + summer + rooms.indexOf(room) * 11 + (day > '2025' ? 8 : 0);
      const repeat = random.chance(segment === 'Corporate' ? 0.3 : 0.04);
      const ended = status === 'Check-Out' ? nights : status === 'No-Show' ? 0 : -random.between(0, lead);
      const row = {
        hotel: resort ? 'Resort Hotel' : 'City Hotel',
        is_canceled: Number(canceled),
        lead_time: lead,
        arrival_date_year: Number(day.slice(0, 4)),
        arrival_date_month: months[month - 1],
        arrival_date_week_number: Math.floor((Date.parse(day) - Date.parse(day.slice(0, 4))) / 6048e5) + 1,
        arrival_date_day_of_month: Number(day.slice(8)),
        stays_in_weekend_nights: weekend,
        stays_in_week_nights: nights - weekend,
        adults: random.pick([1, 2, 2, 2, 2, 3]),
        children: random.chance(0.13) ? random.between(1, 2) : 0,
        babies: Number(random.chance(0.02)),
        meal: random.favouring(list('BB, BB, BB, HB, SC, FB')),
        country: random.favouring(list('PRT, GBR, FRA, ESP, DEU, ITA, IRL, BRA, NLD, USA')),
        market_segment: segment,
        distribution_channel: channel,
        is_repeated_guest: Number(repeat),
        previous_cancellations: Number(random.chance(0.05)),
        previous_bookings_not_canceled: repeat ? random.between(1, 6) : 0,
        reserved_room_type: room,
        assigned_room_type: !canceled && random.chance(0.17) ? random.pick(rooms) : room,
        booking_changes: random.chance(0.16) ? random.between(1, 3) : 0,
        deposit_type: random.chance(segment === 'Groups' ? 0.5 : 0.05) ? 'Non Refund' : 'No Deposit',
        agent: channel === 'TA/TO' ? random.favouring([9, 240, 14, 7, 250, 28, 83]) : null,
        company: segment === 'Corporate' ? random.pick([40, 223, 67]) : null,
        days_in_waiting_list: random.chance(0.03) ? random.between(0, lead) : 0,
        customer_type:
          segment === 'Groups' ? 'Group' : random.favouring(list('Transient, Transient, Transient-Party, Contract')),
        adr: (rate * 100 + random.between(0, 4000)) / 100,
        required_car_parking_spaces: Number(random.chance(resort ? 0.16 : 0.04)),
        total_of_special_requests: random.favouring([0, 0, 1, 1, 2, 3]),
        reservation_status: status,
        reservation_status_date: plusDays(day, ended),
      };
      return { row, day, nights };
    });
  return {
    files: {
      'hotel_bookings.csv': stays.map(({ row }) => ({
        ...row,
        agent: row.agent ?? 'NULL',
        company: row.company ?? 'NULL',
      })),
    },
    reference: { bookings: stays.map(({ row, day, nights }) => ({ ...row, day, nights, revenue: row.adr * nights })) },
  };
}
