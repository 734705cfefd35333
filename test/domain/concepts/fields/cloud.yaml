file: focus.csv
rows: |
  ChargePeriodStart,ServiceName,ChargeCategory,BilledCost,EffectiveCost,ListCost,Team
  2026-11-01,Compute,Usage,500,450,600,Search
  2026-11-02,Storage,Usage,320,300,400,
metrics: { savings_on_list: 250, effective_savings_rate: 25 }
asks:
  total cloud spend: [[820]]
---
file: aws.csv
rows: |
  Date,Service,Unblended Cost
  2026-11-01,Compute,70
  2026-12-01,Storage,20
asks:
  what was the AWS bill last month: [[70]]
---
file: car servicing.csv
rows: |
  Date,Service,Cost,List Cost
  2026-11-01,Oil change,70,80
  2026-12-01,Brakes,200,240
lacks: [savings_on_list, effective_savings_rate]
