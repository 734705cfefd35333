file: jobs.csv
rows: |
  Job,Status,Total,Cost,Amount Due,Due Date
  Alder,Complete,1000,600,0,2026-11-10
  Birch,In Progress,500,400,500,2026-12-01
  Cedar,Cancelled,900,50,0,2026-10-01
  Damson,In Progress,500,500,200,2027-01-10
metrics: { gross_profit: 500, gross_margin: 25, amount_owed: 700, average_ticket: 666.67 }
asks:
  how many jobs are unfinished: [[2]]
  which jobs are overdue: [[Birch]]
  which job has the best margin, not counting cancelled ones: [[Alder]]
---
file: shelves.csv
rows: |
  Part,On Hand,Unit Cost,Reorder Level
  Bolt,100,0.5,20
  Nut,10,0.25,20
  Washer,0,0.1,5
metrics: { stock_value: 52.5 }
lacks: [gross_profit, gross_margin, amount_owed]
asks:
  how many parts are running low: [[2]]
  which parts are sold out: [[Washer]]
---
file: pages.csv
rows: |
  Page,Margin Width,Stock Photo,Days Past Due
  Cover,12,yes,3
  Index,8,no,0
lacks: [average_ticket, gross_profit, gross_margin, net_profit, amount_owed, stock_value]
---
file: branches.csv
rows: |
  Branch,Sales,Net Profit
  Leeds,900,120
  York,400,-30
metrics: { net_profit: 90 }
asks:
  which branches made a loss: [[York]]
