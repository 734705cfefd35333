/** Leads, accounts and contacts, and what is done to win them. */

import type { Concept, Field } from '../concept.ts';

const RECORD = {
  owner: {
    type: 'party',
    headings: 'owner account_owner lead_owner contact_owner assigned_to account_manager',
    said: 'rep sales_rep salesperson account_manager sdr bdr',
    verbs: 'manage cover',
  },
  source: {
    type: 'text',
    headings: 'lead_source source original_source original_traffic_source signup_source channel utm_source',
    said: 'source channel lead_source origin',
    verbs: 'come_from find_us hear_about_us',
  },
  industry: { type: 'text', headings: 'industry sector vertical', said: 'industry sector vertical' },
  lifecycle: { type: 'text', headings: 'lifecycle_stage lifecycle', said: 'funnel_stage' },
  touched_on: {
    type: 'date',
    headings: 'last_contacted last_contact last_activity last_touch',
    said: 'last_touch last_contact',
    verbs: 'contact touch talk_to speak_to hear_from',
  },
} as const;

const PERSON = {
  ...RECORD,
  company: {
    type: 'party',
    headings: 'company organization account associated_company employer',
    said: 'company account organization organisation firm employer',
    verbs: 'work_at work_for',
  },
  job_title: { type: 'text', headings: 'job_title position designation', said: 'role position job' },
} as const;

const LEAD: Concept = {
  nouns: 'lead prospect enquiry inquiry',
  files: 'crm funnel enquiries inquiries prospects',
  signs:
    'lead lead_status lead_source converted lead_score company mql enquiry inquiry source+status+email source+status+phone',
  shows: 'company status source owner',
  roles: {
    ...PERSON,
    lead_score: { type: 'level', headings: 'lead_score score', said: 'score' },
    converted_on: { type: 'date', headings: 'converted conversion' },
    followed_up_on: { type: 'date', headings: 'first_contacted first_contact contacted first_response' },
  },
  states: {
    converted: {
      is: "marked('converted conversion') | status ~ 'converted won customer booked signed' | lifecycle ~ 'customer'",
      said: 'converted became_customers became_a_customer turned_into_customers',
    },
    disqualified: {
      is: "status ~ 'unqualified disqualified junk spam dead lost not_interested bad_fit not_converted'",
      said: 'disqualified dead',
    },
    open: { is: 'given(not (converted or disqualified), converted)', said: 'still_working being_worked' },
    uncontacted: {
      is: "not followed_up_on | not touched_on | status ~ 'new not_contacted uncontacted untouched'",
      said: 'uncontacted untouched unworked never_contacted never_been_contacted not_followed_up',
    },
  },
  events: {
    arriving: { verbs: 'come_in generate capture add receive', date: 'created_on | date' },
    converting: { verbs: 'convert', nouns: 'conversion', date: 'converted_on?', state: 'converted' },
  },
  metrics: {
    conversion_rate: { is: 'share(converted)', unit: 'percent', said: 'conversion lead_conversion cvr close_rate' },
    time_to_convert: { is: 'avg(converted_on - created_on)', date: 'converted_on', said: 'days_to_convert' },
  },
};

const ACTIVITY: Concept = {
  nouns: 'activity touchpoint touch interaction',
  files: 'crm outreach salesloft pipedrive hubspot salesforce',
  signs: 'activity_type subject+deal subject+contact_person marked_as_done related_to call_outcome',
  shows: 'type owner company',
  roles: {
    owner: {
      type: 'party',
      headings: 'assigned_to_user assigned_to assigned owner created_by',
      said: 'rep sales_rep salesperson sdr bdr',
    },
    company: { ...PERSON.company, said: 'company account customer client', verbs: 'meet meet_with visit' },
    progress: { type: 'text', headings: 'done status' },
    done_on: { type: 'date', headings: 'marked_as_done completed' },
  },
  states: {
    done: { is: "progress ~ 'done completed' | marked('done completed')" },
    open: { is: 'not done' },
  },
  events: { logging: { verbs: 'log hold', date: 'date' } },
};

export const CRM: Field = {
  lead: LEAD,
  crm_account: {
    nouns: 'account company organization',
    files: 'crm salesforce hubspot',
    signs: 'industry account_owner company_owner annual_revenue website+billing company_domain parent_account',
    shows: 'industry owner',
    roles: {
      ...RECORD,
      company_size: {
        type: 'level',
        headings: 'employees number_of_employees employee_count company_size',
        said: 'headcount company_size staff',
      },
    },
    states: {
      buying: {
        is: "(type ~ 'customer client' and not (type ~ 'former past lost ex')?) | lifecycle ~ 'customer'",
        nouns: 'customer client',
      },
    },
    events: { joining: { verbs: 'sign_up join', nouns: 'signup sign_up', date: 'joined_on | created_on' } },
  },
  contact: {
    nouns: 'contact person',
    files: 'mailchimp audience crm directory',
    signs: 'first_name last_name email phone job_title lifecycle company',
    roles: PERSON,
  },
  sales_activity: ACTIVITY,
};
