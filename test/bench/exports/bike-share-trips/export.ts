import { list, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const stations =
  list(`Union Station, Harbor Park, City Hall, Elm St & 5th Ave, University Library, Ferry Terminal, Market Square, Cedar St & 12th Ave,
  Art Museum, Stadium North, General Hospital, Canal Basin, Botanic Garden, Foundry Row`).map((name, i) => ({
    name,
    id: 3100 + i * 4,
    area: list('Downtown, Waterfront, Midtown, Eastside')[i % 4],
  }));
const stamp = (ms: number) => new Date(ms).toISOString().slice(0, 19).replace('T', ' ');

export function make(random: Random): Export {
  const days = times(780, () =>
    random.chance(0.25) ? random.day('2025-06-15', '2025-08-31') : random.day('2025-04-01', '2025-09-30'),
  ).sort();
  const made = days.map((day, i) => {
    const rider = random.chance([0, 6].includes(new Date(day).getUTCDay()) ? 0.45 : 0.72) ? 'Subscriber' : 'Customer';
    const member = rider === 'Subscriber';
    const from = random.favouring(stations);
    const bike = random.between(1, 60);
    const to = bike > 38 && random.chance(0.07) ? null : random.favouring(stations);
    const hour = member ? random.pick([7, 8, 8, 9, 12, 16, 17, 17, 17, 18, 21]) : random.between(9, 22);
    const seconds = random.chance(0.025) ? random.between(3700, 14000) : random.between(150, member ? 1500 : 3000);
    const start = Date.parse(day) + (hour * 3600 + random.between(0, 3599)) * 1000;
    const [unlock, usage] = [member ? 0 : 100, Math.ceil(seconds / 60) * (bike > 38 ? 20 : member ? 0 : 12)];
    const trip = {
      id: 5512000 + i * 3,
      started: stamp(start),
      day,
      hour,
      seconds,
      origin: from.name,
      area: from.area,
      destination: to?.name ?? null,
      bike: 7000 + bike,
      bike_type: bike > 38 ? 'electric_bike' : 'classic_bike',
      rider,
      pass: member ? random.oneOf('Annual, Annual, Monthly') : random.oneOf('Single Ride, Single Ride, Day Pass'),
      meters: Math.round(Math.min(seconds, 3500) * (random.between(180, 420) / 100)),
      charged: (unlock + usage) / 100,
      birth_year: member ? random.between(1956, 2006) : null,
    };
    const row = {
      trip_id: trip.id,
      tripduration_sec: seconds,
      starttime: trip.started,
      stoptime: stamp(start + seconds * 1000),
      from_station_id: from.id,
      from_station_name: from.name,
      from_district: from.area,
      from_lat: (41000 + from.id) / 1000,
      from_lng: (-84000 - from.id) / 1000,
      to_station_id: to?.id,
      to_station_name: to?.name,
      to_district: to?.area,
      to_lat: to && (41000 + to.id) / 1000,
      to_lng: to && (-84000 - to.id) / 1000,
      bikeid: trip.bike,
      rideable_type: trip.bike_type,
      usertype: rider,
      passholder_type: trip.pass,
      birthyear: trip.birth_year ?? 'NULL',
      distance_m: trip.meters,
      unlock_fee: (unlock / 100).toFixed(2),
      usage_fee: (usage / 100).toFixed(2),
      total_charged: trip.charged.toFixed(2),
    };
    return { trip, row };
  });
  return {
    files: { '2025-Q2-Q3-spokeshare-tripdata.csv': made.map(({ row }) => row) },
    reference: { trips: made.map(({ trip }) => trip) },
  };
}
