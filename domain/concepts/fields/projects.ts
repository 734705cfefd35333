/** Tasks, projects, the costs of jobs, and legal matters. */

import type { Concept, Field } from '../concept.ts';

const FINISHED = 'done complete completed finished closed delivered';
const DROPPED = 'cancelled canceled abandoned archived wont_do dropped lost';

const CLIENT = { type: 'party', headings: 'client customer account', said: 'client customer' } as const;

/** Work that is planned, and then goes well or badly. */
const PLANNED = {
  roles: {
    customer: CLIENT,
    progress: {
      type: 'level',
      headings: 'percent_complete progress completion percent_done',
      said: 'progress percent_complete',
    },
    health: { type: 'text', headings: 'health rag rag_status status', said: 'health rag' },
    hours_planned: {
      type: 'quantity',
      headings: 'estimated_hours estimated_time time_estimate estimate_hours budget_hours budgeted_hours planned_hours',
      said: 'estimate estimated_hours planned_hours',
    },
    hours_spent: {
      type: 'quantity',
      headings: 'actual_hours actual_time time_spent hours_spent time_tracked time_logged hours_logged hours_used',
      said: 'actual_hours time_spent hours_spent hours_logged time_logged',
      verbs: 'log track take',
    },
    done_on: { type: 'date', headings: 'completed completion finished done actual_end actual_finish closed' },
  },
  states: {
    done: { is: `status ~ '${FINISHED}' | marked('completed complete done') | done_on`, said: 'ticked_off' },
    open: {
      is: `not status ~ '${FINISHED} ${DROPPED}' | not done`,
      said: 'remaining left_to_do uncompleted on_their_plate',
    },
    unstarted: {
      is: "status ~ 'not_started to_do todo backlog planned'",
      said: 'not_started unstarted not_yet_started',
    },
    live: {
      is: "status ~ 'in_progress working_on_it doing started active underway'",
      said: 'being_worked_on in_flight',
    },
    on_hold: { is: "status ~ 'on_hold paused parked deferred'", said: 'on_hold paused parked' },
    at_risk: { is: "health ~ 'at_risk off_track red amber delayed behind'", said: 'at_risk in_trouble slipping' },
    over_estimate: {
      is: 'hours_spent > hours_planned',
      said: 'over_estimate over_the_estimate over_their_estimate over_hours overran underestimated',
    },
  },
  events: {
    finishing: { verbs: 'complete finish close get_done tick_off wrap_up', date: 'done_on', state: 'done_on | done' },
    starting: { verbs: 'start kick_off begin', date: 'starts_on' },
  },
  metrics: { completion_rate: { is: 'share(done)', unit: 'percent' } },
} satisfies Concept;

const TASK: Concept = {
  nouns: 'task todo to_do card item action',
  files: 'asana trello monday clickup todoist planner board wrike actions basecamp smartsheet',
  signs:
    'task assignee due_date section completed parent_task blocked_by bucket predecessor checklist action+owner owner+due',
  shows: 'owner due_on status',
  roles: {
    ...PLANNED.roles,
    owner: {
      type: 'party',
      headings: 'assignee assigned_to owner responsible person member',
      said: 'assignee owner',
      verbs: 'assign assign_to',
    },
    project: { type: 'text', headings: 'project board plan', said: 'project board' },
    section: {
      type: 'text',
      headings: 'section section_column list bucket column',
      said: 'section column bucket stage',
    },
    labels: { type: 'text', headings: 'tags labels', said: 'tag label', verbs: 'tag label' },
    blocker: { type: 'text', headings: 'blocked_by blocked_by_dependencies' },
    parent: { type: 'text', headings: 'parent_task parent', said: 'subtasks_of' },
  },
  states: {
    ...PLANNED.states,
    blocked: { is: "status ~ 'blocked stuck' | section ~ 'blocked stuck' | blocker and open?", said: 'blocked stuck' },
    nested: { is: 'parent', nouns: 'subtask sub_task' },
  },
  events: { ...PLANNED.events, opening: { verbs: 'create add', date: 'created_on' } },
  metrics: {
    ...PLANNED.metrics,
    time_to_complete: {
      is: 'avg(done_on - created_on)',
      said: 'completion_time days_to_complete cycle_time lead_time turnaround turnaround_time',
    },
  },
};

/** A project or a job: what it is worth, and what it was meant to cost. */
const COSTED = {
  roles: {
    contract_value: {
      type: 'money',
      headings: 'contract_value contract_amount contract_price contract_sum contract revised_contract quoted_price',
      said: 'contract_value contract_sum contract_price',
    },
    budget: {
      type: 'money',
      headings: 'budget revised_budget budget_cost budgeted_cost estimated_cost cost_budget estimate',
    },
    actual: {
      type: 'money',
      headings: 'actual_cost cost_to_date spent spent_to_date spend_to_date budget_spent actual job_to_date_cost',
      said: 'cost_to_date spend_to_date actuals',
    },
    billed_amount: {
      type: 'money',
      headings: 'billed billed_to_date invoiced invoiced_to_date invoiced_to_client',
      verbs: 'bill invoice',
    },
  },
  states: {
    over_budget: { is: 'actual > budget', said: 'over_budget overspent overrunning blown_the_budget' },
    under_budget: { is: 'actual < budget', said: 'under_budget within_budget underspent' },
  },
  metrics: {
    budget_remaining: {
      is: 'sum(budget) - sum(actual)',
      unit: 'money',
      said: 'remaining_budget budget_left budget_is_left left_in_the_budget left_to_spend',
    },
    cost_overrun: { is: 'sum(actual) - sum(budget)', unit: 'money', said: 'overrun overspend' },
    budget_used: { is: 'percent(sum(actual), sum(budget))', unit: 'percent', said: 'budget_burn percent_spent' },
    job_profit: { is: 'sum(contract_value) - sum(actual)', unit: 'money', said: 'profit project_profit gross_profit' },
    job_margin: {
      is: 'percent(sum(contract_value) - sum(actual), sum(contract_value))',
      unit: 'percent',
      said: 'margin project_margin profit_margin gross_margin',
    },
    left_to_bill: {
      is: 'sum(contract_value) - sum(billed_amount)',
      unit: 'money',
      said: 'left_to_invoice still_to_bill still_to_invoice remaining_to_bill',
    },
  },
} satisfies Concept;

