/** Rooms, halls, tables and equipment that are booked for a time. */

import type { Field } from '../concept.ts';

export const BOOKINGS: Field = {
  booking: {
    nouns: 'booking reservation stay',
    files: 'airbnb hotel pms bookings reservations cloudbeds opentable resy vrbo',
    signs: `guest check_in check_out nights room arrival confirmation adults booked booking reservation hirer party_size
      covers departure+arrival`,
    shows: 'customer room starts_on amount',
    roles: {
      customer: {
        type: 'party',
        headings: 'guest hirer booker booked_by customer client diner',
        said: 'guest customer client hirer',
      },
      room: { type: 'text', headings: 'room space hall unit pitch cabin listing resource court', said: 'room space' },
      source: {
        type: 'text',
        headings: 'channel source booking_source distribution_channel booked_via platform',
        values: 'booking_com expedia airbnb direct',
        said: 'channel source platform ota booking_site',
        verbs: 'come_from book_through book_via',
      },
      occasion: { type: 'text', headings: 'purpose occasion event_type', said: 'occasion type_of_event event_type' },
      amount: {
        type: 'money',
        headings: `grand_total total total_price total_amount booking_value revenue gross_earnings amount hire_charge
          hire_fee room_revenue accommodation_total total_charge earnings`,
        verbs: 'charge',
      },
      room_takings: { type: 'money', headings: 'room_revenue accommodation_total room_total room_charge' },
      night_price: {
        type: 'level',
        headings: 'adr nightly_rate room_rate rate_per_night price_per_night average_daily_rate avg_price_per_room',
        said: 'nightly_rate room_rate',
      },
      fee: { type: 'cost', headings: 'commission service_fee host_fee channel_fee', said: 'commission ota_fee' },
      deposit: {
        type: 'money',
        headings: 'deposit deposit_paid deposit_received dep dep_rec_d prepayment',
        said: 'deposit',
      },
      weeknights: { type: 'quantity', headings: 'week_nights stays_in_week_nights weekday_nights' },
      weekend_nights: { type: 'quantity', headings: 'weekend_nights stays_in_weekend_nights' },
      nights: {
        type: 'quantity',
        headings: 'nights room_nights los length_of_stay',
        said: 'nights length_of_stay stay_length',
        otherwise: '(weeknights + weekend_nights) | (checks_out_on - checks_in_on)',
      },
      hours_held: { type: 'quantity', headings: 'hours hrs duration_hours' },
      adults: { type: 'quantity', headings: 'adults' },
      children: { type: 'quantity', headings: 'children kids' },
      party_size: {
        type: 'quantity',
        headings: 'party_size guests covers pax people persons size attendees',
        said: 'party_size group_size party',
        otherwise: 'adults + children?',
      },
      days_ahead: { type: 'level', headings: 'lead_time booking_window', otherwise: 'starts_on - created_on' },
      created_on: { type: 'date', headings: 'booked booking_made reserved created booking', said: 'booking_date' },
      checks_in_on: { type: 'date', headings: 'check_in checkin arrival arrive' },
      checks_out_on: { type: 'date', headings: 'check_out checkout departure depart' },
      starts_on: { type: 'date', headings: 'check_in checkin arrival arrive start from visit event date' },
      ends_on: { type: 'date', headings: 'check_out checkout departure depart end to' },
    },
    states: {
      called_off: {
        is: "status ~ 'cancelled canceled' | marked('cancelled canceled cancellation')",
        said: 'called_off',
      },
      no_show: {
        is: "status ~ 'no_show noshow' | marked('no_show')",
        said: 'no_showed never_showed_up never_turned_up did_not_show did_not_show_up did_not_turn_up',
        nouns: 'no_show noshow',
      },
      counted: { is: "not (called_off or no_show or status ~ 'declined expired enquiry inquiry')" },
      pencilled: {
        is: "status ~ 'provisional tentative pending unconfirmed hold option'",
        said: 'provisional tentative unconfirmed pencilled_in penciled_in not_confirmed',
      },
      in_house: {
        is: "status ~ 'checked_in in_house currently_hosting' | (checks_in_on <= today and checks_out_on > today and counted?)",
        said: 'in_house',
      },
      upcoming: { is: 'starts_on >= today and counted?', said: 'forward on_the_books' },
    },
    events: {
      making: { verbs: 'book reserve make take come_in', nouns: 'new_booking new_reservation', date: 'created_on' },
      arriving: {
        verbs: 'arrive check_in due_in',
        nouns: 'arrival check_in checkin',
        date: 'starts_on',
        state: 'counted?',
      },
      arriving_now: { verbs: 'arriving checking_in coming', date: 'starts_on', state: 'counted?' },
      departing: {
        verbs: 'depart check_out leave left due_out departing checking_out leaving',
        nouns: 'departure check_out checkout',
        date: 'ends_on',
        state: 'counted?',
      },
      staying: { verbs: 'stay staying host', state: 'counted?' },
      cancelling: { verbs: 'cancel', nouns: 'cancellation', date: 'left_on?', state: 'called_off' },
    },
    metrics: {
      room_nights: { is: 'sum(nights)', where: 'counted?', date: 'starts_on', said: 'nights_sold nights_booked' },
      average_daily_rate: {
        is: '(sum(room_takings | night_price * nights | amount) / sum(nights)) | avg(night_price)',
        where: 'counted?',
        date: 'starts_on',
        unit: 'money',
        said: 'adr average_room_rate average_nightly_rate average_rate_per_night',
      },
      average_stay: { is: 'avg(nights)', where: 'counted?', date: 'starts_on', said: 'alos average_length_of_stay' },
      covers: {
        is: 'sum(party_size)',
        where: 'counted?',
        date: 'starts_on',
        said: 'pax diners guest_count guest_numbers',
      },
      hours_booked: { is: 'sum(hours_held)', where: 'counted?', date: 'starts_on', said: 'booked_hours hours_hired' },
      booking_lead_time: { is: 'avg(days_ahead)', date: 'starts_on', said: 'lead_time booking_window' },
      cancellation_rate: { is: 'share(called_off)', date: 'starts_on', unit: 'percent', said: 'cancel_rate' },
      no_show_rate: { is: 'share(no_show)', date: 'starts_on', unit: 'percent' },
    },
  },
  /** A hotel's figures for each day or month. */
  occupancy_report: {
    files: 'occupancy',
    signs: 'rooms_sold rooms_occupied rooms_available room_revenue revpar adr occupancy',
    roles: {
      rooms_sold: { type: 'quantity', headings: 'rooms_sold rooms_occupied nights_sold', said: 'room_nights' },
      rooms_open: { type: 'quantity', headings: 'rooms_available nights_available total_rooms capacity' },
      room_takings: { type: 'money', headings: 'room_revenue accommodation_revenue revenue' },
    },
    metrics: {
      occupancy: {
        is: 'percent(sum(rooms_sold), sum(rooms_open))',
        unit: 'percent',
        said: 'occupancy_rate occupancy_% occ',
      },
      average_daily_rate: { is: 'sum(room_takings) / sum(rooms_sold)', unit: 'money', said: 'adr average_room_rate' },
      revpar: { is: 'sum(room_takings) / sum(rooms_open)', unit: 'money', said: 'revenue_per_available_room' },
    },
  },
  equipment_hire: {
    nouns: 'hire rental booking',
    files: 'hires rentals booqable',
    signs:
      'hire+returned hire+rate rental+return rental+rate due_back daily_rate day_rate+returned off_hire pickup+return',
    shows: 'customer item due_on amount',
    roles: {
      customer: { type: 'party', headings: 'customer hirer renter client', said: 'hirer renter' },
      item: { type: 'text', headings: 'equipment item asset machine vehicle tool', said: 'kit equipment gear' },
      day_price: { type: 'level', headings: 'daily_rate day_rate rate_per_day hire_rate', said: 'day_rate daily_rate' },
      starts_on: { type: 'date', headings: 'hire hired on_hire rental out pickup picked_up start' },
      due_on: { type: 'deadline', headings: 'due_back return_by return_due expected_return due', said: 'due_back' },
      done_on: { type: 'date', headings: 'returned return off_hire back' },
    },
    states: {
      open: {
        is: "status ~ 'on_hire out on_rent picked_up active overdue' | not done_on",
        said: 'on_hire out_on_hire on_rent out not_returned unreturned',
      },
    },
    events: {
      going_out: { verbs: 'hire rent hire_out rent_out go_out', date: 'starts_on' },
      coming_back: { verbs: 'return come_back bring_back', date: 'done_on' },
    },
    metrics: {
      hire_length: {
        is: 'avg(done_on - starts_on)',
        date: 'starts_on',
        said: 'rental_length rental_period hire_period',
      },
      late_return_rate: { is: 'share(late, count(done_on))', date: 'done_on', unit: 'percent' },
    },
  },
};
