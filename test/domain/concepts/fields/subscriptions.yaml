file: subscriptions.csv
rows: |
  Subscription ID,Customer,Plan,Billing Interval,Status,MRR,Trial Start,Activated,Cancelled At,Current Period End
  s1,Alder,Team,month,active,100,2026-08-01,2026-08-15,,2027-01-15
  s2,Birch,Business,year,past_due,300,2026-01-01,2026-01-15,,2027-01-15
  s3,Cedar,Team,month,canceled,50,2026-09-01,2026-09-15,2026-11-14,2026-11-15
  s4,Damson,Team,month,trialing,70,2026-12-10,,,2026-12-24
  s5,Elm,Team,month,expired,20,2026-10-01,,,2026-10-15
metrics:
  mrr: 400
  arr: 4800
  churned_mrr: 50
  new_mrr: 450
  arpu: 200
  churn_rate: 20
  retention_rate: 80
  trial_conversion_rate: 75
  customer_lifetime: 60
asks:
  how many subscriptions are on a trial: [[1]]
  how many subscriptions churned last month: [[1]]
  how many subscriptions are up for renewal in January: [[2]]
  how many subscriptions are billed yearly: [[1]]
  ARR by tier: [[Business, 3600], [Team, 1200]]
---
file: billing subscriptions.csv
rows: |
  id,Customer Email,Plan,Interval,Amount,Status
  s1,ida@example.com,Team,month,100,active
  s2,jon@example.com,Team,year,960,active
  s3,kay@example.com,Team,month,100,canceled
  s4,lou@example.com,Solo,quarter,60,active
metrics: { mrr: 200, arr: 2400 }
asks:
  MRR by plan: [[Solo, 20], [Team, 180]]
---
file: customers.csv
rows: |
  Customer ID,Tenure,Contract,Monthly Charges,Total Orders,Churn
  c1,12,One year,50,3,No
  c2,2,Monthly,80,1,Yes
  c3,30,One year,70,1,No
  c4,5,Monthly,30,1,No
metrics: { mrr: 150, arr: 1800, churn_rate: 25, repeat_rate: 25 }
asks:
  churn rate by contract: [[Monthly, 50], [One year, 0]]
---
file: journal subscriptions.csv
rows: |
  Subscription,Shelf,Renewal,Copies
  Garden Monthly,A,2027-01-15,2
  Rail News,B,2027-03-01,1
lacks:
  - mrr
  - arr
  - churned_mrr
  - new_mrr
  - arpu
  - churn_rate
  - retention_rate
  - trial_conversion_rate
  - customer_lifetime
  - repeat_rate
