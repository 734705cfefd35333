/** Words in the names of columns that tell how to read their values. */

import { wordSet } from '../../text/word-lists.ts';

/** Money where the values have cents, or the table has a currency. In the singular. */
export const AMOUNT = wordSet(
  `amount total subtotal net gross value sale debit credit deposit withdrawal refund refunded discount shipping pay paid
   payout tip bonus commission mrr arr gmv cogs vat gst expense premium donation surcharge owed outstanding due
   reimbursement deduction contribution received captured volume compensation`,
);
/** A name with one of these counts or rates something, whatever else it has. */
export const NOT_MONEY = wordSet('count number quantity qty units rate ratio score rank factor points weight micros');
export const CENTS = wordSet('cents cent pence pennies');
/** What payment processors put before their ids. */
export const PROCESSOR_ID = /^(?:ch|pi|py|in|ii|il|re|txn|po|tr|dp|du|price|plan|cs)_[A-Za-z0-9]{8,}$/;
/** Currencies with no minor unit. */
export const WHOLE_CURRENCIES = wordSet('JPY KRW VND CLP PYG XAF XOF XPF UGX RWF BIF DJF GNF KMF MGA VUV');
export const CURRENCY_WORDS = wordSet('currency currencies ccy code iso');
/** Beside the same name without it, this marks the amount in the team's own currency. */
export const CONVERTED = wordSet(
  'converted base home reporting settled settlement functional company corporate equivalent in',
);
export const ORIGINAL = wordSet('original local foreign presentment transaction source document');
/** A processor takes these in the currency that it pays out in. */
export const SETTLED = wordSet('fee fees net');

export const FRACTION = wordSet(
  'rate ratio share discount margin probability tax vat commission utilization utilisation progress',
);

export const DURATION = wordSet(
  `duration elapsed spent worked hours length total wait waiting handle handling talk hold break overtime logged tracked
   billable lap pace estimate estimated actual remaining downtime uptime runtime response resolution average avg taken idle
   driving moving sleep watch aht effort turnaround delay`,
);
export const TIME_OF_DAY = wordSet(
  'start end begin finish in out at from until open close opening closing arrival departure',
);
/** Clocks of two parts under these are minutes and seconds. */
export const BRIEF = wordSet('lap pace song track video');
/** Time trackers keep these in seconds, and do not say so. */
export const TRACKED = wordSet('time timespent timeestimate timeoriginalestimate duration original remaining worklog');
export const LENGTH = wordSet('length height width depth distance altitude elevation');
/** "8 oz" under one of these names a kind, and is no amount. */
export const VARIETY = wordSet(
  'name title option variant pack package plan term terms tenor type category band bracket group model product item size',
);
/** "12B" or "5K" under one of these is a code. */
export const LABEL = wordSet('seat room flat apartment unit gate class form grade race event resolution bin row block');

export const MOMENT = wordSet(
  'date datetime time timestamp ts epoch unix at on dt day hour start end since until expires expiry due created',
);
export const MONTH = wordSet('month period date yyyymm');

/** Whole numbers under one of these are codes for kinds, with no size. */
export const CODED = wordSet(
  `type category class status region browser system systems group zone channel department store branch segment cluster
   district state gender sex team weekday month quarter week source method country city reason tier`,
);
/** Whole numbers under one of these alone are the numbers of such things. */
export const NUMBERED = wordSet(
  'check cheque invoice order po ticket parent line account receipt voucher mcc naics sic year',
);
