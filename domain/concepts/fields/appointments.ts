/** The diary of a clinic, a salon or an adviser, and its patients. */

import type { Field } from '../concept.ts';

const MISSED = 'no_show noshow did_not_arrive did_not_attend dna missed';

export const APPOINTMENTS: Field = {
  appointment: {
    nouns: 'appointment visit booking',
    files: 'calendly clinic diary appointments acuity cliniko fresha vagaro',
    signs: 'patient appointment provider practitioner no_show invitee clinician therapist stylist',
    said: 'appt',
    shows: 'customer owner type starts_on',
    roles: {
      customer: { type: 'party', headings: 'patient client customer invitee', said: 'patient client customer' },
      owner: {
        type: 'party',
        headings: `practitioner provider clinician doctor physician dentist therapist vet stylist barber staff_member staff
          team_member calendar host`,
        said: 'practitioner provider clinician doctor physio therapist dentist vet stylist staff_member',
      },
      type: {
        type: 'text',
        headings: 'appointment_type service treatment visit_type procedure event_type',
        said: 'service treatment procedure',
      },
      workplace: {
        type: 'text',
        headings: 'location clinic site branch practice business',
        said: 'clinic site branch location practice',
      },
      payer: { type: 'party', headings: 'insurer insurance payer payor', said: 'insurer insurance payer' },
      amount: { type: 'money', headings: 'total amount net_sales appointment_price price charge fee billed' },
      slot_length: { type: 'quantity', headings: 'duration length minutes', said: 'length' },
      starts_on: { type: 'date', headings: 'appointment start starts visit date' },
      created_on: { type: 'date', headings: 'created booked booking date_scheduled' },
    },
    states: {
      called_off: { is: "status ~ 'cancelled canceled' | marked('cancelled canceled')", said: 'called_off' },
      no_show: {
        is: `status ~ '${MISSED}' | outcome ~ '${MISSED}' | marked('${MISSED}')`,
        said: `missed no_showed did_not_show did_not_show_up did_not_turn_up did_not_attend failed_to_attend
          never_showed_up never_turned_up`,
        nouns: 'no_show noshow dna fta',
      },
      kept: {
        is: `status ~ 'completed complete attended arrived seen fulfilled checked_out showed' | marked('arrived attended')
          | (starts_on < today and not (called_off or no_show))`,
        said: 'kept',
      },
      counted: { is: 'not called_off' },
      upcoming: { is: 'starts_on >= today and counted?' },
    },
    events: {
      making: { verbs: 'book make schedule', date: 'created_on' },
      booked_in: { verbs: 'book_in come_in coming_in', date: 'starts_on', state: 'counted?' },
      seeing: { verbs: 'see treat attend show_up turn_up', date: 'starts_on', state: 'kept?' },
      missing: { verbs: 'miss', date: 'starts_on', state: 'no_show' },
      cancelling: { verbs: 'cancel', nouns: 'cancellation', state: 'called_off' },
    },
    metrics: {
      no_show_rate: { is: 'share(no_show)', date: 'starts_on', unit: 'percent', said: 'dna_rate no_show_% fta_rate' },
      cancellation_rate: { is: 'share(called_off)', date: 'starts_on', unit: 'percent', said: 'cancel_rate' },
      show_rate: {
        is: 'share(kept, count(kept or no_show))',
        date: 'starts_on',
        unit: 'percent',
        said: 'attendance_rate show_up_rate',
      },
      booked_hours: {
        is: 'hours(sum(slot_length))',
        where: 'counted?',
        date: 'starts_on',
        said: 'hours_booked appointment_hours hours_of_appointments clinical_hours chair_time',
      },
    },
  },
  patient: {
    nouns: 'patient person',
    files: 'clinic',
    signs: 'patient diagnosis mrn admitted admission discharge',
    roles: {
      diagnosis: { type: 'text', headings: 'diagnosis medical_condition condition', said: 'condition illness' },
      admitted_on: { type: 'date', headings: 'admitted admission admit' },
      discharged_on: { type: 'date', headings: 'discharged discharge' },
      days_in: { type: 'level', headings: 'length_of_stay los', otherwise: 'discharged_on - admitted_on' },
    },
    events: {
      admitting: { verbs: 'admit', nouns: 'admission', date: 'admitted_on' },
      discharging: { verbs: 'discharge', nouns: 'discharge', date: 'discharged_on' },
    },
    metrics: {
      length_of_stay: { is: 'avg(days_in)', date: 'discharged_on', said: 'los alos average_stay' },
      readmission_rate: { is: "share(marked('readmitted readmission'))", unit: 'percent' },
    },
  },
};
