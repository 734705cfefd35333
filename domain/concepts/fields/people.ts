/** Staff, their comings and goings, and their leave. */

import type { Concept, Field } from '../concept.ts';

const LEFT = `terminated termination resigned separated inactive left leaver former exited offboarded dismissed retired
  attrition`;

const STAFF: Concept = {
  roles: {
    status: { type: 'text', headings: 'status', values: 'active inactive terminated separated on_leave' },
    department: {
      type: 'text',
      headings: 'department dept team business_unit division function',
      said: 'department team function org',
    },
    job_title: {
      type: 'text',
      headings: 'job_title position job_role designation role job occupation title',
      said: 'role job position title job_title',
    },
    manager: {
      type: 'party',
      headings: 'manager line_manager reports_to reporting_to supervisor team_lead',
      said: 'manager boss supervisor line_manager',
      verbs: 'report report_to report_into manage supervise work_for work_under',
    },
    workplace: {
      type: 'text',
      headings: 'location office work_location site branch based work_city',
      said: 'office site location',
      verbs: 'based work_from work_out_of',
    },
    contract: {
      type: 'text',
      headings: 'employment_type contract_type worker_type contract employment_status',
      values: 'full_time part_time contractor',
      said: 'contract_type employment_type',
    },
    salary: {
      type: 'money',
      headings: `salary annual_salary base_salary annual_base_salary basic_salary gross_salary base_pay annual_pay
        annual_compensation pay_rate compensation_rate monthly_salary monthly_income annual_income ctc`,
      said: 'salary pay comp compensation wage base_pay earner',
      verbs: 'earn make get_paid',
    },
    yearly_salary: { type: 'money', headings: 'salary annual_salary base_salary annual_base_salary annual_pay' },
    hourly_pay: { type: 'level', headings: 'hourly_rate hourly_pay hourly_wage', said: 'hourly_pay hourly_wage' },
    pay_rise: {
      type: 'level',
      headings: 'salary_increase salary_hike merit_increase raise pay_rise',
      said: 'raise pay_rise pay_raise pay_increase',
    },
    fte: { type: 'balance', headings: 'fte full_time_equivalent' },
    service: {
      type: 'level',
      headings: 'tenure tenure_years years_of_service length_of_service years_at_company service_years years_employed',
      said: 'tenure length_of_service years_of_service time_with_us years_with_us years_here',
    },
    rating: {
      type: 'level',
      headings: 'performance_rating performance review_rating last_evaluation appraisal',
      said: 'performance performer review_score',
    },
    commute: {
      type: 'level',
      headings: 'distance_from_home commute commute_distance',
      said: 'commute commute_distance',
    },
    gender: { type: 'text', headings: 'gender sex' },
    born_on: { type: 'date', headings: 'birth dob birthday', said: 'birthday' },
    joined_on: {
      type: 'date',
      headings: 'hire hired original_hire joined joining start started employment_start commencement',
      said: 'start_date hire_date anniversary work_anniversary first_day',
    },
    left_on: {
      type: 'date',
      headings: 'termination terminated leaving exit separation left last_day last_working_day employment_end end',
      said: 'last_day leaving_date exit_date',
    },
    probation_ends_on: { type: 'deadline', headings: 'probation_end probation probation_review' },
    leaving_kind: {
      type: 'text',
      headings: 'termination_type separation_type exit_type leaver_type',
      values: 'voluntary involuntary',
    },
    leaving_reason: {
      type: 'text',
      headings: 'termination_reason reason_for_leaving leaving_reason exit_reason separation_reason term_reason',
      said: 'reason_for_leaving exit_reason leaving_reason',
    },
    holiday_allowance: {
      type: 'quantity',
      headings: 'entitlement allowance leave_entitlement holiday_entitlement holiday_allowance pto_allowance',
      said: 'holiday_allowance leave_allowance holiday_entitlement leave_entitlement',
    },
    holiday_carried: {
      type: 'quantity',
      headings: 'carried_over carry_over carryover brought_forward carried_forward',
      said: 'carryover rollover',
      verbs: 'carry_over bring_forward carry_forward roll_over',
    },
    holiday_left: {
      type: 'balance',
      headings: 'pto_balance leave_balance holiday_balance vacation_balance days_remaining days_left',
      said: 'days_left holiday_left leave_left pto_left vacation_left unused_leave unused_pto remaining_leave',
    },
  },
  states: {
    gone: {
      is: `status ~ '${LEFT}' | marked('${LEFT} leaving exit') | left_on < today | not marked('active employed')`,
      said: 'former ex past no_longer_with_us no_longer_here no_longer_employed terminated offboarded',
      nouns: 'leaver departure termination exit alumni',
    },
    live: {
      is: "status ~ 'active current employed on_leave probation' | marked('active employed') | not gone",
      said: 'employed still_employed on_staff',
      nouns: 'stayer',
    },
    resigned: {
      is: `leaving_kind ~ 'voluntary resignation resigned' | status ~ 'resigned voluntarily'
        | leaving_reason ~ 'voluntary resignation resigned'`,
      said: 'voluntarily',
    },
    dismissed: {
      is: `leaving_kind ~ 'involuntary dismissal dismissed' | status ~ 'dismissed fired for_cause'
        | leaving_reason ~ 'involuntary dismissal dismissed fired misconduct'`,
      said: 'let_go involuntarily',
    },
    laid_off: { is: "leaving_reason ~ 'layoff laid_off redundancy redundant rif'", said: 'laid_off made_redundant' },
    on_probation: { is: "status ~ 'probation' | probation_ends_on >= today", said: 'on_probation in_probation' },
    full_time: { is: "contract ~ 'full_time fulltime ft'", said: 'full_time', nouns: 'full_timer' },
    part_time: { is: "contract ~ 'part_time parttime pt'", said: 'part_time', nouns: 'part_timer' },
  },
  events: {
    joining: {
      verbs: 'hire join start recruit take_on bring_on onboard',
      nouns: 'hire new_hire starter new_starter joiner new_joiner recruit',
      date: 'joined_on',
    },
    ending: {
      verbs: 'left lose exit depart terminate',
      nouns: 'leaver departure termination exit',
      date: 'left_on?',
      state: 'gone',
    },
    resigning: { verbs: 'resign quit', nouns: 'resignation', date: 'left_on?', state: 'resigned' },
    dismissing: { verbs: 'fire sack dismiss let_go', nouns: 'dismissal firing', date: 'left_on?', state: 'dismissed' },
    employing: { verbs: 'employ work_here work_for_us', state: 'live?' },
  },
  metrics: {
    headcount: { is: 'count()', where: 'live?', isBalance: true, said: 'head_count team_size staff_count hc' },
    full_time_equivalents: { is: 'sum(fte)', where: 'live?', isBalance: true, said: 'fte full_time_equivalent' },
    attrition_rate: {
      is: 'share(gone)',
      date: 'left_on?',
      unit: 'percent',
      said: 'attrition turnover turnover_rate staff_turnover employee_turnover churn_rate leaver_rate',
    },
    staff_retention: { is: 'share(not gone)', date: 'left_on?', unit: 'percent', said: 'retention retention_rate' },
    salary_bill: {
      is: 'sum(yearly_salary)',
      where: 'live?',
      unit: 'money',
      isBalance: true,
      said: 'wage_bill pay_bill annual_payroll salary_cost salary_spend',
    },
    gender_pay_gap: {
      is: "100 - percent(avg(salary, gender ~ 'female f woman'), avg(salary, gender ~ 'male m man'))",
      where: 'live?',
      unit: 'percent',
      said: 'pay_gap',
    },
  },
};

