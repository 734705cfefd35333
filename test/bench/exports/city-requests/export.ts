// A city's 311 service requests, as its open-data portal exports them.
import { list, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const kinds = list(`Pothole|Streets|DOT|14, Missed Trash Pickup|Sanitation|DOS|3, Graffiti Removal|Public Works|DPW|10,
  Street Light Out|Streets|DOT|21, Illegal Dumping|Sanitation|DOS|7, Abandoned Vehicle|Parking Enforcement|PKG|14,
  Noise - Residential|Code Compliance|CCD|3, Tree Trimming|Parks|PRK|45, Rodent Sighting|Code Compliance|CCD|10,
  Noise - Construction|Code Compliance|CCD|3, Blocked Storm Drain|Public Works|DPW|5`).map((text) => text.split('|'));
const areas = list('Old Mill, Eastbank, Tanner Heights, Foundry Row, Lakeview, Cedar Flats, Northgate, Harbor Point');
const streets = list('MAPLE AVE, CANAL ST, W 9TH ST, QUARRY RD, LINDEN BLVD, FERRY ST, ORCHARD LN');
const iso = (time: number) => new Date(time).toISOString().slice(0, 19).replace('T', ' ');
function portal(time: number): string {
  const text = iso(time);
  const hour = Number(text.slice(11, 13));
  const clock = `${String(hour % 12 || 12).padStart(2, '0')}${text.slice(13)} ${hour < 12 ? 'AM' : 'PM'}`;
  return `${text.slice(5, 7)}/${text.slice(8, 10)}/${text.slice(0, 4)} ${clock}`;
}

export function make(random: Random): Export {
  const end = Date.parse('2025-09-23');
  const starts = times(
    1400,
    () => Date.parse(random.day('2024-01-01', '2025-09-22')) + random.between(21600, 86000) * 1e3,
  );
  const requests: Export['reference'][string] = [];
  const rows = starts
    .sort((a, b) => a - b)
    .map((start, i) => {
      const [type, department, code, target] = random.favouring(kinds);
      const area = random.chance(0.03) ? null : random.favouring(areas);
      const district = area ? (areas.indexOf(area) % 5) + 1 : null;
      const due = start + Number(target) * 864e5;
      const finish = start + Number(target) * random.between(40, 1350) * 86e3;
      const done = finish < end && !random.chance(0.05);
      const status = done ? 'Closed' : random.oneOf('Open, Open, In Progress');
      const outcome = done
        ? random.favouring(list('Work Completed, Work Completed, No Issue Found, Duplicate, Referred'))
        : null;
      const channel = random.favouring(list('Phone, Mobile App, Web, Email, Walk-In'));
      const id = `SR${iso(start).slice(2, 4)}-${String(10001 + i).padStart(8, '0')}`;
      const address = `${random.between(1, 24) * 100} ${random.pick(streets)}`;
      const zip = area ? 48610 + areas.indexOf(area) : null;
      const [latitude, longitude] = [43 + random.between(1e4, 9e4) / 1e6, -84 - random.between(1e4, 9e4) / 1e6].map(
        (value) => value.toFixed(6),
      );
      const dates = { created: iso(start), due: iso(due), closed: done ? iso(finish) : null };
      requests.push({ id, type, department, status, outcome, channel, area, district, address, zip, ...dates });
      return {
        'Service Request Number': id,
        'SR Type': type,
        'Agency Code': code,
        'Owner Department': department,
        Status: status,
        'Method Received': channel,
        'Created Date': portal(start),
        'SLA Due Date': portal(due),
        'Closed Date': done ? portal(finish) : '',
        'Closure Reason': outcome,
        'Street Address': address,
        City: 'PORT ALDEN',
        'Zip Code': zip,
        Neighborhood: area,
        'Council District': district,
        'Legacy SR Number': '',
        Latitude: latitude,
        Longitude: longitude,
        Location: `POINT (${longitude} ${latitude})`,
      };
    });
  return { files: { '311_Service_Requests_20250923.csv': rows.reverse() }, reference: { requests } };
}
