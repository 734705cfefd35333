/** Orders, tills, returns and reviews. */

import type { Concept, Field } from '../concept.ts';

/** A row is one order only if it says who bought or how. Otherwise it may be a day's takings. */
const SINGLE = 'customer | status | payment_method';
const ORDERS = `(given(count(), ${SINGLE}) | sum(order_count) | given(count(), owner))`;

const SELLING: Concept = {
  roles: {
    customer: {
      type: 'party',
      headings: 'customer_name buyer_name buyer_username client_name billing_name bill_to_name',
      said: 'customer buyer client shopper purchaser',
    },
    item: {
      type: 'text',
      headings: `item_name product_name product_title item_title lineitem_name line_item_name item product
        product_service menu_item item_description product_description`,
      said: 'product item',
    },
    category: {
      type: 'text',
      headings: 'category product_category item_category product_type product_group product_line menu_group',
      said: 'category product_line product_group product_type range',
    },
    variant: {
      type: 'text',
      headings: 'variant variant_title variation price_point',
      said: 'variant variation option',
    },
    modifier: { type: 'text', headings: 'modifier modifiers_applied add_on', said: 'add_on addon extra modifier' },
    quantity: {
      type: 'quantity',
      headings:
        'quantity lineitem_quantity line_item_quantity quantity_ordered quantity_purchased units_ordered items_sold',
      said: 'unit piece',
      verbs: 'shift move',
    },
    price: {
      type: 'level',
      headings: 'unit_price lineitem_price line_item_price item_price sales_price',
      verbs: 'charge',
    },
    order_count: { type: 'quantity', headings: 'orders transactions receipts tickets checks sales_count' },
    // A marketplace's Total is what is left after its fees.
    product_sales: { type: 'money', headings: 'product_sales' },
    subtotal: { type: 'money', headings: 'subtotal net_sales product_sales' },
    order_total: {
      type: 'money',
      headings: 'order_total_amount order_total grand_total order_value transaction_value sale_value total total_price',
    },
    net_sales: { type: 'money', headings: 'net_sales net_revenue', said: 'net_revenue net_takings' },
    discount: {
      type: 'cost',
      headings: 'discount_amount discount cart_discount promotion promo coupon_amount',
      said: 'markdown',
      verbs: 'give_away knock_off',
    },
    coupon: {
      type: 'text',
      headings: 'discount_code coupon_code promo_code voucher_code coupon voucher',
      said: 'coupon promo voucher promo_code coupon_code discount_code voucher_code',
    },
    postage: {
      type: 'cost',
      headings: `shipping shipping_cost shipping_fee shipping_price shipping_charge postage freight delivery_fee
        delivery_charge shipping_and_handling`,
      said: 'postage freight shipping_fee shipping_charge shipping_cost delivery_fee delivery_charge',
      verbs: 'pay_for_shipping charge_for_shipping pay_for_delivery charge_for_delivery',
    },
    tax: {
      type: 'cost',
      headings: 'tax taxes',
      said: 'tax vat gst sales_tax tax_collected vat_collected sales_tax_collected',
    },
    tip: { type: 'money', headings: 'tip gratuity', said: 'tip gratuity', verbs: 'tip' },
    store: {
      type: 'text',
      headings: 'store shop branch outlet location site restaurant',
      said: 'store shop branch outlet location site restaurant',
    },
    channel: {
      type: 'text',
      headings: 'sales_channel order_channel channel order_source source platform marketplace',
      said: 'channel sales_channel source',
      verbs: 'come_from come_through',
    },
    owner: {
      type: 'party',
      headings: 'sales_rep salesperson cashier server employee staff staff_member team_member sold_by served_by',
      said: 'rep salesperson cashier server staff staff_member team_member',
      verbs: 'ring_up ring serve',
    },
    payment_method: {
      type: 'text',
      headings: 'payment_method tender tender_type payment_type payment_mode payment_gateway',
      said: 'payment_method payment_type tender gateway',
      verbs: 'pay_by pay_with',
    },
    ordered_on: { type: 'date', headings: 'order ordered placed sale purchase sold created' },
    refunded_on: { type: 'date', headings: 'refunded refund' },
    line_type: { type: 'text', headings: 'event_type transaction_type type' },
  },
  states: {
    cancelled: {
      is: "status ~ 'cancelled canceled' | marked('cancelled canceled cancellation')",
      said: 'cancelled canceled',
    },
    counted: { is: "not (void or marked('cancelled canceled cancellation voided'))" },
    selling: { is: "counted? and not (line_type ~ 'withdrawal transfer payout fee adjustment conversion')?" },
    reversal: {
      is: "line_type ~ 'refund refunds return returns credit_memo credit_note'",
      nouns: 'credit credit_note credit_memo',
    },
    refunded: {
      is: "refund > 0 | status ~ 'refunded refund partially_refunded' | marked('refunded') | reversal",
      said: 'refunded',
    },
    returned: { is: "marked('returned return') | status ~ 'returned'", said: 'returned sent_back came_back' },
    discounted: {
      is: 'discount > 0 | coupon',
      said: 'discounted on_sale on_promotion used_a_discount used_a_promotion used_a_promo',
    },
    with_coupon: {
      is: 'coupon',
      said: 'used_a_code used_a_coupon used_a_voucher used_a_promo_code used_a_discount_code',
    },
  },
  events: {
    ordering: { verbs: 'place come_in receive book', date: 'ordered_on | date' },
    cancelling: { verbs: 'cancel', nouns: 'cancellation', date: 'left_on | ordered_on | date', state: 'cancelled' },
    refunding: { verbs: 'refund', nouns: 'refund', date: 'refunded_on | ordered_on | date', state: 'refunded' },
  },
  metrics: {
    average_order_value: {
      is: `sum(product_sales) / ${ORDERS} | given(avg(order_total), ${SINGLE}) | sum(net_sales | amount) / ${ORDERS}`,
      where: 'selling?',
      unit: 'money',
      said: `aov avg_order_value average_basket average_basket_value basket_value basket_size average_basket_size
        average_ticket avg_ticket average_ticket_size ticket_size average_check check_average average_cart cart_value
        average_transaction_value atv`,
    },
    items_per_order: {
      is: `sum(quantity) / ${ORDERS}`,
      where: 'selling?',
      said: 'units_per_order units_per_transaction upt items_per_basket basket_size average_basket_size',
    },
    average_selling_price: {
      is: 'sum(product_sales | net_sales | amount) / sum(quantity)',
      where: 'selling?',
      unit: 'money',
      said: 'asp average_unit_retail aur',
    },
    revenue_per_customer: {
      is: 'sum(order_total | amount) / distinct(customer)',
      where: 'selling?',
      unit: 'money',
      said: 'average_lifetime_value average_ltv average_clv',
    },
    net_revenue: {
      is: 'sum(net_sales) | given(sum(order_total | amount) - sum(refund)?, refund)',
      where: 'counted?',
      unit: 'money',
      said: 'net_sales sales_after_refunds revenue_after_refunds sales_net_of_refunds revenue_net_of_refunds',
    },
    sales_before_tax: {
      is: 'given(sum(subtotal), tax)',
      where: 'counted?',
      unit: 'money',
      said: 'pre_tax_sales revenue_before_tax sales_ex_tax sales_ex_vat sales_ex_gst sales_excluding_tax sales_excluding_vat',
    },
    refund_rate: { is: 'given(share(refunded), amount)', unit: 'percent', said: 'refund_% refund_percentage' },
    refund_rate_by_value: {
      is: 'percent(sum(refund), sum(order_total | amount))',
      unit: 'percent',
      said: 'refund_rate',
    },
    return_rate: { is: 'given(share(returned), amount)', unit: 'percent', said: 'returns_rate return_%' },
    cancellation_rate: { is: 'share(cancelled)', unit: 'percent', said: 'cancel_rate' },
    markup: { is: 'percent(sum(profit), sum(cost))', where: 'counted?', unit: 'percent', said: 'mark_up' },
  },
};

