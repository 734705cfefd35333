import { CURRENCY_OF_SIGN } from '../../tidy/cells/words.ts';

export const currencyCode = (value: string | number): string =>
  CURRENCY_OF_SIGN[String(value).trim()] ??
  /\b[A-Z]{3}\b/.exec(String(value))?.[0] ??
  String(value).trim().toUpperCase();

/** Roughly what one of each is worth in US dollars. It only tells which way a table converts, and converts nothing. */
export const ROUGH_DOLLARS: ReadonlyMap<string, number> = new Map(
  `USD 1, EUR 1.12, GBP 1.32, CHF 1.1, CAD 0.75, AUD 0.69, NZD 0.63, SGD 0.75, HKD 0.128, JPY 0.0078, CNY 0.145,
  INR 0.0128, KRW 0.0008, SEK 0.103, NOK 0.103, DKK 0.15, PLN 0.26, CZK 0.044, HUF 0.003, RON 0.23, MXN 0.053, BRL 0.2,
  ZAR 0.06, AED 0.272, SAR 0.267, ILS 0.28, THB 0.03, MYR 0.23, PHP 0.018, IDR 0.000066, VND 0.00004, TWD 0.032,
  CLP 0.0012, COP 0.00026, KES 0.008`
    .split(/,\s+/)
    .map((pair) => [pair.slice(0, 3), Number(pair.slice(4))]),
);
