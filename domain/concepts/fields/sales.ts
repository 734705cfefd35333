/** Sales and CRM. */

import type { Concept, Field } from '../concept.ts';

const DEAL: Concept = {
  said: 'crm business',
  shows: 'amount stage owner',
  roles: {
    amount: {
      type: 'money',
      headings: 'amount value deal_value amount_in_company_currency deal_size contract_value acv tcv arr',
      said: 'deal_size deal_value contract_value acv tcv',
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
      said: 'rep ae salesperson seller sales_rep',
    },
    customer: {
      type: 'party',
      headings: 'account company organization associated_company client',
      said: 'customer client account company logo',
    },
    source: {
      type: 'text',
      headings: 'lead_source source original_source source_channel channel',
      said: 'source channel',
      verbs: 'come_from',
    },
    loss_reason: { type: 'text', headings: 'lost_reason loss_reason closed_lost_reason', said: 'loss_reason' },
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
    slipped: { is: 'closes_on < today and open', said: 'slipped stale past_their_close_date past_close_date overdue' },
  },
  events: {
    opening: { verbs: 'create open add source generate', date: 'created_on' },
    winning: {
      verbs: 'win close sign land book sell bring_in',
      nouns: 'win',
      date: 'won_on | closed_on',
      state: 'won',
    },
    losing: { verbs: 'lose', nouns: 'loss', date: 'lost_on | closed_on', state: 'lost' },
    closing: {
      verbs: 'closing expect_to_close due_to_close set_to_close forecast_to_close',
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
      said: 'bookings sales won_revenue closed_revenue won_business closed_won_revenue',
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

export const SALES: Field = {
  opportunity: {
    ...DEAL,
    nouns: 'opportunity deal opp',
    files: 'pipeline opps salesforce hubspot pipedrive crm',
    signs: 'stage close_date probability forecast opportunity next_step expected_revenue',
  },
  deal: {
    ...DEAL,
    nouns: 'deal opportunity opp',
    files: 'pipeline hubspot pipedrive crm',
    signs: 'deal deal_stage deal_owner pipeline close_date won_time lost_reason',
  },
  lead: {
    nouns: 'lead prospect',
    files: 'crm funnel',
    signs: 'lead lead_status lead_source converted lead_score company',
  },
  contact: {
    nouns: 'contact person',
    files: 'mailchimp audience crm directory',
    signs: 'first_name last_name email phone job_title lifecycle company',
  },
  quote: {
    nouns: 'quote estimate proposal',
    files: 'quotes estimates',
    signs: 'quote valid_until',
  },
};