const ORDER: Concept = {
  nouns: 'order sale',
  files: 'shopify woocommerce etsy amazon ebay magento bigcommerce squarespace',
  signs: `order fulfillment shipping subtotal billing discount_code buyer order_date+customer order_status order_total
    order+ship_date order+quantity+product`,
  shows: 'customer amount ordered_on',
  roles: {
    ...SELLING.roles,
    status: { type: 'text', headings: 'status financial_status payment_status' },
    fulfilment: {
      type: 'text',
      headings: 'fulfillment_status fulfilment_status shipping_status shipment_status delivery_status',
    },
    shipping_method: {
      type: 'text',
      headings: 'shipping_method ship_mode ship_via delivery_method shipping_service ship_service_level',
      said: 'delivery shipping_method shipping_option delivery_method delivery_option',
    },
    destination: {
      type: 'text',
      headings: 'shipping_country ship_country ship_to_country delivery_country',
      said: 'destination',
      verbs: 'ship_to send_to deliver_to',
    },
    backlog_quantity: { type: 'quantity', headings: 'backordered backorder back_order', said: 'backordered_units' },
    shipped_on: { type: 'date', headings: 'shipped ship dispatched dispatch despatched fulfilled' },
    delivered_on: { type: 'date', headings: 'delivered delivery' },
  },
  states: {
    ...SELLING.states,
    unshipped: {
      is: `(fulfilment ~ 'unfulfilled unshipped not_shipped partial partially_fulfilled pending'
        | status ~ 'unfulfilled unshipped processing open backordered on_hold awaiting_shipment awaiting_fulfillment'
        | not shipped_on)
        and not (marked('cancelled canceled') or status ~ 'refunded')?
        and not given(void, not shipped_on)?`,
      said: `unshipped unfulfilled undispatched still_to_ship left_to_ship yet_to_ship waiting_to_ship need_to_ship
        need_shipping need_to_be_shipped waiting_to_be_shipped need_to_go_out needs_to_go_out still_to_go_out
        waiting_to_go_out awaiting_shipment awaiting_dispatch need_fulfilling need_to_be_fulfilled`,
    },
    open: { is: 'unshipped' },
    unpaid: {
      is: `given(status ~ 'unpaid pending authorized awaiting_payment partially_paid', status ~ 'paid') | debt > 0
        | (not marked('paid') and counted?)`,
    },
    backordered: {
      is: "status ~ 'backordered backorder back_order' | backlog_quantity > 0",
      said: 'backordered on_backorder on_back_order waiting_on_a_backorder',
      nouns: 'backorder back_order',
    },
    shipped_free: { is: 'postage = 0', said: 'free_shipping free_delivery free_postage shipped_free' },
  },
  events: {
    ...SELLING.events,
    shipping: { verbs: 'ship send send_out dispatch despatch fulfil fulfill go_out', date: 'shipped_on' },
    delivering: { verbs: 'deliver arrive', date: 'delivered_on' },
  },
  metrics: {
    ...SELLING.metrics,
    time_to_ship: {
      is: 'avg(days(shipped_on - ordered_on))',
      date: 'ordered_on',
      said: `days_to_ship shipping_time ship_time fulfillment_time fulfilment_time time_to_fulfil time_to_fulfill
        handling_time dispatch_time time_to_dispatch processing_time`,
    },
  },
};

