/** Members and their visits, and those who sign up for events. */

import type { Field } from '../concept.ts';

export const MEMBERSHIPS: Field = {
  member: {
    nouns: 'member person',
    files: 'membership mindbody glofox',
    signs: 'membership member joined renewal dues join_date',
    shows: 'tier status joined_on',
    roles: {
      tier: {
        type: 'text',
        headings: 'membership_type membership membership_level membership_plan plan tier package',
        said: 'plan tier package level membership',
      },
      home_site: {
        type: 'text',
        headings: 'home_club club location branch chapter site',
        said: 'gym club site branch',
      },
      dues: {
        type: 'money',
        headings: 'monthly_dues dues membership_fee monthly_fee annual_fee annual_dues subscription subs',
        said: 'dues subs membership_fee',
      },
      monthly_dues: {
        type: 'money',
        headings: 'monthly_dues monthly_fee monthly_rate monthly_price',
        said: 'monthly_fee monthly_dues',
      },
      joining_fee: {
        type: 'money',
        headings: 'joining_fee enrollment_fee initiation_fee signup_fee',
        said: 'joining_fee sign_up_fee initiation_fee',
      },
      debt: { type: 'balance', headings: 'past_due past_due_balance balance_due arrears owing', said: 'arrears' },
      joined_on: { type: 'date', headings: 'joined join member_since signup start enrolled' },
      left_on: { type: 'date', headings: 'cancel cancelled canceled cancellation left terminated lapsed resigned' },
      expires_on: {
        type: 'deadline',
        headings: 'renewal renewal_due next_renewal expiry expires expiration paid_through agreement_end contract_end',
        said: 'renewal',
        verbs: 'renew up_for_renewal due_for_renewal',
      },
      last_seen_on: { type: 'date', headings: 'last_visit last_check_in last_attended', said: 'last_visit' },
    },
    states: {
      gone: {
        is: "status ~ 'cancelled canceled lapsed expired terminated former resigned left inactive' | left_on",
        said: 'ex',
      },
      live: { is: "status ~ 'active current' | marked('active') | not gone", said: 'paying in_good_standing' },
      frozen: {
        is: "status ~ 'frozen freeze suspended paused hold'",
        said: 'frozen on_hold paused suspended on_freeze',
      },
    },
    events: {
      joining: {
        verbs: 'join sign_up enrol enroll',
        nouns: 'join joiner signup sign_up new_member',
        date: 'joined_on',
      },
      ending: { verbs: 'cancel quit leave left lose', nouns: 'cancellation cancel', date: 'left_on?', state: 'gone' },
    },
    metrics: {
      recurring_dues: {
        is: 'sum(monthly_dues)',
        where: 'live?',
        unit: 'money',
        isBalance: true,
        said: 'mrr monthly_recurring_revenue recurring_revenue',
      },
      member_churn: {
        is: 'share(gone)',
        date: 'left_on?',
        unit: 'percent',
        said: 'churn_rate attrition attrition_rate cancellation_rate',
      },
      member_retention: { is: 'share(not gone)', date: 'left_on?', unit: 'percent', said: 'retention retention_rate' },
    },
  },
  check_in: {
    nouns: 'check_in visit entry checkin scan swipe',
    files: 'checkin checkins swipes',
    signs: 'check_in+member checkin+member visit+member entry_method access+member door',
    shows: 'visitor entered_on',
    roles: {
      visitor: { type: 'party', headings: 'member_number member_id member client' },
      home_site: { type: 'text', headings: 'location club site branch facility', said: 'gym club site branch' },
      entered_on: { type: 'date', headings: 'check_in checkin visit entry scanned date' },
    },
    states: {
      barred: {
        is: "outcome ~ 'denied refused blocked' | status ~ 'denied refused blocked'",
        said: 'turned_away refused',
      },
      counted: { is: 'not barred' },
    },
    events: { visiting: { verbs: 'check_in come_in visit come swipe_in', date: 'entered_on', state: 'counted?' } },
    metrics: {
      footfall: { is: 'count()', where: 'counted?', date: 'entered_on', said: 'foot_traffic attendance' },
      unique_visitors: { is: 'distinct(visitor)', where: 'counted?', date: 'entered_on', said: 'unique_members' },
    },
  },
  registration: {
    nouns: 'registration attendee registrant person guest',
    files: 'eventbrite webinar rsvp attendees registrations registrants',
    signs: 'attendee attendee+email attendee+event ticket+event ticket_type checked_in attended rsvp registered',
    said: 'ticket',
    shows: 'gathering type',
    roles: {
      gathering: { type: 'text', headings: 'event webinar session show performance', said: 'event show gig' },
      type: { type: 'text', headings: 'ticket_type ticket_class ticket_tier ticket pass', said: 'ticket_type tier' },
      status: { type: 'text', headings: 'attendee_status status attendance rsvp check_in_status' },
      quantity: { type: 'quantity', headings: 'quantity tickets ticket_quantity seats' },
      amount: { type: 'money', headings: 'total_paid gross_sales amount_paid total amount ticket_price price' },
      created_on: { type: 'date', headings: 'registered registration order purchased purchase created' },
      held_on: { type: 'date', headings: 'event event_start' },
    },
    states: {
      counted: { is: "not status ~ 'cancelled canceled refunded not_attending declined deleted transferred'" },
      came: { is: "status ~ 'checked_in attended' | marked('attended checked_in check_in scanned')" },
      no_show: {
        is: "status ~ 'no_show' | (not came and counted? and (held_on < today)?)",
        said: 'did_not_show did_not_show_up did_not_turn_up did_not_come',
        nouns: 'no_show noshow',
      },
      waitlisted: { is: "status ~ 'waitlist waitlisted waiting_list'", said: 'on_the_waitlist on_the_waiting_list' },
      complimentary: { is: "type ~ 'complimentary comp free'", said: 'comped', nouns: 'comp freebie' },
    },
    events: {
      registering: { verbs: 'register sign_up book buy rsvp', nouns: 'signup sign_up', date: 'created_on?' },
      attending: { verbs: 'attend come show_up turn_up check_in', nouns: 'check_in', state: 'came' },
    },
    metrics: {
      tickets_sold: {
        is: 'sum(quantity) | count()',
        where: 'counted?',
        date: 'created_on',
        said: 'seats_sold ticket_count number_of_tickets',
      },
      attendance_rate: {
        is: 'share(came)',
        where: 'counted?',
        unit: 'percent',
        said: 'show_rate show_up_rate turnout check_in_rate',
      },
      no_show_rate: { is: 'share(no_show)', where: 'counted?', unit: 'percent' },
    },
  },
};
