import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-10-14';
const sides = list("Men's 1st XI, Men's 2nd XI, Ladies 1st XI, Ladies 2nd XI, Under 12s, Under 16s");
const rivals = list('Ashby Vale, Brackenford, Coldwater, Denholm Park, Eastmere, Foxley Town, Greystoke, Hartwell');
const prices = { Adult: 24000, Junior: 11000, Student: 13500, Social: 4000 };
const kept = <T extends { deleted_at: string | null }>(rows: T[]) => rows.filter((row) => !row.deleted_at);

export function make(random: Random): Export {
  const deleted = (share: number) =>
    random.chance(share) ? `${random.day('2025-09-05', '2025-10-10')}T18:20:00` : null;
  const membership_types = Object.entries(prices).map(([name, price], i) => ({
    id: i + 1,
    name,
    annual_fee_pence: price,
  }));
  const teams = sides.map((name, i) => ({ id: i + 1, name, coach_name: person(400 + i).join(' '), deleted_at: null }));
  const households = times(90, (i) => ({
    id: i + 1,
    name: `${person(i)[1]} (${random.between(1, 80)} ${list('Mill Lane, High Street, Orchard Way')[i % 3]})`,
    town: random.favouring(list('Wendlebury, Oakhanger, Stanmoor, Little Harrow')),
    gift_aid: Number(random.chance(0.45)),
    deleted_at: null,
  }));
  const namesakes = times(31, () => 0);
  const members = times(186, (i) => {
    const home = i < 90 ? i : random.between(0, 89);
    const type = random.pick([1, 1, 1, 2, 2, 2, 3, 4]);
    const gender = random.oneOf('M, F');
    const [from, to] = type === 2 ? [2010, 2016] : type === 3 ? [2003, 2006] : [1965, 2001];
    const born = random.day(`${from}-01-01`, `${to}-12-31`);
    const joined = random.day(random.chance(0.45) ? '2024-01-01' : '2021-01-01', '2025-10-10');
    const left = joined < '2024-08' && random.chance(0.22) ? random.day('2024-10-01', '2025-08-25') : null;
    const team = type === 2 ? (born > '2013-09' ? 5 : 6) : random.between(1, 2) + (gender === 'F' ? 2 : 0);
    const first = person((home % 31) + 1 + 3 * namesakes[home % 31]++)[0];
    return {
      ...{ id: i + 1, household_id: home + 1, membership_type_id: type, team_id: type === 4 || left ? null : team },
      ...{ first_name: first, last_name: person(home)[1], gender, date_of_birth: born },
      email: random.chance(0.88) ? `member${i + 1}@example.org` : null,
      ...{ status: left ? 'lapsed' : 'active', joined_on: joined, left_on: left },
      ...{ created_at: `${joined}T10:15:00`, deleted_at: deleted(0.05) },
    };
  });
  const fees = [2024, 2025]
    .flatMap((year) =>
      kept(members)
        .filter((m) => m.joined_on < `${year + 1}-05` && (!m.left_on || m.left_on > `${year}-09`))
        .map((m) => {
          const issued = m.joined_on > `${year}-09-01` ? m.joined_on : `${year}-09-01`;
          const day = plusDays(issued, random.between(0, 44));
          const deleted_at = deleted(0.04);
          const paid = !deleted_at && day < today && random.chance(year === 2024 ? 0.95 : 0.8) ? day : null;
          return {
            ...{ member_id: m.id, season: `${year}/${year - 1999}`, issued_on: issued, due_on: plusDays(issued, 30) },
            amount_pence: membership_types[m.membership_type_id - 1].annual_fee_pence,
            ...{ status: paid ? 'paid' : 'unpaid', paid_on: paid },
            payment_method: paid && random.oneOf('card, card, direct_debit, bank_transfer, cash'),
            deleted_at,
          };
        }),
    )
    .map((fee, i) => ({ id: i + 1, ...fee }));
  const fixtures = times(168, (i) => {
    const week = Math.floor(i / 6);
    const day = week < 16 ? plusDays('2024-09-14', week * 14) : plusDays('2025-09-06', (week - 16) * 7);
    const status = day > today ? 'scheduled' : random.chance(0.07) ? 'postponed' : 'played';
    const [scored, conceded] = status === 'played' ? [random.between(0, 6 - (i % 3)), random.between(0, 4)] : [];
    return {
      ...{ id: i + 1, team_id: (i % 6) + 1, season: week < 16 ? '2024/25' : '2025/26', opponent: random.pick(rivals) },
      ...{ starts_at: `${day}T${10 + (i % 6)}:30:00`, venue: random.oneOf('home, away'), status },
      competition: random.oneOf('league, league, league, cup, friendly'),
      ...{ goals_for: scored ?? null, goals_against: conceded ?? null, deleted_at: deleted(0.04) },
    };
  });
  const teamOf = (id: number | null) => (id ? sides[id - 1] : null);
  const people = members.map((m) => ({
    ...m,
    ...{ team: teamOf(m.team_id), type: membership_types[m.membership_type_id - 1].name },
    ...{ household: households[m.household_id - 1].name, town: households[m.household_id - 1].town },
  }));
  const charged = kept(fees).map((fee) => {
    const { last_name, team, type, household } = people[fee.member_id - 1];
    return { ...fee, amount: fee.amount_pence / 100, last_name, team, type, household };
  });
  const games = kept(fixtures).map((fixture) => ({ ...fixture, team: teamOf(fixture.team_id) }));
  const schema_migrations = list('20210104091500, 20230612140200').map((version) => ({ version }));
  return {
    files: { 'hockey_club.db': { households, membership_types, members, teams, fees, fixtures, schema_migrations } },
    reference: { households, teams, members: kept(people), fees: charged, fixtures: games },
  };
}
