/** Stock, its movements and counts, and purchasing. */

import type { Concept, Field } from '../concept.ts';

/** What is said of goods in any table of them. */
const GOODS: Concept['roles'] = {
  item: {
    type: 'text',
    headings: 'item product item_description product_description material part description title',
    said: 'item product part material article',
  },
  sku: {
    type: 'text',
    headings: 'sku variant_sku item_code product_code stock_code part_number item_number material_number',
    said: 'sku part_number item_code product_code stock_code',
  },
  supplier: {
    type: 'party',
    headings: 'supplier vendor preferred_supplier preferred_vendor default_supplier distributor',
    said: 'supplier vendor',
    verbs: 'order_from purchase_from source_from get_from',
  },
  warehouse: {
    type: 'text',
    headings: 'warehouse location site depot store plant branch facility storeroom',
    said: 'warehouse location site depot dc',
  },
  bin: { type: 'text', headings: 'bin bin_location shelf rack aisle', said: 'bin shelf', verbs: 'keep store' },
  unit_cost: {
    type: 'level',
    headings: 'unit_cost average_cost standard_cost buy_price buying_price purchase_cost landed_cost wholesale_cost',
    said: 'cost_price buy_price unit_cost',
    verbs: 'pay_for cost_us',
  },
};

const STOCKED: Concept = {
  shows: 'item stock',
  roles: {
    ...GOODS,
    stock: {
      type: 'stock',
      headings: `on_hand stock_on_hand in_stock stock closing_stock ending_inventory variant_inventory_quantity
        physical_stock unrestricted_stock afn_fulfillable_quantity`,
      said: 'stock inventory on_hand stock_on_hand closing_stock soh qoh units_in_stock units_on_hand',
      verbs: 'hold have_in_stock have_on_hand have_left left',
      otherwise: 'given(quantity, reorder_level)',
    },
    allocated: {
      type: 'stock',
      headings: 'allocated committed reserved on_sales_order',
      said: 'spoken_for',
      verbs: 'allocate commit reserve',
    },
    incoming: {
      type: 'balance',
      headings: 'on_order incoming on_purchase_order on_po inbound due_in',
      said: 'on_order incoming inbound on_the_way',
    },
    reorder_level: {
      type: 'level',
      headings:
        'reorder_level reorder_point reorder_pt rop minimum_quantity minimum low_stock_threshold low_stock_amount',
      said: 'reorder_level reorder_point rop minimum_stock minimum_level par par_level',
    },
    stock_ceiling: { type: 'level', headings: 'maximum_stock maximum_level maximum_quantity maximum' },
    reorder_quantity: {
      type: 'quantity',
      headings: 'reorder_quantity moq minimum_order_quantity eoq',
      said: 'reorder_quantity moq',
    },
    price: { type: 'level', headings: 'sale_price sales_price variant_price sells_for retail rrp' },
    lead_days: { type: 'level', headings: 'lead_time supplier_lead_time', said: 'lead_time' },
    stock_worth: {
      type: 'balance',
      headings: 'stock_value inventory_value asset_value value_on_hand valuation',
      said: 'money_tied_up cash_tied_up',
      verbs: 'tie_up',
    },
    wastage: { type: 'quantity', headings: 'wastage waste wasted spoilage', said: 'waste', verbs: 'waste throw_away' },
    brand: { type: 'text', headings: 'brand manufacturer make', said: 'brand manufacturer maker' },
    counted_on: { type: 'date', headings: 'last_counted last_count counted last_stocktake' },
    restocked_on: { type: 'date', headings: 'last_received last_restocked last_receipt restocked' },
    last_sold_on: { type: 'date', headings: 'last_sold last_sale last_movement last_issued' },
  },
  identities: ['stock_worth = stock * unit_cost'],
  states: {
    stocked: { is: 'stock > 0', said: 'in_stock on_the_shelf on_the_shelves' },
    running_low: {
      is: 'stock <= reorder_level',
      said: `low short_on short_of running_out nearly_out almost_out getting_low understocked to_reorder to_restock
        need_topping_up needs_topping_up need_replenishing needs_replenishing`,
    },
    used_up: {
      is: 'stock <= 0',
      said: 'oos stocked_out zero_stock no_stock not_in_stock',
      nouns: 'stockout stock_out',
    },
    overstocked: { is: 'stock > stock_ceiling', said: 'overstocked over_stocked', nouns: 'overstock excess_stock' },
    oversold: { is: 'stock < 0', said: 'oversold negative_stock' },
    awaited: { is: 'incoming > 0', said: 'on_order already_ordered waiting_on waiting_for' },
    discontinued: {
      is: "status ~ 'discontinued obsolete archived delisted end_of_life' | marked('discontinued obsolete archived')",
      said: 'discontinued obsolete delisted end_of_life no_longer_sold',
    },
  },
  events: {
    stocking: { verbs: 'stock carry' },
    counting: { verbs: 'last_count', date: 'counted_on' },
    restocking: { verbs: 'restock replenish', date: 'restocked_on' },
    selling: { verbs: 'last_sell last_move', date: 'last_sold_on' },
  },
  metrics: {
    retail_value: {
      is: 'sum(stock * price)',
      unit: 'money',
      isBalance: true,
      said: 'value_at_retail stock_at_retail worth_at_retail retail_stock_value',
    },
    free_stock: { is: 'sum(stock - allocated)', isBalance: true, said: 'unallocated_stock available_to_sell atp' },
    stockout_rate: { is: 'share(used_up)', unit: 'percent', said: 'out_of_stock_rate oos_rate stock_out_rate' },
    unit_margin: {
      is: 'given(avg(price - unit_cost), stock | reorder_level)',
      unit: 'money',
      said: 'margin unit_profit profit_per_unit margin_per_unit',
    },
    list_margin: {
      is: 'given(percent(sum(price - unit_cost), sum(price)), stock | reorder_level)',
      unit: 'percent',
      said: 'margin margin_% margin_percent margin_percentage profit_margin gross_margin',
    },
    markup: { is: 'percent(sum(price - unit_cost), sum(unit_cost))', unit: 'percent', said: 'mark_up markup_%' },
  },
};