const PROJECT: Concept = {
  files: 'projects portfolio jobs',
  signs: `project_manager project+budget job+budget job+contract project+contract percent_complete rag cost_to_date
    project+sponsor project+deadline foreman superintendent`,
  shows: 'customer status owner',
  roles: {
    ...PLANNED.roles,
    ...COSTED.roles,
    owner: {
      type: 'party',
      headings: 'project_manager pm project_lead manager lead site_manager foreman superintendent supervisor',
      said: 'pm project_manager manager lead',
      verbs: 'manage run lead',
    },
    due_on: {
      type: 'deadline',
      headings: 'deadline due target_completion planned_end planned_finish target_end',
      verbs: 'due_to_finish',
    },
  },
  states: { ...PLANNED.states, ...COSTED.states },
  events: PLANNED.events,
  metrics: COSTED.metrics,
};

const JOB_COST: Concept = {
  files: 'procore buildertrend costing',
  signs: 'cost_code job+cost_code job+cost_type job+vendor job+supplier subcontractor change_order retainage',
  shows: 'date job supplier amount',
  roles: {
    ...COSTED.roles,
    job: { type: 'text', headings: 'job project site', said: 'job project site' },
    trade: { type: 'text', headings: 'cost_code trade phase', said: 'trade cost_code' },
    type: { type: 'text', headings: 'cost_type cost_category type category' },
    supplier: { type: 'party', headings: 'vendor supplier subcontractor payee', said: 'vendor supplier' },
    retainage: { type: 'money', headings: 'retainage retention retainage_held', said: 'retainage retention holdback' },
  },
  states: {
    ...COSTED.states,
    subcontracted: {
      is: "type ~ 'subcontract subcontractor subcontractors sub subs'",
      said: 'subcontracted subbed_out',
      nouns: 'sub subbie subcontractor',
    },
  },
  events: { charging: { verbs: 'incur book_to charge_to post', date: 'date' } },
  metrics: COSTED.metrics,
};

const MATTER: Concept = {
  nouns: 'matter case file',
  files: 'matters clio mycase',
  signs: 'matter practice_area attorney solicitor fee_earner responsible_partner originating statute_of_limitation',
  shows: 'customer practice_area owner status',
  roles: {
    customer: CLIENT,
    owner: {
      type: 'party',
      headings: 'responsible_attorney attorney solicitor lawyer fee_earner timekeeper responsible_partner partner',
      said: 'lawyer attorney solicitor fee_earner',
    },
    originator: {
      type: 'party',
      headings: 'originating_attorney originating_partner introduced_by',
      verbs: 'originate introduce bring_in',
    },
    practice_area: {
      type: 'text',
      headings: 'practice_area area_of_law matter_type case_type practice_group',
      said: 'practice practice_area area_of_law type_of_work',
    },
    billed_amount: {
      type: 'money',
      headings: 'billed fees_billed billed_to_date invoiced',
      said: 'billings fees',
      verbs: 'bill invoice',
    },
    paid_amount: { type: 'money', headings: 'collected fees_collected paid', said: 'collections', verbs: 'collect' },
    debt: {
      type: 'balance',
      headings: 'outstanding_balance accounts_receivable ar',
      said: 'ar a/r receivable accounts_receivable',
    },
    source: { type: 'text', headings: 'referral_source lead_source source', said: 'source', verbs: 'come_from' },
    limitation_on: {
      type: 'deadline',
      headings: 'statute_of_limitations limitation',
      said: 'sol sol_date limitation_date',
    },
    unbilled_amount: {
      type: 'balance',
      headings: 'wip unbilled work_in_progress unbilled_time unbilled_fees',
      said: 'wip unbilled unbilled_time work_in_progress',
    },
    trust_balance: {
      type: 'balance',
      headings: 'trust trust_balance client_account_balance retainer_balance',
      said: 'trust client_money',
    },
    created_on: { type: 'date', headings: 'open opened instructed' },
    done_on: { type: 'date', headings: 'close closed' },
  },
  states: { open: { is: "not status ~ 'closed archived settled completed' | not done_on", said: 'active live' } },
  events: {
    opening: { verbs: 'opened take_on', date: 'created_on' },
    finishing: { verbs: 'close conclude', date: 'done_on' },
  },
  metrics: {
    collection_rate: {
      is: 'percent(sum(paid_amount), sum(billed_amount))',
      unit: 'percent',
      said: 'collection_realization collection_realisation',
    },
    caseload: { is: 'given(count(), practice_area)', where: 'open', said: 'case_load' },
  },
};

export const PROJECTS: Field = { task: TASK, project: PROJECT, job_cost: JOB_COST, matter: MATTER };
