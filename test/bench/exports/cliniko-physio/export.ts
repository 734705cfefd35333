import { british, list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-08-20';
const practitioners = times(5, (i) => person(i * 3 + 2).join(' '));
const clinics = list('Northcote, Brunswick');
const types: Record<string, [minutes: number, fee: number]> = {
  'Initial Consultation': [45, 135],
  'Standard Consultation': [30, 98],
  'Extended Consultation': [60, 165],
  'Dry Needling': [30, 90],
  'Clinical Pilates': [45, 70],
  Telehealth: [20, 65],
};
const weekday = (day: string) => new Date(day).getUTCDay();
const clock = (minutes: number) => {
  const hour = Math.floor(minutes / 60);
  return `${hour % 12 || 12}:${String(minutes % 60).padStart(2, '0')}${hour < 12 ? 'AM' : 'PM'}`;
};

export function make(random: Random): Export {
  const taken = new Set<string>();
  const appointments = times(330, (i) => {
    const usual = random.favouring(practitioners);
    const patient = {
      patient: person(i + 29).join(' '),
      patient_id: 20400 + i,
      clinic: random.favouring(clinics),
      funding: random.favouring(list('Private, Private, Medicare EPC, WorkCover, NDIS, DVA')),
      referral: random.favouring(list('GP, Google, Word of mouth, Sports club, Instagram')),
      complaint: random.favouring(list('Lower back, Knee, Shoulder, Neck, Ankle, Hip')),
    };
    let day = random.day('2025-01-06', '2025-08-26');
    let seen = false;
    return times(random.favouring([5, 3, 1, 6, 2, 8, 11, 14]), (visit) => {
      if (visit > 0) day = plusDays(day, random.between(4, 18));
      if (weekday(day) === 0) day = plusDays(day, 1);
      const practitioner = random.chance(0.9) ? usual : random.pick(practitioners);
      const hours = [17, 8, 16, 9, 18, 10, 12, 14, 11, 15, 13].filter((at) => !taken.has(practitioner + day + at));
      const hour = random.favouring(hours);
      taken.add(practitioner + day + hour);
      const type = seen
        ? random.favouring(['Standard Consultation', ...Object.keys(types).slice(1)])
        : 'Initial Consultation';
      const cancelled = random.chance(day < today ? 0.1 : 0.04);
      const status = cancelled ? 'cancelled' : day >= today ? 'booked' : random.chance(0.06) ? 'dna' : 'arrived';
      seen ||= status === 'arrived' || status === 'booked';
      const fee = status === 'arrived' ? types[type][1] : null;
      const unpaid = random.chance(patient.funding === 'Private' ? 0.015 : day > '2025-06' ? 0.2 : 0.03);
      return {
        ...patient,
        day,
        hour,
        weekday: list('Sunday, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday')[weekday(day)],
        practitioner,
        type,
        minutes: types[type][0],
        status,
        cancelled_on: cancelled ? [plusDays(day, -random.between(1, 3)), plusDays(today, -1)].sort()[0] : null,
        reason: cancelled ? random.favouring(list('Sick, Work, Feeling better, Away, Other')) : null,
        online: Number(random.chance(0.42)),
        fee,
        owing: fee && (unpaid ? fee : 0),
        note: fee ? (day > '2025-07-20' && random.chance(0.15) ? 'Draft' : 'Final') : null,
      };
    });
  })
    .flat()
    .filter(({ day }) => day <= '2025-09-14')
    .sort((a, b) => a.day.localeCompare(b.day) || a.hour - b.hour)
    .map((appointment, i) => ({ id: 148200000 + i * 37, ...appointment }));
  const rows = appointments.map((a) => ({
    'Appointment ID': a.id,
    'Starts at': `${british(a.day)} ${clock(a.hour * 60)}`,
    'Ends at': `${british(a.day)} ${clock(a.hour * 60 + a.minutes)}`,
    'Duration (mins)': a.minutes,
    Patient: a.patient,
    'Patient ID': a.patient_id,
    Practitioner: a.practitioner,
    Business: `Wattlebrook Physio ${a.clinic}`,
    'Appointment type': a.type,
    Case: a.complaint,
    'Billing category': a.funding,
    'Referral source': a.referral,
    'Patient arrived': a.status === 'arrived' ? 'Yes' : 'No',
    'Did not arrive': a.status === 'dna' ? 'Yes' : 'No',
    'Cancelled at': a.cancelled_on && `${british(a.cancelled_on)} ${clock(random.between(480, 1080))}`,
    'Cancellation reason': a.reason,
    'Booked online': a.online ? 'Yes' : 'No',
    'SMS reminder sent': a.day <= today && random.chance(0.9) ? 'Yes' : 'No',
    'Treatment note status': a.note,
    'Invoice status': a.fee && (a.owing ? 'Open' : 'Paid'),
    'Invoice total': a.fee && `$${a.fee}.00`,
    'Amount outstanding': a.fee && `$${a.owing}.00`,
    'Repeat rule': null,
  }));
  return {
    files: { 'Appointments export 2025-08-20.csv': rows },
    reference: { appointments: appointments.map((a) => ({ ...a, clinic: `Wattlebrook Physio ${a.clinic}` })) },
  };
}
