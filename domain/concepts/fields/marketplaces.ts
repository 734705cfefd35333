/** Selling through others: the settlements of marketplaces and delivery apps, app stores, and listings. */

import type { Concept, Field } from '../concept.ts';

const SETTLEMENT: Concept = {
  files: 'settlement settlements payouts amazon ebay etsy doordash ubereats grubhub deliveroo',
  signs: `settlement+order payout+order marketplace+fee selling_fee final_value_fee commission+order payout+fee
    promotion+fee payout_date+order`,
  said: 'marketplace platform',
  roles: {
    sales: {
      type: 'money',
      headings: 'product_sales sales_excluding_tax sales_excl_tax item_subtotal subtotal gross_sales sales',
      said: 'sales_before_tax pre_tax_sales',
    },
    proceeds: { type: 'money', headings: 'total_payout net_payout payout net_total net_amount net_proceeds net total' },
    selling_fee: {
      type: 'cost',
      headings:
        'selling_fee marketplace_fee referral_fee final_value_fee final_value_fee_variable commission platform_fee',
    },
    fulfilment_fee: { type: 'cost', headings: 'fba_fee fulfillment_fee fulfilment_fee' },
    other_fee: { type: 'cost', headings: 'other_transaction_fee other_fee final_value_fee_fixed' },
    discount: { type: 'cost', headings: 'promotional_rebate promotions_on_items promotion promo discount' },
    refund: { type: 'cost', headings: 'refunds_including_tax refunds_incl_tax refunds_excluding_tax refund' },
    line_type: { type: 'text', headings: 'type transaction_type' },
    memo: { type: 'text', headings: 'description other_payments_description' },
    fulfilment: { type: 'text', headings: 'fulfillment fulfilment fulfillment_channel' },
    store: { type: 'text', headings: 'store shop restaurant', said: 'store shop restaurant location branch' },
    paid_out_on: { type: 'date', headings: 'payout deposit' },
  },
  states: {
    ordered: { is: "line_type ~ 'order sale'" },
    reversal: { is: "line_type ~ 'refund return'", said: 'returned came_back sent_back', nouns: 'return' },
    transferred: { is: "line_type ~ 'transfer payout disbursement'", nouns: 'payout disbursement' },
    discounted: { is: 'discount > 0', said: 'discounted used_a_promotion used_a_promo used_an_offer' },
    unsettled: { is: 'not paid_out_on', said: 'unsettled not_paid_out not_been_paid_out still_to_be_paid_out' },
    self_fulfilled: {
      is: "fulfilment ~ 'seller merchant mfn'",
      said: 'fbm merchant_fulfilled seller_fulfilled self_fulfilled ship_ourselves shipped_ourselves',
    },
    warehouse_fulfilled: { is: "fulfilment ~ 'amazon afn'", said: 'fba fulfilled_by_amazon' },
    advertising: { is: "memo ~ 'advertising ad ads sponsored promoted'" },
  },
  metrics: {
    net_proceeds: {
      is: 'given(sum(proceeds), selling_fee)',
      where: 'not transferred?',
      unit: 'money',
      said: 'net netted proceeds net_revenue take_home net_after_fees keep kept',
    },
    paid_out: {
      is: 'given(sum(0 - proceeds), transferred) | given(sum(proceeds), paid_out_on)',
      where: 'transferred?',
      unit: 'money',
      said: 'payouts pay_us paid_us pay_out paid_out_to_us disbursed',
    },
    marketplace_fees: {
      is: 'sum(selling_fee + fulfilment_fee? + other_fee?)',
      unit: 'money',
      said: 'total_fees all_fees in_fees cut',
    },
    selling_fees: { is: 'sum(selling_fee)', unit: 'money', said: 'referral_fees commission' },
    fee_rate: {
      is: 'percent(sum(selling_fee + fulfilment_fee? + other_fee?), sum(sales))',
      unit: 'percent',
      said: 'take_rate effective_fee_rate fee_% fee_percentage commission_rate',
    },
    promotions: { is: 'given(sum(discount), selling_fee)', unit: 'money', said: 'promos discounts promo_spend' },
    ad_spend: {
      is: 'sum(0 - proceeds)',
      where: 'advertising',
      unit: 'money',
      said: 'ads advertising_spend spend_on_ads spent_on_ads spend_on_advertising spent_on_advertising ppc',
    },
  },
};

