/** Support tickets and incidents. */

import type { Concept, Field } from '../concept.ts';

const SOLVED = 'solved resolved closed done completed complete fixed';
const DROPPED = 'cancelled canceled deleted spam merged duplicate rejected withdrawn';

/** Anything that is reported, answered and put right. */
const CASE = {
  shows: 'subject status priority owner',
  roles: {
    subject: {
      type: 'text',
      headings: 'subject title summary short_description description problem issue',
      said: 'subject title summary',
    },
    owner: {
      type: 'party',
      headings: 'assignee assigned_to agent owner teammate teammate_assigned technician responder resolved_by',
      said: 'agent assignee owner rep tech engineer responder teammate',
      verbs: 'assign assign_to deal_with pick_up',
    },
    requester: {
      type: 'party',
      headings: 'requester caller reporter contact opened_by reported_by submitted_by raised_by end_user',
      said: 'requester reporter caller submitter end_user',
      verbs: 'write_in contact_us get_in_touch',
    },
    customer: {
      type: 'party',
      headings: 'organization organisation company account customer client',
      said: 'customer client company account org organisation',
    },
    team: {
      type: 'text',
      headings: 'group assignment_group team team_assigned queue inbox support_group resolver_group escalation_policy',
      said: 'team queue group inbox resolver_group',
      verbs: 'route_to',
    },
    priority: { type: 'text', headings: 'priority urgency severity', said: 'priority urgency severity sev prio' },
    priority_number: { type: 'text', headings: 'priority' },
    topic: {
      type: 'text',
      headings: 'category topic contact_reason reason issue_type request_type',
      said: 'topic category contact_reason',
      verbs: 'write_in_about ask_about complain_about contact_us_about',
    },
    channel: {
      type: 'text',
      headings: 'channel via source origin contact_type',
      said: 'channel source',
      verbs: 'come_from come_in_by come_in_through reach_us',
    },
    reply_time: {
      type: 'level',
      headings: 'first_reply_time first_response_time time_to_first_response time_to_first_reply response_time frt',
      verbs: 'respond reply',
    },
    solve_time: {
      type: 'level',
      headings: `full_resolution_time resolution_time time_to_resolve time_to_resolution time_to_close resolve_time ttr
        seconds_to_resolve minutes_to_resolve hours_to_resolve days_to_resolve first_resolution_time`,
    },
    reopens: { type: 'quantity', headings: 'reopens reopen_count reopened', said: 'reopen' },
    replies: { type: 'quantity', headings: 'replies agent_replies agent_interactions', said: 'reply touch' },
    reassignments: {
      type: 'quantity',
      headings: 'reassignments reassignment_count',
      said: 'reassignment',
      verbs: 'bounce bounce_between_teams',
    },
    escalations: { type: 'quantity', headings: 'escalations escalation_count' },
    verdict: {
      type: 'text',
      headings: 'satisfaction satisfaction_score satisfaction_rating csat survey_result rating',
      said: 'csat rating feedback',
    },
    rating: {
      type: 'level',
      headings: 'csat satisfaction satisfaction_rating customer_satisfaction conversation_rating rating',
      said: 'rating',
    },
    sla_result: { type: 'text', headings: 'sla sla_status resolution_status resolution_sla sla_result' },
    created_on: { type: 'date', headings: 'created opened raised logged reported submitted received triggered' },
    replied_on: { type: 'date', headings: 'first_response first_reply initial_response first_responded responded' },
    due_on: { type: 'deadline', headings: 'due due_by sla_due resolution_due resolve_by' },
    done_on: { type: 'date', headings: 'solved resolved resolution closed completed' },
  },
  states: {
    done: { is: `status ~ '${SOLVED}' | done_on`, said: 'solved fixed' },
    open: {
      is: `not status ~ '${SOLVED} ${DROPPED}' | not done_on`,
      said: 'active live unclosed in_the_queue in_the_backlog still_going',
    },
    on_hold: { is: "status ~ 'hold snoozed paused'", said: 'parked on_hold' },
    with_customer: {
      is: "status ~ 'waiting_on_customer waiting_for_customer awaiting_customer awaiting_caller' | status ~ 'pending'",
      said: 'waiting_on_the_customer waiting_for_the_customer waiting_on_customers with_the_customer',
    },
    ...Object.fromEntries([1, 2, 3, 4].map((n) => [`p${n}`, { is: `priority_number ~ '${n}'`, nouns: `p${n}` }])),
    unanswered: {
      is: 'not replied_on',
      said: 'unanswered without_a_reply without_a_response no_reply no_response awaiting_a_reply',
    },
    reopened: { is: "reopens > 0 | marked('reopened') | status ~ 'reopened'", said: 'reopened re_opened' },
    reassigned: { is: 'reassignments > 0', said: 'reassigned bounced' },
    escalated: { is: "escalations > 0 | marked('escalated') | status ~ 'escalated'", said: 'escalated' },
    breached: {
      is: `marked('breached breach violated missed_sla') | not marked('made_sla sla_met met_sla within_sla')
        | sla_result ~ 'breached violated missed' | done_on > due_on`,
      said: `breached breach_sla breached_sla breached_the_sla breaching_sla missed_sla missed_the_sla miss_sla
        broke_sla out_of_sla outside_sla over_sla violated_sla missed_the_resolution_sla missed_resolution_sla`,
      nouns: 'breach sla_breach sla_miss sla_violation',
    },
    within_sla: {
      is: `marked('made_sla sla_met met_sla within_sla') | not marked('breached breach violated missed_sla')
        | sla_result ~ 'within met achieved' | done_on <= due_on`,
      said: 'within_sla in_sla inside_sla met_sla met_the_sla meet_sla made_sla hit_sla',
    },
    satisfied: {
      is: "verdict ~ 'good satisfied positive happy great awesome'",
      said: 'satisfied happy thumbs_up',
      nouns: 'good_rating positive_rating good_review',
    },
    dissatisfied: {
      is: "verdict ~ 'bad not_good unsatisfied dissatisfied negative unhappy poor'",
      said: 'dissatisfied unsatisfied unhappy thumbs_down',
      nouns: 'bad_rating negative_rating bad_review',
    },
  },
  events: {
    opening: {
      verbs: 'create raise log submit file report receive get come_in get_in opened',
      date: 'created_on | date',
    },
    solving: { verbs: 'solve resolve close fix close_out clear', date: 'done_on', state: 'done_on | done' },
  },
  metrics: {
    time_to_resolve: {
      is: 'avg(solve_time | done_on - created_on)',
      said: `mttr ttr mean_time_to_resolve mean_time_to_resolution resolution_time time_to_resolution time_to_close
        time_to_solve solve_time resolve_time time_to_fix turnaround turnaround_time`,
    },
    first_response_time: {
      is: 'avg(reply_time | hours(replied_on - created_on))',
      said: 'frt response_time reply_time first_reply_time time_to_first_response time_to_first_reply time_to_respond',
    },
    sla_compliance: {
      is: 'share(within_sla, count(within_sla or breached))',
      unit: 'percent',
      said: 'sla_attainment sla_rate sla_% sla_performance sla_hit_rate sla_compliance_rate sla_adherence',
    },
    breach_rate: {
      is: 'share(breached, count(within_sla or breached))',
      unit: 'percent',
      said: 'sla_breach_rate',
    },
    backlog_size: { is: 'given(count(), created_on)', where: 'open', said: 'backlog queue_size' },
    resolution_rate: { is: 'share(done)', unit: 'percent', said: 'solve_rate closure_rate' },
    reopen_rate: { is: 'share(reopened)', unit: 'percent', said: 'reopened_rate' },
    escalation_rate: { is: 'share(escalated)', unit: 'percent' },
  },
} satisfies Concept;