const MOVEMENT: Concept = {
  nouns: 'movement transaction',
  files: 'movements',
  signs: `movement movement_type quantity_in quantity_out quantity_change from_location+to_location
    warehouse+transaction_type sku+adjustment sku+quantity+transaction_type`,
  shows: 'date item type quantity',
  roles: {
    ...GOODS,
    type: { type: 'text', headings: 'movement_type movement transaction_type type direction' },
    quantity: { type: 'quantity', headings: 'quantity_change quantity_moved' },
    units_in: {
      type: 'quantity',
      headings: 'quantity_in stock_in units_in',
      said: 'goods_in stock_in units_in',
    },
    units_out: {
      type: 'quantity',
      headings: 'quantity_out stock_out units_out',
      said: 'goods_out stock_out usage units_out',
    },
  },
  states: {
    taken_in: { is: "type ~ 'receipt received receive purchase in inbound grn restock'", nouns: 'goods_in receipt' },
    sent_out: {
      is: "type ~ 'issue issued out outbound sale shipment dispatch despatch pick usage'",
      nouns: 'goods_out',
    },
    scrapped: {
      is: "type ~ 'write_off written_off writeoff scrap scrapped waste wastage damage damaged shrinkage'",
      nouns: 'write_off wastage',
    },
  },
  events: {
    moving: { verbs: 'move post', date: 'date' },
    receiving: { verbs: 'receive book_in come_in take_in', date: 'date', state: 'taken_in' },
    issuing: { verbs: 'issue go_out send send_out ship dispatch despatch', date: 'date', state: 'sent_out' },
    scrapping: { verbs: 'write_off scrap waste throw_away throw_out', date: 'date', state: 'scrapped' },
  },
  metrics: {
    units_issued: { is: 'sum(units_out)', where: 'sent_out?', said: 'units_shipped units_dispatched units_despatched' },
    units_written_off: { is: 'sum(units_out)', where: 'scrapped', said: 'units_scrapped units_wasted' },
    net_movement: { is: 'sum(units_in) - sum(units_out)', said: 'net_change net_stock_change' },
  },
};

