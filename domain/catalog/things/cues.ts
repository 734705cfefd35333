/** Words in headings that tell which thing a column is about, and whether its amounts are repeated or incurred anew. */

import { wordSet } from '../../text/word-lists.ts';

/** Things that are written out in lines. */
export const DOCUMENTS = wordSet(`
  order invoice bill receipt transaction sale purchase quote quotation estimate booking reservation shipment delivery
  claim requisition voucher journal entry basket cart checkout return refund report payslip paycheck po prescription ticket`);
/** Things that are bought, sold or worked on, again and again. People and organisations are known by their kind. */
export const WARES = wordSet(`
  product item article part material service sku variant project job contract subscription course campaign deal
  opportunity asset vehicle machine device property listing store shop site book event policy loan case matter
  facility fac`);
/** A column of names that is so called holds things even if nothing else goes with them. */
export const COUNTED = wordSet(`
  customer client supplier vendor merchant employee donor patient student member tenant subscriber constituent guest buyer product project
  campaign`);
/** People who are named for their part in a row. The row has them, and a column says that best. */
export const PARTS = wordSet(`
  owner assignee reporter creator requester requestor approver reviewer author rep representative agent manager lead
  salesperson recruiter supervisor contact`);
/** What a heading may call a product. */
export const PRODUCTS = wordSet('product item article stock sku part merchandise');
/** Tables in which an email address is a customer's. */
export const TRADE = wordSet('order invoice receipt transaction sale purchase payment charge booking reservation');
export const BUYING = wordSet('bill bills purchase purchases payable expense expenses spend');
export const PAYROLL = wordSet('payroll salary wage overtime timesheet billable shift employee department');

/** A heading that identifies rows without saying of what. */
export const BARE_KEYS = wordSet('id identifier number no name reference ref key code handle slug #');
export const LABELS = wordSet('name title description');
/** A column that has one of these is about the line. */
export const LINES = wordSet('line lineitem item variant unit');
/** A table so named says only that its rows are parts of something. */
export const LINE_NOUNS = wordSet('line detail item record row sale');

/** Amounts that belong to a whole order. */
export const OVERHEADS = wordSet('shipping freight postage delivery handling carriage');
export const TOTALS = wordSet('total subtotal tax taxes vat discount balance paid due tip');
/** Amounts that two lines may have alike, and that still count twice. */
export const PIECEMEAL = wordSet('quantity price rate fare hours hour each units');
/** Amounts that are incurred anew on each row, whoever they are named after. */
export const INCURRED = wordSet(
  'tax taxes pay contribution deduction payment paid fee charge cost discount commission',
);
/** What is true of a thing for as long as it lasts. */
export const STANDING = wordSet(`
  age annual limit budget population capacity employees headcount lifetime quota birth birthday born hire hired joined
  signup since founded`);

/** Abbreviations with several meanings, of which only one is a thing that rows repeat. */
export const SPELT_OUT: Readonly<Record<string, readonly string[]>> = { po: ['purchase', 'order'], fac: ['facility'] };

/** What else people call a thing, unless the data has another of that name. */
export const ALSO_CALLED: Readonly<Record<string, readonly string[]>> = {
  invoice: ['order'],
  receipt: ['order', 'transaction', 'sale'],
  transaction: ['order'],
  employee: ['person', 'staff'],
  'purchase order': ['po'],
  facility: ['establishment', 'premises', 'business', 'site', 'place'],
  constituent: ['donor', 'supporter'],
  buyer: ['customer'],
  listing: ['product', 'seller'],
  customer: ['client', 'account'],
  client: ['customer', 'account'],
  account: ['customer', 'client'],
  product: ['item', 'sku', 'seller'],
  item: ['product', 'sku', 'seller'],
};