const TICKET: Concept = {
  ...CASE,
  metrics: {
    ...CASE.metrics,
    ticket_volume: { is: 'given(count(), created_on)', date: 'created_on', said: 'case_volume support_volume' },
    satisfaction_rate: {
      is: "share(satisfied, count(satisfied or dissatisfied or verdict ~ 'neutral okay ok'))",
      unit: 'percent',
      said: 'csat csat_score csat_% customer_satisfaction',
    },
    average_satisfaction: { is: 'avg(rating)', said: 'csat csat_score customer_satisfaction' },
  },
};

const INCIDENT: Concept = {
  ...CASE,
  nouns: 'incident alert page',
  files: 'pagerduty opsgenie oncall',
  signs: 'incident urgency severity escalation acknowledged acknowledge postmortem tta+ttr auto_resolved',
  shows: 'subject service priority date',
  roles: {
    ...CASE.roles,
    service: {
      type: 'text',
      headings: 'service affected_service component system configuration_item cmdb_ci',
      said: 'service system component',
    },
    ack_time: {
      type: 'level',
      headings: 'time_to_acknowledge seconds_to_first_acknowledge seconds_to_acknowledge minutes_to_acknowledge tta',
    },
    outage: { type: 'quantity', headings: 'downtime outage outage_duration impact_duration', said: 'downtime' },
    cause: { type: 'text', headings: 'root_cause cause', said: 'cause root_cause', verbs: 'cause' },
    acknowledged_on: { type: 'date', headings: 'acknowledged acknowledge first_acknowledged' },
  },
  states: {
    ...CASE.states,
    unacknowledged: { is: 'not acknowledged_on', said: 'unacknowledged unacked never_acked' },
  },
  events: {
    ...CASE.events,
    firing: { verbs: 'trigger fire page happen occur declare go_off', date: 'created_on | date' },
    acknowledging: { verbs: 'acknowledge ack acked', date: 'acknowledged_on' },
  },
  metrics: {
    ...CASE.metrics,
    time_to_acknowledge: {
      is: 'avg(ack_time | minutes(acknowledged_on - created_on))',
      said: 'mtta tta time_to_ack ack_time mean_time_to_acknowledge acknowledgement_time',
    },
  },
};

