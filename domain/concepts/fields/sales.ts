/** Deals, quotes, commissions and targets. */

import type { Concept, Field } from '../concept.ts';

const DEAL: Concept = {
  said: 'crm business',
  shows: 'amount stage owner',
  roles: {
    amount: {
      type: 'money',
      headings: 'amount value deal_value amount_in_company_currency deal_size contract_value acv tcv arr close_value',
      said: 'deal_size deal_value contract_value acv tcv',
    },
    status: {
      type: 'text',
      headings: 'status stage deal_stage sales_stage',
      values: 'won lost closed_won closed_lost',
    },
    stage: { type: 'text', headings: 'stage deal_stage sales_stage', said: 'stage phase step' },
    probability: { type: 'level', headings: 'probability win_probability likelihood confidence', said: 'odds chance' },
    weighted: {
      type: 'money',
      headings: 'expected_revenue weighted_value weighted_amount forecast_amount',
      otherwise: 'amount * fraction(probability)',
    },
    owner: {
      type: 'party',
      headings: 'owner rep salesperson account_executive',
      said: 'rep ae salesperson seller sales_rep sales_person account_executive account_manager closer',
    },
    customer: {
      type: 'party',
      headings: 'account company organization associated_company client',
      said: 'customer client account company logo',
    },
    source: {
      type: 'text',
      headings: 'lead_source source original_source original_traffic_source source_channel channel',
      said: 'source channel lead_source origin',
      verbs: 'come_from',
    },
    loss_reason: {
      type: 'text',
      headings: 'lost_reason loss_reason closed_lost_reason reason_for_loss',
      said: 'loss_reason lost_reason reason_for_losing why_do_we_lose why_did_we_lose why_are_we_losing why_we_lost',
    },
    competitor: {
      type: 'text',
      headings: 'competitor lost_to',
      said: 'competition rival',
      verbs: 'lose_to up_against',
    },
    forecast_category: { type: 'text', headings: 'forecast_category', values: 'commit best_case omitted' },
    next_step: { type: 'text', headings: 'next_step next_action', said: 'next_step next_action' },
    next_activity_on: { type: 'deadline', headings: 'next_activity next_follow_up follow_up', said: 'follow_up' },
    touched_on: {
      type: 'date',
      headings: 'last_activity last_contacted last_contact last_touch',
      said: 'last_touch last_contact activity',
      verbs: 'touch contact hear_from',
    },
    won_on: { type: 'date', headings: 'won' },
    lost_on: { type: 'date', headings: 'lost' },
    closed_on: { type: 'date', headings: 'closed close closing' },
    closes_on: { type: 'deadline', headings: 'expected_close expected_closing', otherwise: 'closed_on' },
  },
  states: {
    won: { is: "status ~ 'won' | marked('won')", said: 'won closed_won' },
    lost: { is: "status ~ 'lost' | marked('lost')", said: 'lost closed_lost dead' },
    counted: { is: 'won' },
    done: { is: 'won or lost', said: 'decided' },
    open: {
      is: "status ~ 'open' | not (won or lost)",
      said: 'live active in_flight in_the_pipeline in_pipeline in_the_pipe still_in_play',
    },
    slipped: {
      is: 'closes_on < today and open',
      said: 'slipped past_their_close_date past_its_close_date past_the_close_date past_close_date overdue past_due',
    },
    stale: {
      is: '(touched_on < today - 30 and open) | slipped',
      said: 'stale stalled gone_quiet gone_cold going_cold neglected rotting rotten',
    },
    committed: { is: "forecast_category ~ 'commit committed'", said: 'committed' },
    unplanned: {
      is: 'not (next_step | next_activity_on) and open',
      said: 'no_next_step no_next_step_scheduled nothing_scheduled no_follow_up without_a_next_step',
    },
  },
  events: {
    opening: { verbs: 'create opened add source generate', date: 'created_on' },
    winning: {
      verbs: 'win close sign land book sell bring_in',
      nouns: 'win',
      date: 'won_on | closed_on',
      state: 'won',
    },
    losing: { verbs: 'lose', nouns: 'loss', date: 'lost_on | closed_on', state: 'lost' },
    closing: {
      verbs: `closing expect_to_close expected_to_close due_to_close set_to_close forecast_to_close slated_to_close
        supposed_to_close scheduled_to_close going_to_close will_close should_close expect_to_land`,
      date: 'closes_on',
      state: 'open',
    },
  },
  metrics: {
    revenue: {
      is: 'sum(amount)',
      where: 'won',
      date: 'won_on | closed_on',
      unit: 'money',
      said: 'bookings sales won_revenue closed_revenue won_business closed_business closed_won_revenue won_value',
    },
    pipeline: {
      is: 'sum(amount)',
      where: 'open',
      date: 'closes_on',
      unit: 'money',
      said: 'pipe open_pipeline open_pipe pipeline_value',
    },
    weighted_pipeline: {
      is: 'sum(weighted)',
      where: 'open',
      date: 'closes_on',
      unit: 'money',
      said: 'weighted_value weighted_forecast weighted_pipe probability_weighted_pipeline',
    },
    pipeline_created: {
      is: 'given(given(sum(amount), open), created_on)',
      date: 'created_on',
      unit: 'money',
      said: 'new_pipeline pipeline_generated pipeline_added pipe_gen pipegen',
    },
    loss_rate: { is: 'share(lost, count(won or lost))', date: 'closed_on | lost_on', unit: 'percent' },
    win_rate: {
      is: 'share(won, count(won or lost))',
      date: 'closed_on | won_on',
      unit: 'percent',
      said: 'close_rate closing_rate hit_rate win_% win_percentage win_ratio conversion_rate',
    },
    average_deal_size: {
      is: 'avg(amount)',
      where: 'won',
      date: 'won_on | closed_on',
      unit: 'money',
      said: 'asp average_selling_price',
    },
    sales_cycle: {
      is: 'avg((won_on | closed_on) - created_on)',
      where: 'won',
      date: 'won_on | closed_on',
      said: 'sales_cycle_length cycle_length deal_cycle time_to_close days_to_close time_to_win',
    },
  },
};

