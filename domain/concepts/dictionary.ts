import type { Field } from './concept.ts';
import { APPOINTMENTS } from './fields/appointments.ts';
import { ASSETS } from './fields/assets.ts';
import { BOOKINGS } from './fields/bookings.ts';
import { CALLS } from './fields/calls.ts';
import { CLOUD } from './fields/cloud.ts';
import { CODE } from './fields/code.ts';
import { COURSES } from './fields/courses.ts';
import { CRM } from './fields/crm.ts';
import { DELIVERIES } from './fields/deliveries.ts';
import { ENERGY } from './fields/energy.ts';
import { EXPENSES } from './fields/expenses.ts';
import { GIVING } from './fields/giving.ts';
import { HIRING } from './fields/hiring.ts';
import { INSURANCE } from './fields/insurance.ts';
import { INVOICES } from './fields/invoices.ts';
import { LEDGERS } from './fields/ledgers.ts';
import { LENDING } from './fields/lending.ts';
import { MAINTENANCE } from './fields/maintenance.ts';
import { MARKETING } from './fields/marketing.ts';
import { MARKETPLACES } from './fields/marketplaces.ts';
import { MEMBERSHIPS } from './fields/memberships.ts';
import { PAYMENTS } from './fields/payments.ts';
import { PAYROLL } from './fields/payroll.ts';
import { PEOPLE } from './fields/people.ts';
import { PRODUCTION } from './fields/production.ts';
import { PROJECTS } from './fields/projects.ts';
import { PROPERTY } from './fields/property.ts';
import { SALES } from './fields/sales.ts';
import { SHOPS } from './fields/shops.ts';
import { STATEMENTS } from './fields/statements.ts';
import { STOCK } from './fields/stock.ts';
import { SUBSCRIPTIONS } from './fields/subscriptions.ts';
import { SUPPORT } from './fields/support.ts';
import { SURVEYS } from './fields/surveys.ts';
import { TIMESHEETS } from './fields/timesheets.ts';
import { USAGE } from './fields/usage.ts';

export const FIELDS: readonly Field[] = [
  SALES,
  CRM,
  SHOPS,
  MARKETPLACES,
  PAYMENTS,
  SUBSCRIPTIONS,
  INVOICES,
  STATEMENTS,
  LEDGERS,
  EXPENSES,
  STOCK,
  ASSETS,
  DELIVERIES,
  SUPPORT,
  CALLS,
  MAINTENANCE,
  CODE,
  PROJECTS,
  TIMESHEETS,
  PEOPLE,
  PAYROLL,
  HIRING,
  BOOKINGS,
  APPOINTMENTS,
  MEMBERSHIPS,
  PROPERTY,
  MARKETING,
  USAGE,
  SURVEYS,
  COURSES,
  GIVING,
  PRODUCTION,
  ENERGY,
  CLOUD,
  LENDING,
  INSURANCE,
];

/** Every kind of thing, by name. */
export const CONCEPTS: Field = Object.assign({}, ...FIELDS);