const ACCIDENT: Concept = {
  nouns: 'incident accident injury',
  files: 'safety accidents hse ehs osha riddor',
  signs: 'injured injury days_lost lost_time near_miss body_part first_aid riddor recordable',
  shows: 'date type site',
  roles: {
    type: { type: 'text', headings: 'incident_type accident_type classification type category' },
    site: { type: 'text', headings: 'site location area', said: 'site location' },
    cause: { type: 'text', headings: 'root_cause cause', said: 'cause root_cause', verbs: 'cause' },
    casualty: { type: 'party', headings: 'injured_person person_involved employee', verbs: 'injure hurt' },
    days_lost: {
      type: 'quantity',
      headings: 'days_lost lost_days days_away days_off',
      said: 'lost_days days_off days_away',
      verbs: 'lose',
    },
  },
  states: { time_losing: { is: "type ~ 'lost_time lti' | days_lost > 0", nouns: 'lti lost_time_injury' } },
  events: { happening: { verbs: 'happen occur report record', date: 'date' } },
};

export const SUPPORT: Field = {
  ticket: {
    ...TICKET,
    nouns: 'ticket case request issue conversation',
    files: 'zendesk freshdesk helpdesk support intercom servicenow desk helpscout gorgias freshservice',
    signs: `ticket requester assignee agent satisfaction first_reply first_response solved subject sla case_origin
      resolution_time priority+resolved conversation teammate time_to_close raised_by+priority reported_by+priority
      logged+priority problem+assigned issue+assigned_to`,
  },
  incident: INCIDENT,
  accident: ACCIDENT,
  service_incident: {
    ...TICKET,
    nouns: 'incident ticket',
    files: 'servicenow',
    signs: 'caller assignment_group short_description made_sla reassignment',
  },
};
