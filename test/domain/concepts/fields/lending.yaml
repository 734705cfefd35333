file: loans.csv
rows: |
  Loan No,Borrower,Origination Date,Maturity Date,Loan Amount,Current Balance,Interest Rate,DPD,Collateral Value,Status,Charge Off Amount,Recoveries
  L-1,Ida Moss,2025-03-01,2027-03-01,4000,3000,4,0,6000,Current,0,0
  L-2,Jon Reed,2026-02-01,2029-02-01,2000,1000,8,45,4000,Late,0,0
  L-3,Kay Fenn,2024-05-01,2026-05-01,1000,0,6,0,2000,Paid Off,0,0
  L-4,Lou Marsh,2026-01-10,2028-01-10,3000,0,12,0,1000,Charged Off,2500,500
metrics:
  amount_owed: 4000
  loan_volume: 10000
  charge_offs: 2500
  net_charge_offs: 2000
  default_rate: 25
  delinquency_rate: 50
  delinquency_rate_by_balance: 25
  weighted_average_rate: 5
  loan_to_value: 40
asks:
  how many loans are delinquent: [[1]]
  how many loans did we originate this year: [[2]]
  how many loans mature next year: [[1]]
  loan book: [[4000]]
---
file: loan applications.csv
rows: |
  Applicant,Loan Amount,FICO,Status
  Ida Moss,4000,720,Approved
  Jon Reed,2000,580,Declined
metrics: { approval_rate: 50 }
---
file: library loans.csv
rows: |
  Loan,Borrower,Title,Due,Status
  1,Ida Moss,Emma,2026-12-20,Out
  2,Jon Reed,Kim,2026-11-20,Returned
lacks:
  - amount_owed
  - loan_volume
  - charge_offs
  - net_charge_offs
  - default_rate
  - delinquency_rate
  - delinquency_rate_by_balance
  - weighted_average_rate
  - loan_to_value
  - approval_rate
