/** What any table may have. A particular concept that defines one of these names goes before it. */

import type { Concept } from './concept.ts';
import { ENDINGS } from './states.ts';

const FINISHED = 'closed complete completed done finished resolved solved delivered won merged fulfilled returned';
const ABANDONED = 'cancelled canceled void voided lost rejected abandoned withdrawn wont_do wont_fix duplicate';

export const GENERAL: Concept = {
  roles: {
    status: { type: 'text', headings: 'status state stage' },
    outcome: { type: 'text', headings: 'outcome result resolution disposition' },
    type: { type: 'text', headings: 'type kind' },
    owner: {
      type: 'party',
      headings: 'assignee assigned_to owner agent rep sales_rep salesperson account_manager responsible handler',
      verbs: 'work_on look_after handle own',
    },
    customer: {
      type: 'party',
      headings: 'customer client buyer purchaser bill_to sold_to',
      said: 'customer buyer',
      verbs: 'sell_to',
    },
    supplier: {
      type: 'party',
      headings: 'supplier vendor payee merchant paid_to',
      said: 'supplier vendor',
      verbs: 'buy_from supply pay_to',
    },
    item: { type: 'text', headings: 'item product description' },
    quantity: { type: 'quantity', headings: 'quantity units units_sold quantity_sold' },
    price: {
      type: 'level',
      headings: 'unit_price price sell_price selling_price retail_price price_each unit_amount list_price',
      said: 'selling_price sale_price',
      verbs: 'charge_for sell_for go_for',
    },
    unit_cost: { type: 'level', headings: 'unit_cost cost_price cost_per_item cost_per_unit cost_each purchase_price' },
    cost: {
      type: 'cost',
      headings: 'cogs cost_of_goods_sold cost_of_goods cost_of_sales extended_cost cost',
      said: 'cogs cost_of_goods_sold cost_of_goods cost_of_sales',
      otherwise: 'quantity * (unit_cost | linked(unit_cost))',
    },
    profit: { type: 'money', headings: 'gross_profit profit margin gross_margin', otherwise: 'takings - cost' },
    net_result: { type: 'money', headings: 'net_profit net_income' },
    discount: { type: 'cost', headings: 'discount' },
    tax: { type: 'cost', headings: 'tax vat gst sales_tax' },
    fee: { type: 'cost', headings: 'fee' },
    subtotal: {
      type: 'money',
      headings: 'subtotal sub_total line_subtotal ex_vat ex_tax ex_gst excl_vat excl_tax excluding_tax before_tax',
    },
    grand_total: {
      type: 'money',
      headings: 'grand_total inc_vat incl_vat inc_tax incl_tax inc_gst including_tax gross total line_total',
    },
    province: { type: 'text', headings: 'shipping_province billing_province province', said: 'state' },
    channel: {
      type: 'text',
      headings: 'channel',
      values: 'email chat phone web sms social whatsapp online in_store organic paid_search',
      said: 'channel',
    },
    payment_method: {
      type: 'text',
      headings: 'payment_method payment_type payment_mode tender',
      values:
        'cash card cheque check visa mastercard bank_transfer ach wire wire_transfer paypal credit_card direct_debit',
      said: 'payment_method payment_type method',
      verbs: 'pay_by pay_with pay_us pay',
    },
    reason: {
      type: 'text',
      headings: 'reason cause why failure_type failure_code failure_message',
      said: 'reason cause',
    },
    refund: { type: 'cost', headings: 'refunded refund' },
    paid_amount: { type: 'money', headings: 'amount_paid paid received' },
    debt: {
      type: 'balance',
      headings: `amount_due balance_due owed owing outstanding arrears open_balance open_amount unpaid debt dues_owed
        remaining_balance remaining_amount invoice_balance loan_balance principal_balance total_due total_dues`,
      otherwise: 'given(balance, due_on | paid_amount)',
    },
    balance: { type: 'balance', headings: 'balance running_balance' },
    budget: { type: 'money', headings: 'budget budgeted' },
    actual: { type: 'money', headings: 'actual spent' },
    stock: {
      type: 'stock',
      headings: 'on_hand in_stock stock stock_level inventory_quantity inventory available soh',
      said: 'stock_level',
    },
    reorder_level: {
      type: 'level',
      headings: `reorder_level reorder_point reorder_threshold reorder_at re_order_level re_order_point minimum_stock
        minimum_level safety_stock par par_level`,
    },
    stock_worth: { type: 'balance', headings: 'stock_value inventory_value' },
    rating: { type: 'level', headings: 'rating stars csat satisfaction', said: 'stars', verbs: 'rate' },
    created_on: { type: 'date', headings: 'created create creation opened raised submitted' },
    joined_on: { type: 'date', headings: 'joined join signup signed_up registered registration member_since' },
    left_on: {
      type: 'date',
      headings: 'left leaving exit termination terminated churned churn cancelled canceled cancellation lost',
    },
    starts_on: { type: 'date', headings: 'start started from begin valid_from effective' },
    ends_on: { type: 'date', headings: 'end to until finish valid_to' },
    due_on: {
      type: 'deadline',
      headings:
        'due deadline due_by promised promise promised_by promised_delivery eta expected_delivery target expected',
      said: 'due_in deadline',
    },
    expires_on: {
      type: 'deadline',
      headings: 'expiry expiration expires valid_until best_before use_by',
      verbs: 'expire run_out lapse',
    },
    done_on: {
      type: 'date',
      headings:
        'delivered completed completion resolved solved closed finished done fixed received receipt paid shipped',
    },
  },
  identities: ['amount = quantity * price'],
  states: {
    removed: { is: "marked('deleted discarded trashed')" },
    unreal: { is: "flagged('test dummy sandbox')" },
    void: { is: "status ~ 'cancelled canceled void voided failed declined rejected draft abandoned'" },
    counted: { is: "status ~ 'won' | not void" },
    done: {
      is: `status ~ '${FINISHED}' | marked('${FINISHED} completion')`,
      said: 'done completed finished resolved closed sorted dealt_with wrapped_up closed_out',
    },
    owed: {
      is: `given(status ~ 'unpaid outstanding overdue sent due awaiting_payment open authorised
        authorized viewed payment_due partial partially_paid part_paid past_due issued', status ~ 'paid settled')`,
    },
    open: {
      is: `owed | not (status ~ '${FINISHED} ${ABANDONED} paid received' or marked('${FINISHED} ${ABANDONED} completion paid received'))`,
      said: `open outstanding unresolved unsolved in_play unfinished incomplete ongoing pending still_out out_on_loan
        not_closed not_resolved not_done not_finished working_on on_their_plate left_on left_in left_to_do
        not_back not_yet_back still_to_do not_yet_done`,
      nouns: 'backlog',
    },
    unpaid: {
      is: "debt > 0 | owed | not marked('paid settled') | given(not status ~ 'paid settled', status ~ 'pending unpaid')",
      said: 'unpaid not_paid not_yet_paid',
    },
    owing: {
      is: 'unpaid',
      said: `owe owes owing owe_money owes_money owe_us owes_us owe_us_money owes_us_money in_arrears in_debt behind
        behind_on_rent delinquent`,
    },
    sent_back: { is: 'given(seen(quantity < 0), price | amount)', said: 'returned', nouns: 'return' },
    overdrawn: { is: 'balance < 0', said: 'overdrawn in_overdraft' },
    overdue: {
      is: '(due_on | expires_on) < today and (debt > 0 | open?)',
      said: 'overdue past_due running_late late behind_schedule past_their_due_date past_the_due_date past_deadline',
    },
    late: { is: 'done_on > due_on', said: 'late' },
    on_time: { is: 'done_on <= due_on', said: 'on_time in_time' },
    early: { is: 'done_on < due_on', said: 'early' },
    expired: { is: '(expires_on | ends_on) < today', said: 'expired lapsed ended run_out ran_out out_of_date' },
    valid: { is: '(expires_on | ends_on) >= today', said: 'in_date valid unexpired' },
    gone: {
      is: `marked('${ENDINGS}') | status ~ '${ENDINGS}'`,
      said: 'former gone departed',
      nouns: 'leaver',
    },
    live: {
      is: `status ~ 'active live current employed ongoing in_progress in_process running enrolled subscribed enabled'
        | marked('active live current employed enrolled subscribed enabled') | not marked('${ENDINGS}')
        | (starts_on <= today and not ends_on < today)`,
      said: `current active live running existing still_with_us still_here on_the_go on_the_books in_the_running under_way
        underway ongoing in_progress`,
    },
    upcoming: { is: 'date >= today', said: 'upcoming future coming_up' },
    in_play: { is: "status ~ 'open active'" },
    standing: { is: "status ~ 'active current employed'" },
    unassigned: {
      is: 'not owner',
      said: `unassigned unowned unclaimed not_assigned without_an_owner nobody_picked_up nobody_has_picked_up
        has_nobody_picked_up no_one_has_picked_up not_picked_up not_been_picked_up nobody_on_them nobody_on_it no_one_on_them
        no_one_on_it nobody_assigned no_one_assigned`,
    },
    running_low: {
      is: 'stock <= reorder_level',
      said: `low_stock low_on_stock low_in_stock running_low low_on need_reordering needs_reordering need_restocking
        needs_restocking need_to_reorder need_to_be_reordered needs_to_be_reordered need_to_restock need_ordering
        needs_ordering due_for_reorder should_we_reorder should_i_reorder`,
    },
    used_up: {
      is: 'stock <= 0',
      said: 'run_out ran_out runs_out run_out_of ran_out_of sold_out none_left out_of_stock we_out_of at_zero',
    },
  },
  events: {
    ending: { verbs: 'lose churn', date: 'left_on?', state: 'gone' },
    leaving: { verbs: 'quit leave left', date: 'left_on?', state: 'gone', isOfParties: true },
    joining: { verbs: 'join sign_up', nouns: 'signup sign_up joiner', date: 'joined_on' },
  },
  metrics: {
    amount_owed: {
      is: 'sum(debt) | sum(amount, unpaid)',
      unit: 'money',
      isBalance: true,
      said: 'owe owed owing owe_us owed_to_us outstanding_balance outstanding balance left_to_pay still_to_pay',
    },
    gross_profit: { is: 'sum(profit)', where: 'counted?', unit: 'money', said: 'profit gp margin_dollars' },
    average_ticket: {
      is: 'avg(takings)',
      where: 'counted?',
      unit: 'money',
      said: 'average_sale average_check avg_ticket average_spend_per_visit',
    },
    net_profit: { is: 'sum(net_result)', unit: 'money' },
    gross_margin: {
      is: 'percent(sum(profit), sum(takings))',
      where: 'counted?',
      unit: 'percent',
      said: 'margin profit_margin margin_% margin_percent margin_percentage gross_margin_% gp_% gm_% profit_%',
    },
    stock_value: {
      is: 'sum(stock_worth | stock * (unit_cost | cost | price))',
      unit: 'money',
      isBalance: true,
      said: 'value worth total_value inventory_value stock_worth inventory_worth value_of_stock value_of_inventory stock_at_cost',
    },
  },
};
