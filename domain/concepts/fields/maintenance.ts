/** Work orders and repairs, requests for a public service, and inspections. */

import type { Concept, Field } from '../concept.ts';

const FINISHED = 'completed complete closed done finished resolved fixed repaired collected picked_up invoiced paid';
const DROPPED = 'cancelled canceled rejected declined duplicate void';

const WORK = {
  states: {
    done: { is: `status ~ '${FINISHED}' | done_on`, said: 'fixed repaired' },
    open: { is: `not status ~ '${FINISHED} ${DROPPED}' | not done_on`, said: 'active live' },
    on_time: { is: 'done_on <= due_on', said: 'within_sla met_sla met_the_sla meet_the_sla within_target' },
    late: { is: 'done_on > due_on', said: 'outside_sla missed_sla missed_the_sla breached_sla breached_the_sla' },
  },
  events: {
    opening: {
      verbs: 'raise log report submit file request receive get come_in book opened',
      date: 'created_on | date',
    },
    finishing: { verbs: 'complete finish close resolve fix repair', date: 'done_on', state: 'done_on | done' },
  },
  metrics: {
    time_to_complete: {
      is: 'avg(done_on - created_on)',
      said: `turnaround turnaround_time tat completion_time time_to_close days_to_close time_to_fix time_to_repair
        repair_time resolution_time time_to_resolve days_to_complete`,
    },
    completion_rate: { is: 'share(done)', unit: 'percent', said: 'closure_rate resolution_rate' },
  },
} satisfies Concept;

const UPKEEP: Concept = {
  shows: 'equipment status owner',
  roles: {
    owner: {
      type: 'party',
      headings: 'technician tech engineer mechanic assigned_to contractor completed_by',
      said: 'technician tech engineer mechanic fitter',
    },
    equipment: {
      type: 'text',
      headings: 'asset equipment machine device vehicle appliance',
      said: 'asset equipment machine',
    },
    fault: { type: 'text', headings: 'fault problem issue failure symptom', said: 'fault problem' },
    type: { type: 'text', headings: 'work_type maintenance_type job_type type category' },
    labour_hours: {
      type: 'quantity',
      headings: 'labor_hours labour_hours labor_minutes actual_hours hours_worked time_spent hours',
      said: 'labor_hours labour_hours man_hours wrench_time',
      verbs: 'put_in',
    },
    labour_cost: { type: 'cost', headings: 'labor_cost labour_cost labor_charge labour_charge' },
    parts_cost: {
      type: 'cost',
      headings: 'parts_cost material_cost parts materials',
      said: 'parts_spend material_cost',
      verbs: 'spend_on_parts',
    },
    job_total: { type: 'cost', headings: 'total_cost' },
    downtime: { type: 'quantity', headings: 'downtime down_time', said: 'downtime time_down' },
    created_on: { type: 'date', headings: 'created reported requested raised opened logged received booked_in' },
    done_on: { type: 'date', headings: 'completed completion finished repaired closed' },
  },
  states: {
    ...WORK.states,
    preventive: {
      is: "type ~ 'preventive preventative planned scheduled pm ppm routine'",
      said: 'preventive preventative planned',
      nouns: 'pm ppm',
    },
    reactive: {
      is: "type ~ 'reactive corrective breakdown emergency unplanned'",
      said: 'reactive corrective unplanned',
      nouns: 'breakdown',
    },
    awaiting_parts: {
      is: "status ~ 'waiting_for_parts waiting_on_parts awaiting_parts waiting_parts parts_ordered parts_on_order'",
      said: 'waiting_for_parts waiting_on_parts awaiting_parts',
    },
  },
  events: WORK.events,
  metrics: {
    ...WORK.metrics,
    maintenance_cost: {
      is: 'sum(job_total) | sum(labour_cost) + sum(parts_cost)',
      unit: 'money',
      said: 'maintenance_spend repair_cost repair_spend',
    },
    planned_maintenance_share: {
      is: 'share(preventive)',
      unit: 'percent',
      said: 'planned_maintenance_percentage pm_ratio',
    },
  },
};

