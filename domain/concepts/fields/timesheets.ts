/** Time sheets, shifts and rotas. */

import type { Concept, Field } from '../concept.ts';

const TIME_ENTRY: Concept = {
  nouns: 'time_entry entry timesheet log',
  files: 'timesheet timesheets toggl harvest clockify tempo hours time',
  signs: 'billable hours duration project task client billable_rate timekeeper worklog hour+matter hour+activity',
  shows: 'date worker project hours',
  roles: {
    hours: {
      type: 'quantity',
      headings: 'hours duration_decimal duration hours_worked time_spent logged_hours time_decimal time',
      said: 'time time_spent time_logged time_tracked effort',
      verbs: 'spend_on',
    },
    status: { type: 'text', headings: 'billing_status bill_state invoice_status' },
    billable_time: { type: 'quantity', headings: 'billable_hours billable_time billable_duration' },
    capacity: { type: 'quantity', headings: 'capacity capacity_hours available_hours', said: 'capacity' },
    worker: {
      type: 'party',
      headings: 'user employee person team_member member staff consultant timekeeper fee_earner resource worker name',
      said: 'person people employee staff team_member consultant timekeeper fee_earner',
      verbs: 'log track work',
    },
    customer: { type: 'party', headings: 'client customer', said: 'client customer account', verbs: 'work_for' },
    project: { type: 'text', headings: 'project job matter engagement', said: 'project job engagement' },
    activity: { type: 'text', headings: 'task activity service work_type', said: 'activity type_of_work kind_of_work' },
    amount: {
      type: 'money',
      headings: 'billable_amount billable_value billable amount',
      said: 'billable_value billings fees',
    },
    bill_rate: {
      type: 'level',
      headings: 'billable_rate bill_rate billing_rate charge_rate hourly_rate rate',
      said: 'hourly_rate bill_rate billing_rate charge_out_rate',
      verbs: 'charge_for charge_out bill_out',
    },
    cost_rate: { type: 'level', headings: 'cost_rate pay_rate' },
    cost: { type: 'cost', headings: 'cost_amount labor_cost labour_cost', otherwise: 'in_hours * cost_rate' },
    in_hours: { type: 'quantity', headings: '', otherwise: 'hours(hours) | hours' },
  },
  states: {
    billable: {
      is: "marked('billable chargeable') | type ~ 'billable chargeable' | not status ~ 'non_billable'",
      said: 'billable chargeable',
    },
    non_billable: { is: 'not billable', said: 'non_billable nonbillable unbillable non_chargeable' },
    invoiced: { is: "marked('invoiced billed') | status ~ 'invoiced billed'", said: 'invoiced billed' },
    unbilled: {
      is: "status ~ 'unbilled uninvoiced' | not invoiced and billable?",
      said: 'unbilled uninvoiced not_yet_billed not_yet_invoiced still_to_bill still_to_invoice',
    },
    freelance: { is: "not marked('employee') | marked('contractor freelancer')", nouns: 'freelancer contractor' },
    unapproved: {
      is: "not marked('approved') | not status ~ 'approved'",
      said: 'unapproved awaiting_approval waiting_for_approval',
    },
  },
  events: { logging: { verbs: 'log track work book record put_in clock enter', date: 'date' } },
  metrics: {
    utilisation: {
      is: `percent(sum(billable_time), sum(capacity | hours)) | percent(sum(hours, billable), sum(capacity))
        | share(billable, sum(hours))`,
      unit: 'percent',
      said: `utilization utilisation_rate utilization_rate billability billable_% billable_percentage billable_ratio
        billable_share billable_utilisation billable_utilization`,
    },
    unbilled_work: {
      is: 'sum(amount | in_hours * bill_rate)',
      where: 'unbilled',
      unit: 'money',
      said: 'wip work_in_progress',
    },
    time_cost: { is: 'sum(cost)', unit: 'money', said: 'labour_cost labor_cost staff_cost cost_of_time' },
    effective_rate: {
      is: 'sum(amount) / sum(in_hours)',
      unit: 'money',
      said: 'effective_hourly_rate blended_rate realised_rate realized_rate',
    },
  },
};

const SHIFT: Concept = {
  nouns: 'shift',
  files: 'rota roster schedule deputy homebase timecards timeclock',
  signs: 'shift clock_in clock_out break start_time end_time punch time_in+time_out scheduled_hour',
  said: 'rota roster',
  shows: 'date worker position',
  roles: {
    worker: {
      type: 'party',
      headings: 'employee staff staff_member team_member worker name',
      said: 'staff employee person people team_member worker',
    },
    position: { type: 'text', headings: 'role position job job_title area station', said: 'role position' },
    site: { type: 'text', headings: 'location site store venue branch', said: 'location site venue branch' },
    hours: {
      type: 'quantity',
      headings: 'hours hours_worked actual_hours paid_hours shift_length duration',
      said: 'hours_worked labour_hours labor_hours shift_length',
    },
    hours_planned: {
      type: 'quantity',
      headings: 'scheduled_hours sched_hours rostered_hours planned_hours',
      said: 'scheduled_hours rostered_hours',
    },
    overtime_hours: { type: 'quantity', headings: 'overtime overtime_hours ot', said: 'overtime ot' },
    overtime_pay: { type: 'money', headings: 'overtime_pay overtime_cost', said: 'overtime ot overtime_cost' },
    pay_rate: {
      type: 'level',
      headings: 'hourly_rate pay_rate wage_rate hourly_wage rate',
      said: 'hourly_rate pay_rate hourly_pay',
    },
    wages: {
      type: 'money',
      headings: 'labor_cost labour_cost wage_cost shift_cost total_pay total_wages gross_pay pay cost',
    },
    lateness: { type: 'quantity', headings: 'late late_min lateness', said: 'lateness' },
    planned_start: { type: 'date', headings: 'scheduled_start sched_start rostered_start shift_start' },
    clocked_in_on: { type: 'date', headings: 'clock_in clocked_in punch_in actual_start' },
  },
  states: {
    no_show: {
      is: "status ~ 'no_show noshow absent missed' | marked('no_show absent')",
      said: 'missed',
      nouns: 'no_show',
    },
    late: {
      is: "lateness > 0 | marked('late') | status ~ 'late' | clocked_in_on > planned_start",
      said: 'late clocked_in_late',
    },
    unfilled: {
      is: "status ~ 'open unfilled unassigned' | not worker",
      said: 'open unfilled uncovered unassigned need_cover needs_cover',
    },
  },
  events: { working: { verbs: 'work schedule roster on_shift on_duty put_in', date: 'date' } },
  metrics: {
    labour_cost: {
      is: 'sum(wages | hours * (pay_rate | linked(pay_rate)))',
      unit: 'money',
      said: 'labor_cost wage_cost wage_bill wages staff_cost staffing_cost labour_spend labor_spend',
    },
  },
};

export const TIMESHEETS: Field = { time_entry: TIME_ENTRY, shift: SHIFT };
