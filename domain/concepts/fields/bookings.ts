import type { Field } from '../concept.ts';

export const BOOKINGS: Field = {
  booking: {
    nouns: 'booking reservation stay',
    files: 'airbnb hotel pms',
    signs: 'guest check_in check_out nights room arrival confirmation adults',
  },
  appointment: {
    nouns: 'appointment visit booking',
    files: 'calendly clinic diary',
    signs: 'patient appointment provider practitioner no_show invitee',
  },
  registration: {
    nouns: 'registration attendee registrant person guest',
    files: 'eventbrite webinar rsvp',
    signs: 'attendee attendee+email attendee+event ticket+event ticket_type checked_in attended rsvp registered',
  },
  patient: {
    nouns: 'patient person',
    files: 'clinic',
    signs: 'patient diagnosis mrn admitted',
  },
  member: {
    nouns: 'member person',
    files: 'membership',
    signs: 'membership member joined renewal dues',
  },
};
