/** Cloud costs: the billing exports of AWS, Azure and Google Cloud, and the FOCUS format that they share. */

import type { Concept, Field } from '../concept.ts';

const BILL: Concept = {
  shows: 'date service amount',
  roles: {
    amount: {
      type: 'money',
      headings: `total_cost billed_cost unblended_cost line_item_unblended_cost cost_in_billing_currency pre_tax_cost
        cost`,
      said: 'cloud_spend cloud_cost cloud_bill hosting_cost infrastructure_cost infra_cost infra_spend',
    },
    amortised_cost: {
      type: 'money',
      headings: 'amortized_cost amortised_cost effective_cost',
      said: 'amortized_cost amortised_cost effective_cost',
    },
    list_cost: {
      type: 'money',
      headings: 'list_cost public_on_demand_cost pricing_public_on_demand_cost cost_at_list',
    },
    service: {
      type: 'text',
      headings: 'service service_description product_name line_item_product_code product_code meter_category',
      said: 'service product',
    },
    cloud_account: {
      type: 'text',
      headings: 'linked_account sub_account usage_account line_item_usage_account_id account subscription project',
      said: 'account',
    },
    region: { type: 'text', headings: 'region product_region resource_location location', said: 'region' },
    resource: { type: 'text', headings: 'resource resource_id line_item_resource_id instance_id', said: 'resource' },
    environment: { type: 'text', headings: 'environment tag_environment user_environment', said: 'environment env' },
    team: { type: 'text', headings: 'team tag_team user_team cost_center', said: 'team' },
    type: { type: 'text', headings: 'charge_category charge_type line_item_type record_type cost_type' },
    quantity: {
      type: 'quantity',
      headings: 'usage_amount usage_quantity consumed_quantity line_item_usage_amount',
      said: 'usage consumption',
    },
  },
  states: { untagged: { is: 'not (team | environment)', said: 'untagged unallocated' } },
  events: { charging: { verbs: 'incur run_up rack_up', date: 'date' } },
  metrics: {
    savings_on_list: {
      is: 'sum(list_cost) - sum(amortised_cost | amount)',
      unit: 'money',
      said: 'savings',
    },
    effective_savings_rate: {
      is: 'percent(sum(list_cost) - sum(amortised_cost | amount), sum(list_cost))',
      unit: 'percent',
      said: 'esr savings_rate',
    },
  },
};

export const CLOUD: Field = {
  aws_cost: {
    ...BILL,
    // Cost Explorer calls each download costs.csv.
    files: 'aws costs',
    signs: `unblended blended_cost usage_type linked_account line_item_usage ec2 s3 rds lambda cloudwatch cloud_watch
      cloudfront cloud_front dynamo vpc relational_database_service service+cost`,
    said: 'aws amazon_web_services cloud hosting',
  },
  azure_cost: {
    ...BILL,
    files: 'azure',
    signs: 'meter_category resource_group cost_in_billing_currency consumed_service pre_tax_cost service+cost',
    said: 'azure cloud hosting',
  },
  google_cloud_cost: {
    ...BILL,
    files: 'gcp',
    signs: 'service_description+sku_description billing_account+sku_id unrounded_cost usage_unit service+cost',
    said: 'gcp google_cloud cloud hosting',
  },
  cloud_cost: {
    ...BILL,
    files: 'cloud finops',
    signs: 'billed_cost effective_cost charge_category charge_period service+cost resource+region+cost',
    said: 'cloud hosting',
  },
};
