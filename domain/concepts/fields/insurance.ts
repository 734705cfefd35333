/** Policies and claims, as an agency, a broker or an insurer keeps them. */

import type { Concept, Field } from '../concept.ts';

const ROLES = {
  customer: {
    type: 'party',
    headings: 'named_insured insured policyholder policy_holder claimant',
    said: 'insured policyholder client customer',
    verbs: 'insure',
  },
  carrier: {
    type: 'party',
    headings: 'carrier writing_carrier insurer insurance_company writing_company underwriter',
    said: 'carrier insurer insurance_company market',
    verbs: 'place_with placed_with underwrite',
  },
  product: {
    type: 'text',
    headings: 'line_of_business policy_type coverage_type class_of_business product lob',
    said: 'line lob line_of_business policy_type coverage product',
  },
  premium: { type: 'money', headings: 'written_premium gross_written_premium annual_premium premium gross_premium' },
  deductible: { type: 'level', headings: 'deductible excess', said: 'deductible excess' },
  incurred_loss: {
    type: 'money',
    headings: 'incurred total_incurred claim_amount loss_amount',
    said: 'incurred_loss loss claim_cost',
  },
} as const;

const LOSS_RATIO = { is: 'percent(sum(incurred_loss), sum(premium))', unit: 'percent', said: 'claims_ratio' } as const;

const POLICY: Concept = {
  nouns: 'policy',
  files: 'policies',
  signs: 'policy+premium insured effective_date carrier+premium deductible+premium',
  shows: 'customer product amount expires_on',
  roles: {
    ...ROLES,
    amount: { ...ROLES.premium, said: 'premium gwp' },
    owner: { type: 'party', headings: 'producer agent broker', said: 'agent producer broker' },
    commission: { type: 'money', headings: 'commission agency_commission agency_comm brokerage', said: 'commission' },
    cover: {
      type: 'level',
      headings: 'sum_insured coverage_amount coverage_limit limit face_amount',
      said: 'cover sum_insured limit',
    },
    starts_on: { type: 'date', headings: 'effective inception' },
    expires_on: { type: 'deadline', headings: 'expiry expiration renewal' },
    left_on: { type: 'date', headings: 'cancel cancellation lapse' },
  },
  states: {
    live: {
      is: "status ~ 'active in_force inforce current' | (starts_on <= today and expires_on >= today and not gone?)",
      said: 'in_force inforce on_risk',
    },
    gone: { is: "status ~ 'cancelled canceled lapsed' | left_on", said: 'lapsed' },
  },
  events: {
    writing: { verbs: 'write bind incept', date: 'starts_on' },
    renewing: {
      verbs: 'renew renewing up_for_renewal due_for_renewal due_to_renew come_up_for_renewal coming_up_for_renewal',
      date: 'expires_on',
      state: 'live?',
    },
    ending: { verbs: 'cancel lapse lose', nouns: 'cancellation', date: 'left_on?', state: 'gone' },
  },
  metrics: {
    premium_in_force: {
      is: 'sum(premium)',
      where: 'live',
      unit: 'money',
      isBalance: true,
      said: 'in_force_premium book book_of_business book_size',
    },
    lapse_rate: { is: 'given(share(gone), premium)', unit: 'percent', said: 'cancellation_rate' },
    loss_ratio: LOSS_RATIO,
  },
};

const CLAIM: Concept = {
  nouns: 'claim',
  files: 'insurance',
  signs: 'claim policy claimant adjuster loss_date incurred+reserve cause_of_loss',
  shows: 'customer cause amount status',
  roles: {
    ...ROLES,
    amount: { type: 'money', headings: ROLES.incurred_loss.headings },
    paid_amount: {
      type: 'money',
      headings: 'loss_paid paid indemnity_paid settlement',
      said: 'payout',
      verbs: 'pay_out',
    },
    reserve: { type: 'balance', headings: 'reserve outstanding_reserve case_reserve o_s_reserve', said: 'reserve' },
    owner: { type: 'party', headings: 'adjuster handler examiner', said: 'adjuster handler' },
    cause: {
      type: 'text',
      headings: 'cause_of_loss cause peril loss_type incident_type',
      said: 'cause peril loss_type',
    },
    loss_on: { type: 'date', headings: 'loss incident accident' },
    reported_on: { type: 'date', headings: 'reported report filed notified' },
  },
  states: {
    denied: { is: "status ~ 'denied declined rejected repudiated'", said: 'denied declined rejected turned_down' },
    open: { is: "status ~ 'open reopened pending under_review' | not done_on" },
  },
  events: {
    happening: { verbs: 'happen occur', date: 'loss_on' },
    reporting: { verbs: 'report file lodge come_in', date: 'reported_on | date' },
    settling: { verbs: 'settle', date: 'done_on' },
  },
  metrics: {
    severity: { is: 'avg(incurred_loss)', unit: 'money', said: 'claim_severity average_severity' },
    denial_rate: { is: 'share(denied)', unit: 'percent', said: 'rejection_rate' },
    time_to_settle: {
      is: 'avg(days(done_on - reported_on))',
      date: 'done_on',
      said: 'time_to_close days_to_close days_to_settle settlement_time cycle_time take_to_settle take_to_close',
    },
    reporting_lag: { is: 'avg(days(reported_on - loss_on))', date: 'reported_on', said: 'report_lag time_to_report' },
  },
};

export const INSURANCE: Field = { insurance_claim: CLAIM, policy: POLICY };