export const SHOPS: Field = {
  order: ORDER,
  line: { nouns: 'line line_item', signs: 'line unit_price' },
  sale: {
    ...SELLING,
    nouns: 'sale transaction',
    files: 'pos till retail takings square toast clover lightspeed zettle sumup',
    signs: `quantity unit_price receipt cashier register gross_sales net_sales store units_sold sales+product
      revenue+product tender dining_option quantity+unit_price+payment`,
    shows: 'item customer amount',
  },
  return: {
    nouns: 'return rma',
    files: 'returns',
    signs: 'rma return_reason restock return_date+order quantity_returned',
    shows: 'item return_reason refund',
    roles: {
      item: { type: 'text', headings: 'product_name item_name product item', said: 'product item' },
      quantity: { type: 'quantity', headings: 'quantity_returned return_quantity', said: 'unit' },
      return_reason: { type: 'text', headings: 'return_reason reason', said: 'reason cause' },
      returned_on: { type: 'date', headings: 'return returned return_request requested' },
    },
    events: { returning: { verbs: 'return send_back come_back bring_back', date: 'returned_on | date' } },
  },
  review: {
    nouns: 'review rating',
    files: 'trustpilot feedback yelp tripadvisor yotpo',
    signs: 'review rating stars reviewer verified',
    shows: 'rating review_text',
    roles: {
      rating: { type: 'level', headings: 'star_rating rating stars review_stars score', said: 'score star_rating' },
      review_text: {
        type: 'text',
        headings: 'review_text review_content review_body body comment content text',
        said: 'comment feedback',
      },
      customer: { type: 'party', headings: 'reviewer author', said: 'reviewer customer author' },
      reply: { type: 'text', headings: 'reply response company_reply owner_response developer_reply' },
    },
    states: {
      critical: { is: 'rating <= 2', said: 'bad negative poor' },
      favourable: { is: 'rating >= 4', said: 'good positive' },
      answered: { is: "marked('replied responded reply') | reply", said: 'answered replied_to responded_to' },
      unanswered: { is: 'not answered', said: 'unanswered need_a_reply need_a_response' },
    },
    events: { reviewing: { verbs: 'leave left write post receive', date: 'date' } },
  },
};
