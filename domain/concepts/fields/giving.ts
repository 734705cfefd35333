/** Donations, donors and grants. */

import type { Field, RoleConcept } from '../concept.ts';

const DONOR: RoleConcept = {
  type: 'party',
  headings: 'donor constituent supporter contributor giver contact',
  said: 'donor giver supporter contributor',
};

export const GIVING: Field = {
  donation: {
    nouns: 'donation gift contribution',
    files: 'giving fundraising donations gifts donorbox bloomerang justgiving givebutter',
    signs: 'donor fund appeal gift pledge donation gift_date gift_amount constituent gift_aid tribute',
    shows: 'customer amount given_on',
    roles: {
      customer: DONOR,
      donor_key: {
        type: 'party',
        headings: 'donor_id constituent_id supporter_id donor_number donor_email donor email',
      },
      amount: {
        type: 'money',
        headings: 'gift_amount donation_amount amount donation gift contribution gross',
        said: 'gift_size donation_size',
      },
      fee: { type: 'cost', headings: 'fee processing_fee transaction_fee platform_fee' },
      appeal: { type: 'text', headings: 'appeal campaign', said: 'appeal campaign drive fundraiser' },
      fund: { type: 'text', headings: 'fund designation purpose restriction', said: 'fund designation cause' },
      frequency: {
        type: 'text',
        headings: 'frequency recurrence gift_type donation_type interval',
        values: 'monthly one_off one_time recurring',
      },
      given_on: { type: 'date', headings: 'gift donation donated received contribution date' },
    },
    states: {
      counted: {
        is: "not status ~ 'failed refunded cancelled canceled declined reversed void pledged pending written_off'",
      },
      regular: {
        is: "frequency ~ 'monthly recurring regular weekly quarterly annual yearly' | marked('recurring')",
        said: 'regular recurring sustaining',
      },
      one_off: { is: 'not regular', said: 'one_off one_time single' },
      pledged: { is: "status ~ 'pledged pledge' | frequency ~ 'pledge'", nouns: 'pledge' },
      thanked: { is: "marked('acknowledged thanked thank_you')", said: 'thanked' },
      unthanked: { is: 'not thanked', said: 'unthanked unacknowledged need_thanking needs_thanking need_a_thank_you' },
      gift_aided: { is: "marked('gift_aid')", said: 'gift_aided gift_aid_eligible eligible_for_gift_aid' },
    },
    events: { giving: { verbs: 'give donate contribute receive come_in', date: 'given_on?', state: 'counted?' } },
    metrics: {
      amount_raised: {
        is: 'sum(amount)',
        where: 'counted?',
        date: 'given_on',
        unit: 'money',
        said: 'raise raised income revenue giving total_raised funds_raised money_raised fundraising_total',
      },
      net_raised: {
        is: 'sum(amount - fee?)',
        where: 'given(counted?, fee)',
        date: 'given_on',
        unit: 'money',
        said: 'net_income net_giving net_revenue income_after_fees',
      },
      average_gift: {
        is: 'avg(amount)',
        where: 'counted?',
        date: 'given_on',
        unit: 'money',
        said: 'average_donation avg_gift avg_donation',
      },
      donor_count: { is: 'distinct(donor_key)', where: 'counted?', date: 'given_on', said: 'unique_donors' },
    },
  },
  donor: {
    nouns: 'donor supporter constituent giver person',
    files: 'donors supporters',
    signs: 'lifetime_giving total_giving total_donated last_gift first_gift largest_gift last_donation first_donation',
    shows: 'amount last_gave_on',
    roles: {
      amount: {
        type: 'money',
        headings: 'lifetime_giving total_giving total_donated total_given lifetime_amount total_gifts total_donations',
        said: 'lifetime_giving lifetime_value giving',
        verbs: 'give donate',
      },
      joined_on: { type: 'date', headings: 'first_gift first_donation' },
      last_gave_on: { type: 'date', headings: 'last_gift last_donation latest_gift', verbs: 'last_give last_gave' },
    },
    states: { lapsed: { is: "status ~ 'lapsed' | last_gave_on < today - 365", said: 'lapsed' } },
  },
  grant: {
    nouns: 'grant award',
    files: 'grants funding',
    signs:
      'amount_awarded award_date grantee funder grant_programme grant_program amount_requested+awarded recipient+award',
    shows: 'grantee amount awarded_on',
    roles: {
      amount: {
        type: 'money',
        headings: 'amount_awarded award_amount grant_amount awarded amount_approved amount',
        said: 'funding grant_size award_size',
        verbs: 'award grant give give_out go_to',
      },
      asked_for: {
        type: 'money',
        headings: 'amount_applied_for amount_requested requested ask',
        said: 'ask request',
        verbs: 'ask_for apply_for request',
      },
      paid_amount: {
        type: 'money',
        headings: 'amount_disbursed disbursed amount_paid paid_to_date',
        said: 'disbursement',
        verbs: 'pay_out disburse',
      },
      grantee: {
        type: 'party',
        headings: 'grantee recipient recipient_org recipient_organization organisation organization applicant',
        said: 'grantee recipient charity nonprofit organisation organization org group',
      },
      funder: { type: 'party', headings: 'funder funding_org grantor foundation sponsor', said: 'funder grantor' },
      scheme: {
        type: 'text',
        headings: 'programme program grant_programme grant_program scheme fund',
        said: 'programme program scheme fund funding_stream',
      },
      area_served: {
        type: 'text',
        headings: 'beneficiary_location area_of_benefit area_served geographic_area',
        said: 'area area_of_benefit area_served',
      },
      theme: { type: 'text', headings: 'theme focus_area classification cause sector', said: 'theme cause focus_area' },
      awarded_on: { type: 'date', headings: 'award awarded decision approved approval' },
    },
    states: {
      granted: { is: "status ~ 'awarded approved funded successful won'", said: 'successful' },
      refused: { is: "status ~ 'declined rejected unsuccessful denied'", said: 'unsuccessful turned_down' },
      part_funded: {
        is: 'amount < asked_for',
        said: 'part_funded partly_funded partially_funded less_than_they_asked_for less_than_requested',
      },
    },
    events: { awarding: { verbs: 'award funded make give approve', date: 'awarded_on?', state: 'granted?' } },
    metrics: {
      success_rate: {
        is: 'share(granted, count(granted or refused))',
        unit: 'percent',
        said: 'approval_rate win_rate',
      },
      undisbursed: {
        is: 'sum(amount - paid_amount?)',
        where: 'given(granted?, paid_amount)',
        unit: 'money',
        isBalance: true,
        said: 'left_to_pay still_to_pay outstanding_commitments unpaid_commitments',
      },
    },
  },
};
