file: general ledger.csv
rows: |
  Date,Journal,Account,Account Type,Debit,Credit
  2026-11-02,J1,Bank,Asset,1000,
  2026-11-02,J1,Sales,Revenue,,1000
  2026-11-09,J2,Bank,Asset,,300
  2026-11-09,J2,Rent,Expense,300,
  2026-11-20,J3,Sales,Revenue,100,
  2026-11-20,J3,Bank,Asset,,100
metrics: { revenue: 900, expenses: 300, net_profit: 600, net_movement: 0 }
asks:
  net movement on Bank: [[600]]
---
file: profit and loss.csv
rows: |
  Section,Account,Month,Amount
  Income,Wholesale,2026-10-01,600
  Income,Shop,2026-11-01,400
  Cost of Sales,Beans,2026-10-01,400
  Expenses,Rent,2026-11-01,300
  Other Income,Interest,2026-11-01,50
  Other Expenses,Depreciation,2026-11-01,100
metrics:
  cost_of_sales: 400
  operating_expenses: 300
  gross_profit: 600
  gross_margin: 60
  net_profit: 250
  net_margin: 25
---
file: results.csv
rows: |
  Month,Gross Profit,Net Income
  2026-09-01,500,100
  2026-10-01,300,-50
  2026-11-01,600,200
asks:
  bottom line in November: [[200]]
---
file: budget.csv
rows: |
  Department,Category,Budget,Actual
  Sales,Travel,1000,1200
  Sales,Software,500,300
  Support,Software,2500,1500
metrics: { variance: -1000, variance_percentage: -25, budget_remaining: 1000, budget_used: 75 }
asks:
  remaining budget by department: [[Sales, 0], [Support, 1000]]
---
file: course credits journal.csv
rows: |
  Section,Account,Month,Credit,Budget
  Morning,Ida Moss,2026-10-01,3,100
  Evening,Jon Reed,2026-11-01,4,200
lacks:
  - revenue
  - expenses
  - net_profit
  - net_movement
  - cost_of_sales
  - operating_expenses
  - gross_profit
  - gross_margin
  - net_margin
  - variance
  - variance_percentage
  - budget_remaining
  - budget_used
