file: leads.csv
rows: |
  Name,Company,Lead Source,Lead Status,Lead Owner,Created Date,Converted Date
  Ida Moss,Alder,Web,Converted,Ana Ruiz,2026-10-01,2026-10-11
  Jon Reed,Birch,Web,Unqualified,Ana Ruiz,2026-10-09,
  Kay Fenn,Cedar,Referral,Converted,Ben Okafor,2026-10-20,2026-11-09
  Lou Marsh,Damson,Web,New,Ben Okafor,2026-11-12,
  Max Heath,Elm,Referral,Working,Ana Ruiz,2026-11-20,
metrics: { conversion_rate: 40, time_to_convert: 15 }
asks:
  how many leads came in last month: [[2]]
  how many leads are untouched: [[1]]
  how many open leads: [[2]]
  conversion rate by channel: [[Referral, 50], [Web, 33.3333333333]]
---
file: accounts.csv
rows: |
  Account Name,Account Owner,Industry,Type
  Alder,Ana Ruiz,Retail,Customer
  Birch,Ana Ruiz,Retail,Former Customer
  Cedar,Ben Okafor,Energy,Prospect
  Damson,Ben Okafor,Energy,Customer
asks:
  how many clients do we have: [[2]]
  accounts by vertical: [[Energy, 2], [Retail, 2]]
---
file: lead times.csv
rows: |
  Company,Lead Time,Created Date
  Alder,12,2026-10-01
  Birch,30,2026-10-09
lacks: [conversion_rate, time_to_convert]
