// A software firm's card transactions from Ramp, newest first, with declines, refunds and charges made abroad.
import { american, list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-11-18';
const departments = list('Sales, Engineering, Marketing, Sales, Customer Success, Operations');
const offices = list('Denver, Austin, Remote, Denver');
/** Merchant, category, ledger account, least and most dollars, and memos. */
const merchants = [
  ['Uber', 'Taxi and Rideshare', '6210 - Ground Transport', 9, 85, 'Airport ride, Ride to client'],
  ['DoorDash', 'Restaurants', '6300 - Meals', 18, 190, 'Team lunch, Working late'],
  ['Delta Air Lines', 'Airlines', '6200 - Travel', 180, 980, 'Customer onsite, Conference flight, Offsite'],
  ['Marriott', 'Lodging', '6200 - Travel', 190, 1400, 'Customer onsite, Conference hotel, Offsite'],
  ['Amazon', 'General Merchandise', '6400 - Office Supplies', 12, 420, 'Monitor, Cables, Snacks'],
  ['Lyft', 'Taxi and Rideshare', '6210 - Ground Transport', 8, 70, 'Airport ride, Ride to client'],
  ['Juniper & Rye', 'Restaurants', '6300 - Meals', 60, 640, 'Client dinner, Team dinner'],
  ['United Airlines', 'Airlines', '6200 - Travel', 160, 1100, 'Customer onsite, Conference flight'],
  ['Figma', 'SaaS / Software', '6500 - Software', 45, 360, 'Design seats'],
  ['Google Ads', 'Advertising', '6100 - Marketing', 400, 2900, 'Search campaign'],
  ['GitHub', 'SaaS / Software', '6500 - Software', 80, 760, 'Seats, Build minutes'],
  ['Hotel Lindenquai', 'Lodging', '6200 - Travel', 240, 1200, 'Berlin conference'],
] as const;
const headings = list(`Transaction ID, Transaction Time, Clearing Date, User, User Email, Department, Location,
  Card Last 4, Merchant Name, Merchant Description, Ramp Category, Accounting Category, Amount, Currency,
  Original Amount, Original Currency, State, Decline Reason, Memo, Has Receipt, Approval Status, External ID`);
const dollars = (amount: number) => amount.toLocaleString('en-US', { style: 'currency', currency: 'USD' });

export function make(random: Random): Export {
  const [rows, charges] = [[], []];
  const staff = times(18, (index) => index);
  for (const date of times(950, () => random.day('2025-01-02', plusDays(today, -1))).sort()) {
    const at = random.favouring(staff);
    const [employee, department, office] = [person(at).join(' '), departments[at % 6], offices[at % 4]];
    const [merchant, category, account, least, most, memos] = random.favouring(merchants);
    const state = random.chance(0.04) ? 'DECLINED' : date > plusDays(today, -4) ? 'PENDING' : 'CLEARED';
    const sign = state === 'CLEARED' && random.chance(0.025) ? -1 : 1;
    const original = (sign * random.between(least * 100, most * 100)) / 100;
    const currency = merchant === 'Hotel Lindenquai' ? 'EUR' : 'USD';
    const amount = currency === 'EUR' ? Math.round(original * 112) / 100 : original;
    const cleared = state === 'CLEARED' ? plusDays(date, random.between(1, 2)) : null;
    const reason = state === 'DECLINED' ? random.oneOf('Over limit, Over limit, Card locked, Category blocked') : null;
    const memo = reason || random.chance(0.12) ? null : random.oneOf(memos);
    const receipt = reason || random.chance(0.09) ? 'No' : 'Yes';
    const waiting = date > '2025-10-25' && random.chance(0.5);
    const approval = reason ? null : waiting ? 'Needs review' : random.chance(0.025) ? 'Flagged' : 'Approved';
    const id = times(4, () => random.between(4096, 65535).toString(16)).join('-');
    const card = `${417 + at * 523}`.padStart(4, '0');
    const time = `${random.between(1, 11)}:${random.between(10, 59)} ${random.oneOf('AM, PM, PM')}`;
    const who = { employee, department, office, card };
    charges.push({
      id,
      date,
      ...who,
      merchant,
      category,
      account,
      amount,
      original,
      currency,
      state,
      reason,
      memo,
      receipt,
      approval,
    });
    rows.unshift([
      ...[id, `${american(date)} ${time}`, cleared && american(cleared), employee],
      ...[`${person(at)[1].replace("'", '').toLowerCase()}@fernloop.example`, department, office, card, merchant],
      ...[`${merchant.toUpperCase()} *${random.between(10000, 99999)}`, category, account, dollars(amount), 'USD'],
      ...[original.toFixed(2), currency, state, reason, memo, receipt, approval, ''],
    ]);
  }
  return { files: { 'ramp_transactions_2025-11-18.csv': [headings, ...rows] }, reference: { charges } };
}
