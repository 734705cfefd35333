/** Telephone calls. */

import type { Concept, Field } from '../concept.ts';

const CALL: Concept = {
  nouns: 'call',
  files: 'calls aircall phone dialer ringcentral dialpad talkdesk cdr',
  signs:
    'caller call direction talk_time wait_time disposition queue+agent hold_time wrap abandoned answered ivr from+to+result from+to+duration',
  shows: 'date owner talk_time',
  roles: {
    owner: {
      type: 'party',
      headings: 'agent answered_by user operator advisor',
      said: 'agent rep advisor operator',
    },
    caller: {
      type: 'party',
      headings: 'caller caller_number from_number from',
      said: 'caller',
      verbs: 'call_us ring_us',
    },
    miss_reason: { type: 'text', headings: 'missed_call_reason' },
    team: { type: 'text', headings: 'queue skill team line', said: 'queue line' },
    outcome: { type: 'text', headings: 'outcome call_result call_status result status disposition' },
    direction: { type: 'text', headings: 'direction call_type', values: 'inbound outbound incoming outgoing' },
    talk_time: {
      type: 'quantity',
      headings: 'talk_time talk talk_duration duration_in_call call_duration call_length duration length',
      said: 'talk_time call_length call_duration time_on_the_phone time_on_calls',
      verbs: 'talk last',
    },
    wait_time: {
      type: 'level',
      headings: 'wait_time wait waiting_time queue_time time_in_queue speed_of_answer time_to_answer ring_time',
      said: 'wait wait_time waiting_time queue_time',
      verbs: 'wait',
    },
    hold_time: { type: 'quantity', headings: 'hold_time hold hold_duration', said: 'time_on_hold' },
    wrap_time: {
      type: 'quantity',
      headings: 'wrap_time wrap wrap_up wrap_up_time acw after_call_work after_call_work_time',
      said: 'wrap_up wrap_time acw after_call_work',
    },
    handle_time: { type: 'quantity', headings: 'handle_time handling_time aht' },
    rating: { type: 'level', headings: 'csat satisfaction satisfaction_rating', said: 'csat satisfaction' },
  },
  states: {
    missed: {
      is: `miss_reason | (outcome ~ 'abandoned missed no_answer unanswered not_answered voicemail'
        | marked('abandoned missed') | not marked('answered')) and inbound?`,
      said: 'missed unanswered went_unanswered',
    },
    abandoned: {
      is: "outcome ~ 'abandoned hung_up' | miss_reason ~ 'abandoned' | marked('abandoned') | missed",
      said: 'abandoned dropped hung_up hang_up gave_up',
      nouns: 'abandon hang_up',
    },
    answered: { is: "marked('answered') | outcome ~ 'answered connected' | not missed", said: 'answered' },
    inbound: { is: "direction ~ 'inbound incoming in'", said: 'inbound incoming' },
    outbound: { is: "direction ~ 'outbound outgoing out'", said: 'outbound outgoing' },
  },
  events: {
    ringing: { verbs: 'get receive come_in', date: 'date', state: 'inbound?' },
    dialling: { verbs: 'make place dial', date: 'date', state: 'outbound?' },
    answering: { verbs: 'answer pick_up take', date: 'date', state: 'answered?' },
    missing: { verbs: 'miss', date: 'date', state: 'missed' },
  },
  metrics: {
    call_volume: { is: 'given(count(), talk_time | wait_time | direction)' },
    abandon_rate: {
      is: 'share(abandoned)',
      where: 'inbound?',
      unit: 'percent',
      said: 'abandonment_rate abandoned_rate abandonment',
    },
    answer_rate: {
      is: 'share(answered)',
      where: 'inbound?',
      unit: 'percent',
      said: 'pickup_rate connect_rate answered_rate',
    },
    average_handle_time: {
      is: 'avg(handle_time | talk_time + hold_time? + wrap_time?)',
      where: 'answered?',
      said: 'aht handle_time handling_time',
    },
    average_speed_of_answer: { is: 'avg(wait_time)', where: 'answered?', said: 'asa speed_of_answer time_to_answer' },
  },
};

export const CALLS: Field = { call: CALL };
