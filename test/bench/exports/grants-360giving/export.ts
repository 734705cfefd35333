import { list, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const places =
  list(`Kettleby, Larkspur, Hollowell, Foxcroft, Elmhurst, Stroudley, Ravensworth, Dunmarrow, Wintergale, Pellingham, Calloway,
  Blythewood, Corrigal, Fairbrass, Underbough, Brandreth, Yarborrow`);
const bodies = list(
  'Community Trust, Youth Project, Food Bank, Arts Collective, Carers Network, Advice Centre, Sports Club, Village Hall, Nature Group, Family Hub, Housing Aid',
);
const districts = list('Leeds, Bradford, Sheffield, Kirklees, Wakefield, Calderdale, York');
const programmes: [string, number, number[]][] = [
  ['Small Grants', 10000, [6, 12]],
  ['Stronger Communities', 60000, [12, 24]],
  ['Young Futures', 90000, [12, 24, 36]],
  ['Capital Fund', 150000, [12, 18]],
  ['Crisis Response', 15000, [3, 6]],
];
const themes = list('Mental health, Poverty, Education, Older people, Environment, Disability, Refugees');
const serial = (day: string) => ({ value: Date.parse(day) / 864e5 + 25569, format: 14 });

export function make(random: Random): Export {
  const organisations = times(187, (i) => ({
    name: `${places[i % 17]} ${bodies[i % 11]}`,
    charity: random.chance(0.75) ? String(9100200 + i * 37) : null,
    company: String(99300100 + i * 53),
    city: random.favouring(districts),
  }));
  const made = times(560, () => random.day('2021-01-10', '2025-09-30'))
    .sort()
    .map((date, i) => {
      const org = random.favouring(organisations);
      const [programme, most, lengths] = random.favouring(programmes);
      const applied = random.between(most / 100, most / 10) * 10;
      const awarded = random.chance(0.6) ? applied : Math.round((applied * random.between(50, 95)) / 1000) * 10;
      const months = random.pick(lengths);
      const start = plusDays(date, random.between(14, 60));
      const ending = new Date(start);
      ending.setUTCMonth(ending.getUTCMonth() + months, ending.getUTCDate() - 1);
      const end = ending.toISOString().slice(0, 10);
      const disbursed =
        end < '2025-10-14' ? awarded : start > '2025-10-14' ? 0 : awarded * random.pick([0.3, 0.5, 0.8]);
      const own = [...new Set(times(random.between(1, 3), () => random.favouring(themes)))];
      const purpose =
        programme === 'Capital Fund'
          ? random.oneOf('Roof repairs, New minibus, Kitchen refit')
          : random.oneOf('Core costs, Outreach worker, Volunteer training, Holiday activities, Weekly drop-in');
      const clean = {
        id: `360G-Ashworthy-${1001 + i}`,
        title: purpose,
        org: org.name,
        charity: org.charity,
        city: org.city,
        area: random.chance(0.8) ? org.city : random.pick(districts),
        programme,
        applied,
        awarded,
        disbursed: Math.round(disbursed),
        date,
        start,
        finish: end,
        months,
        open_call: random.chance(0.8) ? 'Yes' : 'No',
      };
      const row = [
        clean.id,
        purpose,
        `Towards ${purpose.toLowerCase()} for people in ${clean.area}.`,
        'GBP',
        applied,
        awarded,
        clean.disbursed,
        serial(date),
        serial(start),
        serial(end),
        months,
        org.charity ? `GB-CHC-${org.charity}` : `GB-COH-${org.company}`,
        org.name,
        org.charity,
        org.company,
        org.city,
        clean.area,
        'GB',
        'GB-CHC-9000417',
        'Ashworthy Foundation',
        programme.replace(/[a-z ]/g, ''),
        programme,
        own.join('; '),
        clean.open_call,
        '2025-10-06T00:00:00Z',
        'https://ashworthy.example/grants',
      ];
      return { clean, row, themes: own.map((theme) => ({ id: clean.id, theme })) };
    });
  const headings =
    list(`Identifier, Title, Description, Currency, Amount Applied For, Amount Awarded, Amount Disbursed, Award Date, Planned Dates:Start Date,
    Planned Dates:End Date, Planned Dates:Duration (months), Recipient Org:Identifier, Recipient Org:Name, Recipient Org:Charity Number,
    Recipient Org:Company Number, Recipient Org:City, Beneficiary Location:Name, Beneficiary Location:Country Code, Funding Org:Identifier,
    Funding Org:Name, Grant Programme:Code, Grant Programme:Title, Classifications:Title, From an open call?, Last Modified, Data Source`);
  return {
    files: {
      'Ashworthy-Foundation-360Giving-2021-2025.xlsx': [
        { name: 'grants', rows: [headings, ...made.map(({ row }) => row)] },
      ],
    },
    reference: { grants: made.map(({ clean }) => clean), themes: made.flatMap((grant) => grant.themes) },
  };
}
