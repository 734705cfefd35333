file: policies.csv
rows: |
  Policy No,Insured,Carrier,Producer,Effective Date,Expiration Date,Premium,Incurred,Status
  P-1,Ida Moss,Alder Mutual,Ana Ruiz,2026-01-15,2027-01-15,1000,0,Active
  P-2,Jon Reed,Birch Casualty,Ben Okafor,2026-06-01,2027-06-01,2000,1500,Active
  P-3,Kay Fenn,Alder Mutual,Ana Ruiz,2026-01-20,2027-01-20,500,0,Cancelled
  P-4,Lou Marsh,Alder Mutual,Ben Okafor,2025-03-01,2026-03-01,1500,500,Expired
metrics: { premium_in_force: 3000, lapse_rate: 25, loss_ratio: 40 }
asks:
  how many policies are in force: [[2]]
  how many policies are up for renewal in January: [[1]]
  how many policies did we write this year: [[3]]
---
file: claims.csv
rows: |
  Claim No,Adjuster,Date of Loss,Date Reported,Date Closed,Status,Total Incurred
  C-1,Ana Ruiz,2026-09-01,2026-09-03,2026-10-03,Closed,3000
  C-2,Ben Okafor,2026-10-01,2026-10-05,2026-10-15,Denied,0
  C-3,Ana Ruiz,2026-10-28,2026-11-03,,Open,1000
  C-4,Ana Ruiz,2026-11-20,2026-11-24,,Open,4000
metrics: { severity: 2000, denial_rate: 25, time_to_settle: 20, reporting_lag: 4 }
asks:
  how many claims were filed last month: [[2]]
---
file: staff policies.csv
rows: |
  Policy,Effective Date,Owner,Status
  Expense claims,2026-01-01,Ana Ruiz,Active
  Home working,2025-01-01,Ben Okafor,Cancelled
lacks: [premium_in_force, lapse_rate, loss_ratio, severity, denial_rate, time_to_settle, reporting_lag]