const SICK = 'sick sickness illness ill medical';

const LEAVE: Concept = {
  said: 'time_off',
  shows: 'absentee type starts_on ends_on',
  roles: {
    absentee: { type: 'party', headings: 'employee staff name person' },
    type: {
      type: 'text',
      headings: 'leave_type absence_type time_off_type type policy category',
      values: 'vacation sick annual_leave sick_leave holiday pto bereavement',
      said: 'leave_type type kind',
    },
    status: { type: 'text', headings: 'status approval approval_status approved', values: 'approved declined denied' },
    approver: { type: 'party', headings: 'approver approved_by signed_off_by authorised_by', verbs: 'sign_off' },
    days_away: { type: 'quantity', headings: 'days days_taken working_days days_requested days_off duration_days' },
    hours_away: { type: 'quantity', headings: 'hours hours_taken hours_requested' },
    starts_on: { type: 'date', headings: 'start from first_day', said: 'first_day' },
    ends_on: { type: 'date', headings: 'end to last_day until', said: 'last_day' },
    created_on: { type: 'date', headings: 'requested request submitted applied created' },
  },
  states: {
    counted: {
      is: "status ~ 'approved taken authorised authorized' | marked('approved') | not void",
      said: 'off away out on_leave absent out_of_office out_of_the_office ooo booked_off',
    },
    open: {
      is: "status ~ 'pending requested submitted awaiting_approval pending_approval awaiting'",
      said: 'waiting_for_approval awaiting_approval needs_approval need_approval need_approving to_approve unapproved',
    },
    refused: {
      is: "status ~ 'declined denied rejected refused'",
      said: 'turned_down refused denied declined rejected',
    },
    on_holiday: {
      is: "type ~ 'vacation holiday annual pto paid_time_off' and counted?",
      said: 'on_holiday on_vacation on_annual_leave on_pto',
    },
    off_sick: { is: `type ~ '${SICK}' and counted?`, said: 'off_sick out_sick off_ill' },
  },
  events: {
    taking: { verbs: 'take book use take_off book_off', date: 'starts_on', state: 'counted?' },
    requesting: { verbs: 'request ask_for apply_for put_in', date: 'created_on?' },
  },
  metrics: {
    days_off: { is: 'sum(days_away)', where: 'counted?', date: 'starts_on', said: 'days_taken days_lost days_absent' },
    hours_off: { is: 'sum(hours_away)', where: 'counted?', date: 'starts_on', said: 'hours_taken' },
    holiday_days: {
      is: 'sum(days_away)',
      where: 'on_holiday',
      date: 'starts_on',
      said: 'vacation_days pto_days days_holiday days_of_holiday days_vacation days_of_vacation',
    },
    sick_days: { is: 'sum(days_away)', where: 'off_sick', date: 'starts_on', said: 'days_off_sick days_sick' },
  },
};

export const PEOPLE: Field = {
  employee: {
    ...STAFF,
    nouns: 'employee person staff worker staff_member',
    files:
      'roster hr hris staff personnel directory census bamboohr workday attrition employees hibob personio rippling',
    signs: `employee hire_date job_title department manager termination salary employment attrition fte reports_to
      probation`,
    shows: 'job_title department',
  },
  /** People who work for the firm and go by the name of their trade. */
  crew: {
    ...STAFF,
    files: `couriers drivers riders technicians engineers mechanics agents reps salespeople teachers tutors instructors
      trainers coaches nurses carers caregivers therapists practitioners stylists cleaners guards operators pickers
      installers consultants contractors freelancers workers crew workforce`,
    signs: 'name hired hire_date start_date+status joined+active',
  },
  leave_request: {
    ...LEAVE,
    nouns: 'leave_request absence request booking',
    files: 'leave pto timeoff vacation absence holiday sickness',
    signs: 'from_date+to_date employee+start employee+from leave_type absence_type approver approved days time_off',
  },
  person: {
    nouns: 'person individual',
    signs: 'age+gender age+sex age+education marital occupation birth first_name+last_name',
  },
};
