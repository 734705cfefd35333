/** Subscriptions, and lists of customers that say who has left. */

import type { Concept, Field } from '../concept.ts';

const RECURRING: Concept = {
  roles: {
    monthly_revenue: {
      type: 'money',
      headings: `mrr monthly_recurring_revenue monthly_charge monthly_fee monthly_revenue monthly_amount monthly_bill
        monthly_price monthly_rate`,
      said: 'monthly_bill monthly_fee monthly_charge',
      otherwise: 'annual_revenue / 12',
    },
    annual_revenue: { type: 'money', headings: 'arr annual_recurring_revenue acv annual_contract_value' },
    plan: { type: 'text', headings: 'plan_name plan tier package subscription_type', said: 'plan tier package' },
    interval: {
      type: 'text',
      headings: 'billing_interval interval billing_period_unit billing_cycle billing_frequency billing_period',
      said: 'billing_cycle billing_frequency billing_interval cadence',
    },
    seats: { type: 'quantity', headings: 'seats licenses licences plan_quantity', said: 'seat license licence' },
    source: {
      type: 'text',
      headings: 'signup_source lead_source acquisition_channel source channel',
      said: 'source channel',
      verbs: 'come_from',
    },
    owner: { type: 'party', headings: 'csm success_manager account_owner', said: 'csm account_manager rep' },
    churn_reason: {
      type: 'text',
      headings: 'cancellation_reason cancel_reason churn_reason reason_for_leaving',
      said: `churn_reason cancellation_reason cancel_reason reason_for_leaving reason_for_cancelling why_do_people_cancel
        why_are_people_cancelling why_do_customers_cancel why_do_customers_leave why_do_people_leave`,
    },
    renews_on: {
      type: 'deadline',
      headings: `renewal renews next_renewal next_billing next_bill next_charge next_payment current_period_end
        current_term_end contract_end`,
      said: 'renewal_date next_bill next_payment',
    },
  },
  states: {
    gone: {
      is: `status ~ 'cancelled canceled churned terminated ended inactive lost'
        | marked('churn churned cancelled canceled cancellation exited attrition left')`,
      said: 'churned cancelled canceled lost',
      nouns: 'churner',
    },
    // A subscription that is late in paying, or that will end with its term, still brings in its revenue.
    paying: {
      is: "status ~ 'active past_due non_renewing live current paying' | not gone",
      said: 'paying paid_up retained stayed still_subscribed still_paying',
    },
    trialing: {
      is: "status ~ 'trialing trialling in_trial on_trial' | status ~ 'trial'",
      said: 'trialing trialling on_trial in_trial on_a_trial in_a_trial on_a_free_trial in_their_trial',
    },
    yearly: {
      is: "interval ~ 'year yearly annual annually'",
      said: 'annual yearly billed_yearly billed_annually pay_annually pay_yearly paying_annually',
    },
    monthly: { is: "interval ~ 'month monthly'", said: 'billed_monthly pay_monthly paying_monthly month_to_month' },
  },
  events: {
    ending: {
      verbs: 'cancel churn lose leave left quit unsubscribe',
      nouns: 'cancellation churn',
      date: 'left_on?',
      state: 'gone',
    },
    renewing: {
      verbs: 'renew renewing up_for_renewal due_for_renewal due_to_renew come_up_for_renewal coming_up_for_renewal',
      nouns: 'renewal',
      date: 'renews_on',
      state: 'paying?',
    },
  },
  metrics: {
    mrr: {
      is: 'sum(monthly_revenue)',
      where: 'paying?',
      unit: 'money',
      isBalance: true,
      said: 'monthly_recurring_revenue recurring_revenue monthly_revenue',
    },
    arr: {
      is: 'sum(annual_revenue | monthly_revenue * 12)',
      where: 'paying?',
      unit: 'money',
      isBalance: true,
      said: 'annual_recurring_revenue annualized_revenue annualised_revenue run_rate annual_run_rate',
    },
    churned_mrr: {
      is: 'sum(monthly_revenue)',
      where: 'gone',
      date: 'left_on',
      unit: 'money',
      said: 'lost_mrr mrr_lost mrr_churned cancelled_mrr canceled_mrr churned_revenue lost_revenue',
    },
    arpu: {
      is: 'avg(monthly_revenue)',
      where: 'paying?',
      unit: 'money',
      said: 'arpa arpc average_revenue_per_user average_revenue_per_account',
    },
    churn_rate: {
      is: 'share(gone)',
      date: 'left_on | starts_on | created_on',
      unit: 'percent',
      isBalance: true,
      said: 'churn_% churn_percentage logo_churn customer_churn attrition_rate cancellation_rate',
    },
    retention_rate: {
      is: 'share(not gone)',
      date: 'left_on | starts_on | created_on',
      unit: 'percent',
      isBalance: true,
      said: 'retention logo_retention customer_retention',
    },
  },
};

/** What is charged at each interval, brought to a month. */
const BY_INTERVAL = `(sum(charge, monthly) + (sum(charge, yearly) / 12)? + (sum(charge, quarterly) / 3)?
  + (sum(charge, weekly) * 52 / 12)?)`;

