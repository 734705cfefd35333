file: expenses.csv
rows: |
  Date,Employee,Merchant,Amount,Has Receipt,Reimbursable,Status,Submitted,Approved,Reimbursed
  2026-11-01,Ana Ruiz,Alder Air,400,Yes,Yes,Reimbursed,2026-11-02,2026-11-04,2026-11-12
  2026-11-08,Ben Okafor,Birch Inn,150,No,Yes,Approved,2026-11-10,2026-11-14,
  2026-11-20,Ana Ruiz,Cedar Cabs,30,No,Yes,Submitted,2026-11-21,,
  2026-12-01,Ben Okafor,Birch Inn,-50,Yes,No,Submitted,2026-12-02,,
metrics: { refunds: 50, time_to_reimburse: 10, time_to_approve: 3, amount_owed: 180 }
asks:
  how many expenses are missing a receipt: [[2]]
  how many expenses are waiting for approval: [[2]]
  spend by vendor: [[Alder Air, 400], [Birch Inn, 100], [Cedar Cabs, 30]]
---
file: card expenses.csv
rows: |
  Date,Cardholder,Merchant,Amount,Currency,Original Currency
  2026-11-01,Ana Ruiz,Alder Air,400,USD,USD
  2026-11-08,Ben Okafor,Birch Inn,150,USD,EUR
  2026-11-20,Ana Ruiz,Cedar Cabs,30,USD,
asks:
  number of expenses in a foreign currency: [[1]]
---
file: expense limits.csv
rows: |
  Expense,Receipt,Reimbursable,Limit
  Meals,Yes,Yes,40
  Fines,No,No,0
lacks: [refunds, time_to_reimburse, time_to_approve]
