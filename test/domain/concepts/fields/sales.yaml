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
  { revenue: 4000, pipeline: 6000, weighted_pipeline: 1400, win_rate: 40, average_deal_size: 2000, sales_cycle: 30 }
asks:
  how many deals did we win last month: [[1]]
  revenue in September: [[3000]]
  revenue from lost deals: [[2100]]
  win rate by rep: [[Ana Ruiz, 50], [Ben Okafor, 33.3333333333]]
  how many deals have slipped: [[1]]
  how many open deals are in Proposal: [[1]]
---
file: theatre bookings.csv
rows: |
  Show,Stage,Close Date,Seats
  Tempest,Main,2026-11-10,300
  Hamlet,Studio,2026-12-01,80
lacks: [revenue, pipeline, weighted_pipeline, win_rate, average_deal_size, sales_cycle]