const SUBSCRIPTION: Concept = {
  nouns: 'subscription sub',
  files: 'chargebee recurly billing mrr zuora paddle chartmogul baremetrics recharge',
  signs:
    'subscription plan mrr trial current_period renewal billing_interval arr next_billing billing_cycle plan+cancel',
  said: 'subscriber',
  shows: 'customer plan monthly_revenue status',
  roles: {
    ...RECURRING.roles,
    amount: { type: 'money', headings: 'mrr monthly_recurring_revenue arr annual_recurring_revenue' },
    customer: {
      type: 'party',
      headings: 'customer_name customer_company company account_name subscriber customer_email',
      said: 'customer account client company',
    },
    charge: {
      type: 'money',
      headings: 'recurring_amount plan_amount amount',
      otherwise: 'price * (seats | quantity) | price',
    },
    trial_starts_on: { type: 'date', headings: 'trial_start trial_started' },
    trial_ends_on: { type: 'deadline', headings: 'trial_end trial_expiry', said: 'end_of_trial' },
    activated_on: { type: 'date', headings: 'activated activation converted' },
  },
  states: {
    ...RECURRING.states,
    quarterly: { is: "interval ~ 'quarter quarterly'" },
    weekly: { is: "interval ~ 'week weekly'" },
    converted: { is: 'activated_on and trial_starts_on <= today', said: 'converted converted_to_paid' },
    behind: {
      is: "status ~ 'past_due unpaid dunning overdue delinquent' | debt > 0",
      said: 'in_dunning past_due overdue delinquent behind_on_payment',
    },
    leaving: {
      is: "marked('cancel_at_period_end') | status ~ 'non_renewing pending_cancellation pending_cancel'",
      said: 'not_renewing set_to_cancel scheduled_to_cancel about_to_cancel',
    },
  },
  events: {
    ...RECURRING.events,
    joining: {
      verbs: 'subscribe sign_up',
      nouns: 'signup sign_up new_subscriber',
      date: 'joined_on | created_on | starts_on',
    },
    converting: { verbs: 'convert convert_to_paid go_paid', nouns: 'conversion', date: 'activated_on' },
  },
  metrics: {
    ...RECURRING.metrics,
    mrr: { ...RECURRING.metrics?.mrr, is: `sum(monthly_revenue) | ${BY_INTERVAL}` },
    arr: {
      ...RECURRING.metrics?.arr,
      is: `sum(annual_revenue | monthly_revenue * 12) | ${BY_INTERVAL} * 12`,
    },
    new_mrr: {
      is: 'given(sum(monthly_revenue), activated_on | starts_on | created_on)',
      where: 'activated_on?',
      date: 'activated_on | starts_on | created_on',
      unit: 'money',
      said: 'mrr_added new_business_mrr',
    },
    trial_conversion_rate: {
      is: 'share(activated_on)',
      where: 'trial_starts_on <= today and not trialing?',
      date: 'trial_starts_on',
      unit: 'percent',
      said: 'trial_conversion conversion_rate trial_to_paid trial_to_paid_rate trial_to_paid_conversion',
    },
    customer_lifetime: {
      is: 'avg(days(left_on - (activated_on | starts_on | created_on)))',
      date: 'left_on',
      said: 'lifetime time_to_churn time_to_cancel subscription_length',
    },
  },
};

export const SUBSCRIPTIONS: Field = {
  subscription: SUBSCRIPTION,
  customer: {
    ...RECURRING,
    nouns: 'customer subscriber subs account client person user',
    files: 'churn telco',
    signs: 'tenure churn contract monthly_charges lifetime_value total_spent exited+balance total_orders',
    roles: {
      ...RECURRING.roles,
      tenure: {
        type: 'level',
        headings: 'tenure tenure_months tenure_in_months months_on_book account_length',
        said: 'time_with_us months_with_us',
        verbs: 'been_with_us stay',
      },
      lifetime_value: {
        type: 'money',
        headings: 'lifetime_value ltv clv cltv total_spent total_spend lifetime_spend total_charges',
        said: 'lifetime_value ltv clv lifetime_spend lifetime_revenue',
      },
      order_count: { type: 'quantity', headings: 'total_orders orders purchases', said: 'purchase' },
      last_order_on: { type: 'date', headings: 'last_order last_purchase', verbs: 'last_order last_buy' },
    },
    states: {
      ...RECURRING.states,
      repeating: { is: 'order_count > 1', said: 'repeat returning' },
      one_off: { is: 'order_count = 1', said: 'one_time one_off' },
    },
    metrics: {
      ...RECURRING.metrics,
      churn_rate: {
        is: 'share(gone)',
        date: 'left_on?',
        unit: 'percent',
        said: 'churn churn_% churn_percentage attrition_rate',
      },
      repeat_rate: {
        is: 'share(repeating, count(order_count > 0))',
        unit: 'percent',
        said: 'repeat_customer_rate repeat_purchase_rate returning_customer_rate',
      },
    },
  },
};