const STOCK_COUNT: Concept = {
  files: 'stocktake stocktakes',
  signs: `counted counted+expected counted+system counted+variance counted+sku physical+book physical_count
    system_quantity shrinkage`,
  said: 'stocktake stock_take stock_count cycle_count',
  roles: {
    ...GOODS,
    on_books: { type: 'quantity', headings: 'system expected book expected_stock system_stock book_stock theoretical' },
    found: { type: 'quantity', headings: 'counted physical physical_count actual_count actual_quantity' },
  },
  states: {
    miscounted: { is: 'found < on_books or found > on_books', said: 'mismatched', nouns: 'discrepancy mismatch' },
    short: { is: 'found < on_books', said: 'short came_up_short', nouns: 'shortage' },
  },
  metrics: {
    shrinkage: { is: 'sum(on_books - found)', said: 'shrink units_missing missing_units' },
    shrinkage_value: {
      is: 'sum((on_books - found) * (unit_cost | linked(unit_cost)))',
      unit: 'money',
      said: 'shrinkage shrink shrinkage_cost stock_loss',
    },
    count_accuracy: { is: 'share(found = on_books)', unit: 'percent', said: 'stock_accuracy inventory_accuracy' },
  },
};

const PURCHASE_ORDER: Concept = {
  nouns: 'purchase_order po order',
  files: 'purchasing procurement',
  signs: `po_number po_date po_status supplier vendor received ordered+received po+received requisition purchase_order
    buyer+vendor buyer+supplier`,
  shows: 'supplier amount status',
  roles: {
    ...GOODS,
    quantity: { type: 'quantity', headings: 'ordered order_quantity quantity', said: 'unit' },
    units_received: { type: 'quantity', headings: 'received delivered received_to_date' },
    units_due: {
      type: 'quantity',
      headings: 'open_quantity outstanding_quantity remaining_quantity',
      said: 'on_order still_on_order still_to_come',
    },
    units_rejected: { type: 'quantity', headings: 'rejected defective damaged', said: 'reject' },
    purchaser: {
      type: 'party',
      headings: 'buyer purchaser purchasing_agent ordered_by raised_by requested_by requester created_by',
      said: 'buyer purchaser',
    },
    ordered_on: { type: 'date', headings: 'order po ordered purchase_order issue issued placed purchase' },
    due_on: {
      type: 'deadline',
      headings: 'promised promise due expected expected_delivery expected_receipt expected_arrival need_by required',
      said: 'eta',
    },
    done_on: { type: 'date', headings: 'received receipt delivered goods_received grn arrived' },
  },
  states: {
    open: {
      is: `not status ~ 'received closed complete completed delivered billed cancelled canceled void rejected'
        | units_received < quantity`,
      said: `on_order awaiting_delivery not_arrived not_yet_arrived not_fully_received still_to_come yet_to_arrive
        waiting_on waiting_for`,
    },
    short: {
      is: 'units_received > 0 and units_received < quantity',
      said: 'short short_shipped short_delivered part_received partly_received partially_received part_delivered',
    },
  },
  events: {
    ordering: { verbs: 'order place raise issue', date: 'ordered_on | date' },
    receiving: { verbs: 'receive arrive deliver come_in turn_up book_in', date: 'done_on' },
  },
  metrics: {
    supplier_lead_time: { is: 'avg(done_on - ordered_on)', said: 'lead_time delivery_time time_to_deliver' },
    on_time_rate: {
      is: 'share(on_time, count(on_time or late))',
      unit: 'percent',
      said: 'otd on_time_delivery on_time_delivery_rate on_time_% on_time_percentage on_time_performance',
    },
    fill_rate: { is: 'percent(sum(units_received), sum(quantity))', where: 'counted?', unit: 'percent' },
    supplier_reject_rate: {
      is: 'percent(sum(units_rejected), sum(units_received))',
      unit: 'percent',
      said: 'reject_rate rejection_rate defect_rate',
    },
    units_outstanding: {
      is: 'sum(units_due | quantity - units_received?)',
      where: 'given(open, units_received)',
      said: 'outstanding_quantity quantity_outstanding open_quantity outstanding_units',
    },
    open_commitments: {
      is: 'given(sum(amount), supplier)',
      where: 'open',
      unit: 'money',
      said: 'commitment committed committed_spend open_commitment',
    },
  },
};

export const STOCK: Field = {
  purchase_order: PURCHASE_ORDER,
  product: {
    ...STOCKED,
    nouns: 'product item sku',
    files: 'inventory stock catalog catalogue pricelist',
    signs: 'sku barcode on_hand in_stock reorder variant handle',
  },
  // A stock sheet may have a product in many rows, one for each day or place.
  stock_sheet: {
    ...STOCKED,
    files: 'inventory stock spares supplies pricelist',
    signs: `stock in_stock on_hand stock_level stock_value safety_stock par_level reorder bin available+committed
      on_order stock+minimum stock+supplier`,
  },
  movement: MOVEMENT,
  stock_count: STOCK_COUNT,
};
