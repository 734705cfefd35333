file: deals.csv
rows: |
  Deal Name,Deal Stage,Amount,Probability,Deal Owner,Create Date,Close Date
  Alder fit-out,Closed Won,1000,100,Ana Ruiz,2026-10-01,2026-11-10
  Birch renewal,Closed Won,3000,100,Ben Okafor,2026-09-01,2026-09-21
  Cedar pilot,Closed Lost,500,0,Ana Ruiz,2026-10-15,2026-11-20
  Damson rollout,Closed Lost,700,0,Ben Okafor,2026-08-01,2026-10-02
  Elm upgrade,Closed Lost,900,0,Ben Okafor,2026-11-01,2026-12-02
  Fir audit,Proposal,2000,50,Ana Ruiz,2026-11-05,2027-01-15
  Gorse trial,Discovery,4000,10,Ben Okafor,2026-11-08,2026-12-01
metrics:
  revenue: 4000
  pipeline: 6000
  pipeline_created: 12100
  weighted_pipeline: 1400
  win_rate: 40
  loss_rate: 60
  average_deal_size: 2000
  sales_cycle: 30
asks:
  how many deals did we win last month: [[1]]
  revenue in September: [[3000]]
  revenue from lost deals: [[2100]]
  win rate by rep: [[Ana Ruiz, 50], [Ben Okafor, 33.3333333333]]
  how many deals have slipped: [[1]]
  how many deals are expected to close in January: [[1]]
  new pipeline in November: [[6900]]
  how many open deals are in Proposal: [[1]]
---
file: theatre bookings.csv
rows: |
  Show,Stage,Close Date,Seats
  Tempest,Main,2026-11-10,300
  Hamlet,Studio,2026-12-01,80
lacks: [revenue, pipeline, pipeline_created, loss_rate, weighted_pipeline, win_rate, average_deal_size, sales_cycle]
---
file: tracker.csv
rows: |
  Client,Value,Status,Salesperson,Source
  Alder,1000,Won,Ana Ruiz,Web
  Birch,400,Lost,Ben Okafor,Web
  Cedar,700,Proposal sent,Ana Ruiz,Referral
metrics: { revenue: 1000, pipeline: 700, win_rate: 50 }
---
file: quotes.csv
rows: |
  Quote No,Customer,Sent,Valid Until,Total,Status
  Q-1,Alder,2026-11-02,2026-12-02,1000,Accepted
  Q-2,Birch,2026-11-09,2026-12-09,400,Declined
  Q-3,Cedar,2026-12-01,2026-12-31,700,Sent
  Q-4,Alder,2026-12-04,2027-01-03,900,Sent
metrics: { win_rate: 50, acceptance_rate: 25 }
asks:
  how many quotes are unanswered: [[2]]
  how many quotes did we win in November: [[1]]
---
file: favourite quotes.csv
rows: |
  Quote,Author,Status
  Less is more,Browning,Checked
  Know thyself,Unknown,Draft
lacks: [win_rate, acceptance_rate]
---
file: commissions.csv
rows: |
  Rep,Account,Close Date,Amount,Commission Rate,Commission,Paid
  Ana Ruiz,Alder,2026-10-05,1000,10%,100,Yes
  Ana Ruiz,Birch,2026-11-12,3000,10%,300,No
  Ben Okafor,Cedar,2026-11-20,5000,5%,250,No
metrics: { commission_earned: 650, amount_owed: 550 }
---
file: sales targets.csv
rows: |
  Rep,Month,Quota,Actual
  Ana Ruiz,2026-10-01,1000,1200
  Ana Ruiz,2026-11-01,1000,600
  Ben Okafor,2026-10-01,1500,900
  Ben Okafor,2026-11-01,1500,1300
metrics: { attainment: 80, gap_to_target: 1000, variance: -1000 }
asks:
  quota attainment by rep: [[Ana Ruiz, 90], [Ben Okafor, 73.3333333333]]
---
file: archery targets.csv
rows: |
  Archer,Target,Actual Distance,Commission
  Ana Ruiz,Inner,30,Juniors
  Ben Okafor,Outer,50,Seniors
lacks: [attainment, gap_to_target, variance, commission_earned, amount_owed]
