// A physiotherapy practice's appointment and invoice exports, in the manner of Cliniko's.
import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-10-15';
const practitioners = list('Hana Merriwell, Declan Thornbury, Priya Oakhurst, Tomas Veldane');
const first: [string, number, number] = ['Initial Consultation', 45, 130];
const later: [string, number, number][] = [
  ['Standard Consultation', 30, 98],
  ['Standard Consultation', 30, 98],
  ['Extended Consultation', 60, 155],
  ['Dry Needling', 30, 85],
  ['Remedial Massage', 60, 121],
];
function weekday(day: string): string {
  return new Date(day).getUTCDay() % 6 === 0 ? weekday(plusDays(day, 1)) : day;
}
const clock = (minutes: number) => new Date(minutes * 6e4).toISOString().slice(11, 16);

export function make(random: Random): Export {
  const taken = new Set<string>();
  const visits = times(108, (p) => {
    const usual = random.favouring(practitioners);
    const location = random.oneOf('Northcote, Northcote, Brunswick');
    const condition = random.oneOf('Lower back, Lower back, Shoulder, Knee, Neck, Ankle');
    let day = random.day('2025-03-03', '2025-10-22');
    return times(random.between(1, 7), (n) => {
      day = weekday(plusDays(day, n && random.between(5, 20)));
      const [type, minutes, fee] = n ? random.favouring(later) : first;
      const practitioner = random.chance(0.9) ? usual : random.pick(practitioners);
      let hour = random.between(8, 17);
      while (taken.has(`${practitioner}${day}${hour}`)) hour++;
      taken.add(`${practitioner}${day}${hour}`);
      const cancelled = n > 0 && random.chance(0.14) ? 1 : 0;
      return {
        patient_id: 50310 + p,
        patient: person(p).join(' '),
        practitioner,
        location,
        condition,
        day,
        hour,
        type,
        minutes,
        fee,
        cancelled,
        reason: cancelled ? random.favouring(list('Sick, Work, Feeling better, Other')) : null,
        dna: n > 0 && !cancelled && day < today && random.chance(0.1) ? 1 : 0,
        online: random.chance(0.4) ? 1 : 0,
      };
    });
  })
    .flat()
    .filter(({ day }) => day < '2025-11-15')
    .sort((a, b) => a.day.localeCompare(b.day) || a.hour - b.hour);
  const appointments = visits.map((visit, i) => ({
    id: 8804100 + i,
    ...visit,
    attended: Number(visit.day < today && !visit.cancelled && !visit.dna),
  }));
  const invoices = appointments
    .filter(({ attended }) => attended)
    .map(({ id, patient_id, patient, practitioner, location, day, type, fee }, i) => {
      const discount = random.chance(0.12) ? 15 : 0;
      const insurer = patient_id % 9 === 0 ? 'WorkCover' : patient_id % 13 === 0 ? 'TAC' : null;
      const settled = plusDays(day, insurer ? random.between(12, 50) : 0);
      const closed = settled < today && random.chance(0.94) ? settled : null;
      const total = fee - discount;
      const tax = type === 'Remedial Massage' ? Math.round((total * 100) / 11) / 100 : 0;
      return {
        number: 2001 + i,
        appointment_id: id,
        patient_id,
        patient,
        practitioner,
        location,
        day,
        type,
        insurer,
        discount,
        tax,
        total,
        closed,
        owing: closed ? 0 : total,
      };
    });
  const stamp = (day: string, minutes: number) => `${day} ${clock(minutes)}`;
  const before = (day: string, days: number) =>
    stamp(plusDays(day < today ? day : today, -days), random.between(480, 1080));
  return {
    files: {
      'Appointments.csv': appointments.map((a) => ({
        ID: a.id,
        'Starts at': stamp(a.day, a.hour * 60),
        'Ends at': stamp(a.day, a.hour * 60 + a.minutes),
        Duration: a.minutes,
        'Patient ID': a.patient_id,
        Patient: a.patient,
        Practitioner: a.practitioner,
        Business: a.location,
        'Appointment type': a.type,
        Case: a.condition,
        'Patient arrived': Boolean(a.attended),
        'Did not arrive': Boolean(a.dna),
        'Cancelled at': a.cancelled ? before(a.day, random.between(1, 2)) : '',
        'Cancellation reason': a.reason,
        'Cancellation note': '',
        'Booked online': Boolean(a.online),
        'SMS reminder sent': a.day <= today && !a.cancelled,
        'Treatment note status': a.attended ? 'Final' : '',
        Notes: random.chance(0.05) ? 'Bring scans' : '',
        'Created at': before(a.day, random.between(3, 14)),
      })),
      'Invoices.csv': invoices.map((invoice) => ({
        Number: invoice.number,
        'Issue date': invoice.day,
        'Patient ID': invoice.patient_id,
        Patient: invoice.patient,
        'Invoice to': invoice.insurer ?? invoice.patient,
        Practitioner: invoice.practitioner,
        Business: invoice.location,
        'Appointment ID': invoice.appointment_id,
        Item: invoice.type,
        Status: invoice.closed ? 'Paid' : 'Open',
        'Discounted amount': invoice.discount.toFixed(2),
        'Net amount': (invoice.total - invoice.tax).toFixed(2),
        'Tax amount': invoice.tax.toFixed(2),
        'Total amount': invoice.total.toFixed(2),
        'Amount outstanding': invoice.owing.toFixed(2),
        'Closed at': invoice.closed,
        Notes: '',
      })),
    },
    reference: { appointments, invoices },
  };
}
