/** What staff are paid. */

import type { Concept, Field } from '../concept.ts';

const PAY: Concept = {
  shows: 'earner amount paid_on',
  roles: {
    earner: {
      type: 'party',
      headings: 'employee_id employee_number employee_identifier payroll_number employee staff',
    },
    amount: {
      type: 'money',
      headings: 'gross_pay gross_earnings gross_wages total_gross gross total_pay total_earnings total_wages',
      said: 'gross_pay gross_wages gross wages earnings pay earner',
      verbs: 'earn',
    },
    take_home: {
      type: 'money',
      headings: 'net_pay take_home_pay take_home net_wages net_salary net',
      said: 'take_home take_home_pay net_pay pay_after_tax',
      verbs: 'take_home',
    },
    basic_pay: {
      type: 'money',
      headings: 'regular_pay regular_earnings regular_wages basic_pay base_pay regular regular_gross ordinary_pay',
      said: 'base_pay basic_pay regular_pay',
    },
    overtime_pay: {
      type: 'money',
      headings: 'overtime_pay overtime_paid overtime_earnings overtime_amount ot_pay ot_paid overtime',
      said: 'overtime_pay ot_pay overtime_cost ot_cost overtime_spend',
    },
    overtime_hours: {
      type: 'quantity',
      headings: 'overtime_hours ot_hours',
      said: 'hours_of_overtime hours_of_ot overtime_hours_paid overtime_hours_worked ot_hours_paid ot_hours_worked',
    },
    regular_hours: { type: 'quantity', headings: 'regular_hours basic_hours standard_hours ordinary_hours' },
    paid_hours: {
      type: 'quantity',
      headings: 'total_hours hours_worked paid_hours',
      otherwise: 'regular_hours + overtime_hours?',
    },
    income_tax: {
      type: 'cost',
      headings: `income_tax paye payg federal_income_tax federal_income_tax_employee federal_withholding federal_tax
        tax_withheld withholding`,
      said: 'income_tax paye fit federal_withholding federal_income_tax',
    },
    withheld: {
      type: 'cost',
      headings: 'employee_taxes taxes_withheld tax_withheld',
      said: 'withholding taxes_withheld',
      verbs: 'withhold',
    },
    employer_tax: {
      type: 'cost',
      headings: 'employer_taxes employer_ni employer_nic employer_national_insurance employer_payroll_taxes er_taxes',
      said: 'payroll_tax employer_tax',
    },
    pension: {
      type: 'cost',
      headings: 'employer_pension pension retirement superannuation super 401_k_company_contribution 401_k_match',
      said: 'pension pension_contribution retirement_contribution company_match employer_match',
    },
    health_cover: {
      type: 'cost',
      headings: 'health_insurance medical_insurance health_benefits health_and_dental healthcare health medical',
      said: 'health_insurance medical_insurance healthcare health_cover',
    },
    benefits: { type: 'cost', headings: 'benefits benefits_cost' },
    full_cost: {
      type: 'cost',
      headings: 'employer_cost cost_to_company total_compensation total_pay_and_benefits total_pay_benefits total_cost',
      otherwise: 'amount + employer_tax + (benefits | pension)?',
    },
    paid_on: {
      type: 'date',
      headings: 'pay_date pay_day payday check_date payment_date paid',
      said: 'payday pay_day pay_date pay_run payroll_run',
    },
  },
  events: { paying: { verbs: 'get_paid pay_out', date: 'paid_on' } },
  metrics: {
    payroll_cost: {
      is: 'sum(full_cost | amount)',
      date: 'paid_on',
      unit: 'money',
      said: `labour_cost labor_cost staff_cost people_cost employment_cost cost_of_payroll fully_loaded_cost loaded_cost
        payroll_spend payroll_expense`,
    },
    gross_payroll: { is: 'sum(amount)', date: 'paid_on', unit: 'money', said: 'wage_bill pay_bill total_payroll' },
    overtime_rate: {
      is: 'percent(sum(overtime_pay), sum(amount))',
      date: 'paid_on',
      unit: 'percent',
      said: 'overtime_% ot_% overtime_percentage overtime_share',
    },
    hours_paid: { is: 'sum(paid_hours)', date: 'paid_on', said: 'hours_worked paid_hours' },
  },
};

export const PAYROLL: Field = {
  paycheck: {
    ...PAY,
    nouns: 'paycheck payslip pay_stub paycheque',
    files: 'payroll gusto adp paychex payslips paychecks payrun',
    signs: 'gross_pay gross_earnings net_pay pay_period pay_date withholding deduction overtime paye take_home',
  },
  /** A year's pay for each person, as public bodies publish it. */
  yearly_pay: {
    ...PAY,
    files: 'compensation salaries earnings remuneration wages',
    signs: 'total_pay other_pay base_pay regular_gross overtime_pay overtime_paid total_benefits total_compensation',
  },
};