const QUOTE: Concept = {
  nouns: 'quote estimate proposal',
  files: 'quotes estimates quotations proposals bids tenders',
  signs: 'quote valid_until estimate_number quoted accepted+sent',
  shows: 'customer amount status',
  roles: {
    amount: { type: 'money', headings: 'quote_value quote_amount quote_total quoted quoted_price estimate_total' },
    customer: { type: 'party', headings: 'customer client contact account company', said: 'customer client' },
    owner: { type: 'party', headings: 'estimator prepared_by quoted_by', said: 'estimator rep salesperson' },
    sent_on: { type: 'date', headings: 'sent quoted issued issue' },
    accepted_on: { type: 'date', headings: 'accepted approved signed won' },
  },
  states: {
    won: {
      is: "status ~ 'accepted approved won signed converted invoiced' | marked('accepted approved won signed')",
      said: 'accepted won successful',
    },
    lost: {
      is: "status ~ 'declined rejected lost expired' | marked('declined rejected lost')",
      said: 'lost turned_down unsuccessful',
    },
    open: {
      is: "not (won or lost or status ~ 'draft void cancelled canceled')",
      said: 'awaiting_a_response awaiting_a_decision unanswered undecided waiting_to_hear',
    },
  },
  events: {
    quoting: { verbs: 'quote send send_out issue give', date: 'sent_on | date' },
    winning: { verbs: 'win accept convert go_ahead', date: 'accepted_on | date', state: 'won' },
    losing: { verbs: 'lose turn_down', date: 'date', state: 'lost' },
  },
  metrics: {
    win_rate: { is: 'share(won, count(given(won or lost, lost)))', unit: 'percent', said: 'hit_rate strike_rate' },
    acceptance_rate: {
      is: 'share(won)',
      unit: 'percent',
      said: 'conversion_rate conversion quote_conversion win_rate',
    },
  },
};

const COMMISSION: Concept = {
  files: 'commission commissions comp spiff',
  signs: 'commission+rep commission+salesperson commission+agent commission_rate commission_percent spiff clawback',
  shows: 'owner customer commission',
  roles: {
    owner: {
      type: 'party',
      headings: 'rep sales_rep salesperson agent broker payee',
      said: 'rep salesperson seller agent ae',
    },
    customer: { type: 'party', headings: 'account customer client', said: 'customer client' },
    commission: {
      type: 'money',
      headings: 'commission commission_earned commission_due commission_payable',
      said: 'comp payout',
      verbs: 'earn',
    },
    commission_rate: { type: 'level', headings: 'commission_rate commission_percent rate', said: 'rate' },
    closed_on: { type: 'date', headings: 'close closed sale sold booked' },
  },
  events: { closing: { verbs: 'close sell book sign land win', date: 'closed_on' } },
  metrics: {
    commission_earned: { is: 'sum(commission)', date: 'closed_on', unit: 'money', said: 'commission earnings' },
    amount_owed: {
      is: 'sum(commission)',
      where: 'unpaid',
      unit: 'money',
      said: 'commission_owed commission_due commission_payable',
    },
  },
};

const TARGET: Concept = {
  files: 'target targets quota quotas goals attainment',
  signs:
    'target+actual target+actual+date target+date quota goal+actual target+sales target+revenue attainment quota+rep',
  roles: {
    target: {
      type: 'money',
      headings: 'target quota goal sales_target revenue_target sales_goal',
      said: 'target quota goal plan',
    },
    actual: { type: 'money', headings: 'actual achieved attained actual_sales actual_revenue closed_won' },
  },
  metrics: {
    attainment: {
      is: 'percent(sum(actual), sum(target))',
      unit: 'percent',
      said: `quota_attainment target_attainment achievement %_of_target %_to_target percent_of_target percent_to_target
        percentage_of_target %_of_quota percent_of_quota %_to_goal %_of_goal percent_of_goal`,
    },
    gap_to_target: {
      is: 'sum(target) - sum(actual)',
      unit: 'money',
      said: 'shortfall gap_to_quota gap_to_goal short_of_target short_of_quota left_to_go',
    },
    variance: { is: 'sum(actual) - sum(target)', unit: 'money', said: 'variance_to_target' },
  },
};

export const SALES: Field = {
  opportunity: {
    ...DEAL,
    nouns: 'opportunity deal opp',
    files: 'pipeline opps salesforce hubspot pipedrive zoho dynamics crm',
    signs: 'stage close_date probability forecast opportunity next_step expected_revenue',
  },
  deal: {
    ...DEAL,
    nouns: 'deal opportunity opp',
    files: 'pipeline hubspot pipedrive zoho attio crm',
    signs: 'deal deal_stage deal_owner pipeline close_date won_time lost_reason stage+value expected_close',
  },
  // A sheet that is kept by hand, with a status in place of a stage.
  sales_tracker: {
    ...DEAL,
    said: 'deal opportunity',
    files: 'pipeline',
    signs: `status+value+salesperson status+value+rep status+value+source+client status+value+probability
      status+source+salesperson status+source+rep status+lost_reason client+value+salesperson`,
  },
  quote: QUOTE,
  sales_commission: COMMISSION,
  sales_target: TARGET,
};