const APP_SALE: Concept = {
  nouns: 'app_sale sale',
  files: 'appstore itunes',
  signs: 'developer_proceeds apple_identifier product_type_identifier currency_of_proceeds customer_price',
  said: 'apple app_store',
  roles: {
    item: { type: 'text', headings: 'title', said: 'app product' },
    quantity: { type: 'quantity', headings: 'units', said: 'download install copy', verbs: 'download install' },
    // Apple gives both of these for one unit.
    unit_proceeds: { type: 'level', headings: 'developer_proceeds' },
    price: { type: 'level', headings: 'customer_price', verbs: 'charge' },
    term_kind: { type: 'text', headings: 'subscription', values: 'new renewal' },
    territory: { type: 'text', headings: 'country_code', said: 'country territory storefront market' },
  },
  states: { reversal: { is: 'given(quantity < 0, unit_proceeds)', said: 'refunded' } },
  metrics: {
    proceeds: {
      is: 'sum(quantity * unit_proceeds)',
      unit: 'money',
      said: 'revenue earnings royalties net_revenue income',
    },
    customer_spend: {
      is: 'given(sum(quantity * price), unit_proceeds)',
      unit: 'money',
      said: 'gross_sales gross_revenue billings customers_pay customers_paid',
    },
    new_subscriptions: { is: 'sum(quantity)', where: "term_kind ~ 'new'", said: 'new_subscribers new_subs' },
    renewals: { is: 'sum(quantity)', where: "term_kind ~ 'renewal'" },
    refunded_units: { is: 'sum(0 - quantity)', where: 'reversal', said: 'refunds returns' },
    refunded_proceeds: {
      is: 'sum(0 - quantity * unit_proceeds)',
      where: 'reversal',
      unit: 'money',
      said: 'refunds_cost refund_amount refund_value',
    },
  },
};

export const MARKETPLACES: Field = {
  marketplace_settlement: SETTLEMENT,
  amazon_settlement: {
    ...SETTLEMENT,
    files: 'amazon',
    signs: 'fba_fee selling_fee promotional_rebate settlement+marketplace gift_wrap_credit product_sales+settlement',
    said: 'amazon seller_central',
  },
  app_sale: APP_SALE,
  play_earning: {
    files: 'play',
    signs: 'merchant_currency buyer_currency buyer_country+sku product_title+hardware',
    said: 'google google_play play_store',
    roles: {
      amount: { type: 'money', headings: 'amount_merchant_currency', said: 'earnings proceeds' },
      item: { type: 'text', headings: 'product_title', said: 'app product' },
      line_type: { type: 'text', headings: 'transaction_type' },
    },
    states: { ordered: { is: "line_type ~ 'charge' and not (line_type ~ 'refund')?", nouns: 'purchase order' } },
  },
  goods_listing: {
    files: 'listing listings',
    signs: 'seller+price condition+price seller+condition',
    shows: 'price status',
    roles: { seller: { type: 'party', headings: 'seller', said: 'seller vendor', verbs: 'list' } },
    states: {
      live: { is: "status ~ 'active live available listed'", said: 'for_sale on_sale available unsold' },
      sold: { is: "status ~ 'sold' | marked('sold')" },
    },
    events: { listing: { verbs: 'list post put_up', date: 'created_on' } },
    metrics: { sell_through: { is: 'share(sold)', unit: 'percent', said: 'sell_through_rate' } },
  },
};
