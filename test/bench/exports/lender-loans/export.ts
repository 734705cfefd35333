// A credit union's month-end loan tape: one wide table of terse headings and codes, with a key to the codes.
import { list, person, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const asOf = '2025-09-30';
// Code, name, usual amount, base rate, terms, and collateral.
const products: [string, string, number, number, number[], string][] = [
  ['AUTO_U', 'Used auto', 18000, 7, [36, 48, 60], 'VEH'],
  ['PERS', 'Personal', 6500, 11, [12, 24, 36], 'UNSEC'],
  ['AUTO_N', 'New auto', 34000, 5.5, [60, 72], 'VEH'],
  ['HEQ', 'Home equity', 52000, 6.5, [120, 180], 'RE'],
  ['RV', 'Recreational vehicle', 28000, 8, [84, 120], 'VEH'],
];
const codes = {
  prod_cd: Object.fromEntries(products.map(([code, name]) => [code, name])),
  stat_cd: { ACT: 'Active', PIF: 'Paid in full', CO: 'Charged off' },
  br_cd: { DT: 'Downtown', WS: 'Westside', LK: 'Lakeview' },
  chnl: { BR: 'Branch', WEB: 'Online', IND: 'Indirect (dealer)' },
  coll_cd: { VEH: 'Vehicle', RE: 'Real estate', UNSEC: 'Unsecured' },
};
const cents = (value: number) => Math.round(value * 100) / 100;
function plusMonths(day: string, months: number): string {
  const date = new Date(day);
  date.setUTCMonth(date.getUTCMonth() + months);
  return date.toISOString().slice(0, 10);
}

export function make(random: Random): Export {
  const loans = times(680, (i) => {
    const [prod_cd, , usual, base, terms, coll_cd] = random.favouring(products);
    const member = random.between(0, 520);
    const age = Math.floor((679 - i) / 15.2);
    const orig_dt = plusMonths(`2025-09-${String(random.between(1, 28)).padStart(2, '0')}`, -age);
    const fico = random.between(580, 820);
    const term = random.pick(terms);
    const amount = Math.round((usual * random.between(40, 170)) / 5000) * 50;
    const rate = cents(base + (820 - fico) / 55);
    const monthly = rate / 1200;
    const payment = cents((amount * monthly) / (1 - (1 + monthly) ** -term));
    const owed = (paid: number) =>
      cents(amount * (1 + monthly) ** paid - (payment * ((1 + monthly) ** paid - 1)) / monthly);
    const lost = age > 8 && random.chance(fico < 660 ? 0.13 : 0.02);
    const early = lost || (age > 8 && random.chance(0.16));
    const ended = early ? random.between(6, Math.min(age, term - 1)) : age >= term ? term : null;
    const late = !ended && age > 4 && random.chance(fico < 660 ? 0.28 : 0.07) ? random.between(1, 4) : 0;
    const next = ended ? null : plusMonths(orig_dt, age + 1 - late);
    const loss = lost && ended ? owed(ended - 4) : 0;
    return {
      as_of_dt: asOf,
      ln_no: `L${300100 + i}`,
      mbr_no: 41000 + member,
      mbr_nm: person(member).join(' '),
      prod_cd,
      stat_cd: lost ? 'CO' : ended ? 'PIF' : 'ACT',
      br_cd: random.favouring(Object.keys(codes.br_cd)),
      ln_offcr: random.favouring(list('Dana Whitlow, Marcus Penhale, Joy Adeyemo, Luis Carraway, Erin Sobel')),
      chnl: random.oneOf(coll_cd === 'VEH' ? 'BR, WEB, IND, IND' : 'BR, WEB'),
      orig_dt,
      mat_dt: plusMonths(orig_dt, term),
      term_mo: term,
      orig_amt: amount,
      cur_bal: ended ? 0 : owed(age - late),
      int_rt: rate,
      pmt_amt: payment,
      last_pmt_dt: age ? plusMonths(orig_dt, ended ? ended - (lost ? 4 : 0) : age - late) : null,
      nxt_due_dt: next,
      dpd: late && next ? (Date.parse(asOf) - Date.parse(next)) / 864e5 : 0,
      amt_pst_due: cents(late * payment),
      fico_orig: fico,
      risk_grd: 'DCBA'[Math.min(3, Math.floor((fico - 580) / 55))],
      dti_pct: random.between(120, 480) / 10,
      coll_cd,
      coll_val: coll_cd === 'UNSEC' ? null : Math.round(amount / random.between(60, 115)) * 100,
      autopay_flg: random.chance(late ? 0.2 : 0.6) ? 'Y' : 'N',
      cosgn_flg: random.chance(0.15) ? 'Y' : 'N',
      close_dt: ended ? plusMonths(orig_dt, ended) : null,
      co_amt: loss,
      recov_amt: cents((loss * random.between(0, 40)) / 100),
    };
  });
  const key = Object.entries(codes).flatMap(([field, values]) =>
    Object.entries(values).map(([code, descr]) => ({ field, code, descr })),
  );
  return {
    files: { 'ln_tape_20250930.csv': loans, 'ln_codes.csv': key },
    reference: {
      loans: loans.map((loan) => ({
        ...loan,
        product: codes.prod_cd[loan.prod_cd],
        branch: codes.br_cd[loan.br_cd],
        channel: codes.chnl[loan.chnl],
      })),
    },
  };
}
