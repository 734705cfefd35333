import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-08-19';
const kinds: [string, number, string][] = [
  ['Electrical', 6000, 'Panel upgrade, Rewire kitchen, Install EV charger'],
  ['Plumbing', 5000, 'Replace water heater, Sewer line repair'],
  ['Alteration', 70000, 'Kitchen remodel, Finish basement, Interior build-out'],
  ['Roofing', 18000, 'Tear off and reroof, Repair storm damage'],
  ['Solar', 24000, 'Roof mounted PV array, PV array with battery'],
  ['New Construction', 900000, 'Construct wood frame building, Construct masonry building'],
  ['Demolition', 20000, 'Demolish garage, Demolish vacant structure'],
];
const areas = list('Downtown, Millbrook, Cedar Heights, Riverside, Old Orchard, Eastfield, Foundry Park');
const contractors = list(
  'ALDERMAN BUILDERS LLC, BRIGHTPATH SERVICES INC, CASTLEROCK CONTRACTING, DUNMORE & SONS, EVERLINE HOMES, FIELDSTONE GROUP, GRANBY TRADES CO, HALCYON WORKS',
);
const stamp = (day: string | null) => day && `${day.slice(5).replace('-', '/')}/${day.slice(0, 4)} 12:00:00 AM`;

export function make(random: Random): Export {
  const permits = times(1600, () => random.day('2023-01-03', '2025-08-18'))
    .sort()
    .map((applied, i) => {
      const [type, typical, works] = random.favouring(kinds);
      const at = random.favouring(times(7, (n) => n));
      const use = random.chance(0.26) ? 'Commercial' : 'Residential';
      const withdrawn = random.chance(0.04);
      const decided = plusDays(applied, random.between(1, typical > 50000 ? 120 : 25));
      const issued = !withdrawn && decided < today && random.chance(0.98) ? decided : null;
      const end = issued && plusDays(issued, random.between(15, 260));
      const completed = end && end < today && random.chance(0.86) ? end : null;
      const expires = issued && plusDays(issued, 365);
      const cost = Math.round((typical * random.between(300, 2200) * (use === 'Commercial' ? 2 : 1)) / 1000);
      return {
        number: `BP${applied.slice(0, 4)}-${String(i + 1).padStart(5, '0')}`,
        type,
        use,
        applied,
        issued,
        completed,
        expires,
        cost,
        description: random.oneOf(works),
        status: withdrawn
          ? 'Withdrawn'
          : !expires
            ? 'In Review'
            : completed
              ? 'Finaled'
              : expires < today
                ? 'Expired'
                : 'Issued',
        fee: issued ? 75 + Math.round(cost * 0.9) / 100 : null,
        units: type === 'New Construction' && use === 'Residential' ? random.favouring([1, 1, 2, 4, 12]) : 0,
        address: `${random.between(100, 399)} ${list('MAIN ST, MILL RD, CEDAR AVE, WATER ST, PIPPIN LN, PRAIRIE DR, FORGE WAY')[at]}`,
        area: areas[at],
        district: (at % 5) + 1,
        zip: 49410 + (at % 4),
        contractor: random.chance(0.1) ? null : random.favouring(contractors),
        reviewer: person(random.between(0, 4)).join(' '),
      };
    });
  const rows = permits.map((p) => ({
    PermitNum: p.number,
    PermitClass: p.use,
    PermitType: p.type,
    Description: p.description.toUpperCase(),
    StatusCurrent: p.status,
    AppliedDate: stamp(p.applied),
    IssuedDate: stamp(p.issued),
    ExpiresDate: stamp(p.expires),
    CompletedDate: stamp(p.completed),
    EstProjectCost: p.cost,
    Fee: p.fee?.toFixed(2),
    HousingUnitsAdded: p.units,
    OriginalAddress1: p.address,
    OriginalCity: 'PORT ALDER',
    OriginalZip: p.zip,
    Neighborhood: p.area,
    CouncilDistrict: p.district,
    ContractorCompanyName: p.contractor,
    PlanReviewer: p.reviewer,
    Latitude: (43.2 + random.between(0, 9999) / 1e5).toFixed(5),
    Longitude: (-86.3 + random.between(0, 9999) / 1e5).toFixed(5),
  }));
  return { files: { 'Building_Permits_20250819.csv': rows }, reference: { permits } };
}
