file: invoices.csv
rows: |
  Invoice No,Contact Name,Invoice Date,Due Date,Total,Amount Paid,Amount Due,Status,Paid Date
  I-1,Alder,2026-09-01,2026-10-01,1000,1000,0,Paid,2026-09-21
  I-2,Birch,2026-09-10,2026-10-10,500,500,0,Paid,2026-10-20
  I-3,Cedar,2026-10-15,2026-11-14,1500,500,1000,Awaiting Payment,
  I-4,Alder,2026-11-20,2026-12-20,2000,0,2000,Awaiting Payment,
  I-5,Birch,2026-11-01,2026-12-01,700,0,700,Draft,
metrics:
  amount_owed: 3000
  receivables: 3000
  overdue_balance: 1000
  days_to_pay: 30
  late_payment_rate: 50
  collection_rate: 40
  cash_collected: 2000
asks:
  how many invoices are overdue: [[1]]
  how many invoices are part paid: [[1]]
  how many invoices are not yet due: [[1]]
  how many invoices did we raise in September: [[2]]
  AR by customer: [[Alder, 2000], [Cedar, 1000]]
---
file: sales invoices.csv
rows: |
  Invoice No,Client,Invoice Date,Due Date,Total,VAT,Status
  I-1,Alder,2026-09-01,2026-10-01,120,20,Paid
  I-2,Birch,2026-09-10,2026-10-10,600,100,Sent
  I-3,Cedar,2026-10-15,2026-11-14,240,40,Void
metrics: { sales_before_tax: 600, amount_owed: 600, collection_rate: 16.67 }
---
file: bills.csv
rows: |
  Bill No,Vendor,Bill Date,Due Date,Amount,Status
  B-1,Alder,2026-10-01,2026-10-31,100,Paid
  B-2,Birch,2026-11-18,2026-12-18,250,Open
  B-3,Alder,2026-11-01,2026-12-01,400,Open
  B-4,Cedar,2026-11-17,2026-12-17,50,Paid
  B-5,Cedar,2026-11-17,2026-12-17,900,Void
metrics: { payables: 650, purchases: 800 }
asks:
  how many bills fall due this week: [[1]]
---
file: bills before parliament.csv
rows: |
  Bill,Sponsor,Due Date,Clauses,Status
  Harbours,Ida Moss,2026-12-20,14,Committee
  Hedges,Jon Reed,2026-11-20,6,Passed
lacks:
  - amount_owed
  - receivables
  - overdue_balance
  - days_to_pay
  - late_payment_rate
  - sales_before_tax
  - collection_rate
  - cash_collected
  - payables
  - purchases
