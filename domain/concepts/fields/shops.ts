import type { Field } from '../concept.ts';

export const SHOPS: Field = {
  order: {
    nouns: 'order sale',
    files: 'shopify woocommerce etsy amazon ebay',
    signs: 'order fulfillment shipping subtotal billing discount_code buyer',
  },
  line: {
    nouns: 'line line_item',
    signs: 'line unit_price',
  },
  sale: {
    nouns: 'sale transaction',
    files: 'pos till retail takings square',
    signs: 'quantity unit_price receipt cashier register gross_sales net_sales store',
  },
  return: {
    nouns: 'return rma',
    files: 'returns',
    signs: 'rma return_reason restock',
  },
  review: {
    nouns: 'review rating',
    files: 'trustpilot feedback',
    signs: 'review rating stars reviewer verified',
  },
};
