import type { Field } from '../concept.ts';

export const PEOPLE: Field = {
  employee: {
    nouns: 'employee person staff worker staff_member',
    files: 'roster hr hris staff personnel directory census bamboohr workday attrition',
    signs: 'employee hire_date job_title department manager termination salary employment',
    metrics: { headcount: { is: 'count()', where: 'live?', isBalance: true, said: 'head_count team_size' } },
  },
  paycheck: {
    nouns: 'paycheck payslip pay_stub paycheque',
    files: 'payroll gusto adp paychex',
    signs: 'gross_pay gross_earnings net_pay pay_period pay_date withholding deduction overtime',
  },
  candidate: {
    nouns: 'candidate applicant application person',
    files: 'recruitment recruiting hiring greenhouse lever workable ats',
    signs: 'candidate recruiter applied interview offer screen',
  },
  vacancy: {
    nouns: 'role opening vacancy position job requisition',
    files: 'recruitment hiring',
    signs: 'hiring_manager openings filled requisition',
  },
  leave_request: {
    nouns: 'leave_request absence request booking',
    files: 'leave pto timeoff vacation absence holiday',
    signs: 'from_date+to_date employee+start employee+from leave_type absence_type approver approved days time_off',
  },
  person: {
    nouns: 'person individual',
    signs: 'age+gender age+sex age+education marital occupation birth first_name+last_name',
  },
};
