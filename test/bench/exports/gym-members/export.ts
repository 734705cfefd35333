import { american, list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const plans = Object.entries({ Standard: 45, Premium: 79, 'Off-Peak': 29, Student: 25, Family: 110 });
const clubs = list('Downtown, Riverside, Eastgate');
const today = '2025-10-13';

export function make(random: Random): Export {
  const members = times(150, (i) => {
    const [plan, rate] = random.favouring(plans);
    const joined = random.day(random.chance(0.4) ? '2025-01-01' : '2023-01-01', '2025-10-08');
    const end = plusDays(joined, random.between(45, 520));
    const cancelled = random.chance(0.5) && end < today ? end : null;
    return {
      id: 70100 + i * 3,
      name: person(i).join(' '),
      email: `member${i}@mail.example`,
      gender: random.oneOf('F, M'),
      born: random.day('1958-01-01', '2004-12-31'),
      club: random.favouring(clubs),
      plan,
      dues: rate - (random.chance(0.2) ? 5 : 0),
      joined,
      cancelled,
      status: cancelled ? 'Cancelled' : random.chance(0.09) ? 'Frozen' : 'Active',
      reason: cancelled && random.favouring(list('Moved away, Too expensive, Not using, Injury')),
      contract_end:
        cancelled ?? `${joined.slice(5) > '10-13' ? 2025 : 2026}-${joined.slice(5).replace('02-29', '02-28')}`,
      owed: random.chance(0.14) ? rate * random.between(1, 3) + random.between(0, 15) : 0,
      source: random.favouring(list('Walk-in, Referral, Instagram, Website, Corporate')),
      rep: random.oneOf('Dana, Luis, Priya'),
    };
  });
  const checkins = times(640, () => random.day('2025-07-01', today))
    .sort()
    .map((day, i) => {
      const m = random.favouring(
        members.filter(
          (m, at) => m.joined <= day && (m.cancelled ?? '9') > day && m.status !== 'Frozen' && at % 13 !== 12,
        ),
      );
      return {
        id: 880001 + i,
        member_id: m.id,
        name: m.name,
        day,
        hour: random.pick([6, 6, 7, 8, 9, 12, 13, 16, 17, 18, 18, 18, 19, 20]),
        club: random.chance(0.85) ? m.club : random.pick(clubs),
        result: random.chance(m.owed ? 0.2 : 0.005) ? 'Denied' : 'Allowed',
        class: random.chance(0.35) ? random.favouring(list('Spin, Yoga, HIIT, Pilates, Boxing')) : null,
      };
    });
  const roster = members.map((m, i) => ({
    'Member #': m.id,
    Barcode: `00${4410000 + i * 17}`,
    'First Name': person(i)[0],
    'Last Name': person(i)[1],
    Email: m.email,
    'Mobile Phone': `(503) 555-01${String(i % 100).padStart(2, '0')}`,
    Gender: m.gender,
    DOB: american(m.born),
    'Home Club': m.club,
    'Membership Type': m.plan,
    'Member Status': m.status,
    'Join Date': american(m.joined),
    'Agreement End Date': american(m.contract_end),
    'Cancel Date': m.cancelled && american(m.cancelled),
    'Cancel Reason': m.reason,
    'Monthly Dues': `$${m.dues}.00`,
    'Enrollment Fee': random.oneOf('$0.00, $49.00, $99.00'),
    'Past Due Balance': `$${m.owed}.00`,
    'Payment Method': random.oneOf('Visa, ACH, Mastercard'),
    'Lead Source': m.source,
    'Sold By': m.rep,
    'Waiver Signed': random.chance(0.9) ? 'Y' : 'N',
  }));
  const log = checkins.map((c) => ({
    'Check-In ID': c.id,
    'Check-In Date/Time': `${american(c.day)} ${c.hour % 12 || 12}:${String(random.between(0, 59)).padStart(2, '0')} ${c.hour < 12 ? 'AM' : 'PM'}`,
    'Member #': c.member_id,
    'Member Name': c.name.split(' ').reverse().join(', '),
    Location: c.club,
    'Entry Method': random.oneOf('Key Tag, Mobile App, Front Desk'),
    'Access Result': c.result,
    Class: c.result === 'Denied' ? null : c.class,
  }));
  return {
    files: { 'Member_Roster_10-14-2025.csv': roster, 'CheckIn_Detail_07-01-2025_to_10-13-2025.csv': log },
    reference: { members, checkins: checkins.map((c) => ({ ...c, class: c.result === 'Denied' ? null : c.class })) },
  };
}