const AREA = {
  type: 'text',
  headings: 'neighborhood neighbourhood ward borough district council_district community_area area',
  said: 'area neighborhood neighbourhood part_of_town',
} as const;

const SERVICE_REQUEST: Concept = {
  ...WORK,
  nouns: 'request service_request case',
  files: 'complaints fixmystreet seeclickfix',
  signs: `service_request complaint_type complaint+agency request+ward request+neighborhood request+district
    sr_number sr_type descriptor closed+ward closed+borough closed+neighborhood closed+council_district`,
  said: '311 311_request 311_call',
  shows: 'type area status date',
  roles: {
    type: {
      type: 'text',
      headings: 'complaint_type request_type service_request_type sr_type service_name type category',
      said: 'problem issue complaint_type request_type',
      verbs: 'complain_about',
    },
    agency: {
      type: 'text',
      headings: 'agency department responsible_agency owner_department',
      said: 'agency department',
    },
    area: AREA,
    channel: {
      type: 'text',
      headings: 'channel source origin method_received open_data_channel_type',
      said: 'channel intake_channel source',
    },
    created_on: { type: 'date', headings: 'created opened open requested reported received' },
    due_on: { type: 'deadline', headings: 'due sla_due target' },
    done_on: { type: 'date', headings: 'closed close completed resolved' },
  },
};

const INSPECTION: Concept = {
  nouns: 'inspection visit audit check',
  files: 'inspections audits hygiene',
  signs: 'inspection inspector inspection_type violation inspected auditor+finding inspection+result',
  shows: 'premises date outcome',
  roles: {
    owner: { type: 'party', headings: 'inspector inspected_by officer auditor', said: 'inspector officer auditor' },
    premises: {
      type: 'party',
      headings: 'establishment business facility premises dba restaurant site',
      said: 'business establishment premises place venue offender',
    },
    outcome: { type: 'text', headings: 'result outcome inspection_result pass_fail', said: 'result outcome' },
    violations: {
      type: 'quantity',
      headings: 'violations findings defects deficiencies non_conformances',
      said: 'violation finding breach infraction citation',
    },
    finding: {
      type: 'text',
      headings: 'violation_description viol_description violation finding deficiency',
      verbs: 'cite_for cite write_up_for',
    },
    score: { type: 'level', headings: 'score inspection_score' },
    area: AREA,
    inspected_on: { type: 'date', headings: 'inspection inspected visit audit' },
  },
  states: {
    shut: { is: "outcome ~ 'closed closure suspended'", said: 'shut_down closed_down', nouns: 'closure' },
    passed: { is: "outcome ~ 'pass passed compliant satisfactory' | marked('passed pass')", said: 'compliant' },
    failed: {
      is: "outcome ~ 'fail failed non_compliant noncompliant unsatisfactory' | not marked('passed pass')",
      said: 'failing non_compliant',
    },
  },
  events: {
    inspecting: { verbs: 'inspect carry_out conduct perform visit audit', date: 'inspected_on | date' },
    passing: { verbs: 'pass', date: 'inspected_on | date', state: 'passed' },
    failing: { verbs: 'fail flunk', nouns: 'failure fail', date: 'inspected_on | date', state: 'failed' },
  },
  metrics: {
    pass_rate: { is: 'share(passed)', unit: 'percent', said: 'compliance_rate pass_%' },
    fail_rate: { is: 'share(failed)', unit: 'percent', said: 'failure_rate fail_%' },
  },
};

export const MAINTENANCE: Field = {
  work_order: {
    ...UPKEEP,
    nouns: 'work_order job',
    files: 'maintenance cmms maintainx fiix jobber servicetitan',
    signs: 'work_order technician asset labor downtime',
  },
  maintenance_log: {
    ...UPKEEP,
    files: 'maintenance repairs servicing',
    signs:
      'technician mechanic engineer garage fault repair work_type work_done labour_cost part_cost job+assigned job+scheduled job+technician job+client+closed',
  },
  service_request: SERVICE_REQUEST,
  inspection: INSPECTION,
};
