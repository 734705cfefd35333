file: timesheet.csv
rows: |
  Date,User,Client,Project,Hours,Billable,Invoiced,Billable Amount,Cost Rate
  2026-11-02,Ana Ruiz,Alder,Website,4,Yes,Yes,400,40
  2026-11-03,Ben Okafor,Birch,Audit,3.5,Yes,No,350,30
  2026-12-01,Ana Ruiz,Alder,Website,2.5,No,No,0,40
metrics: { utilisation: 75, unbilled_work: 350, effective_rate: 75, time_cost: 365 }
asks:
  how many hours did we log in November: [[7.5]]
  total unbilled hours: [[3.5]]
---
file: rota.csv
rows: |
  Date,Employee,Shift,Hours,Hourly Rate
  2026-11-02,Ana Ruiz,Early,8,12
  2026-11-02,Ben Okafor,Late,6,14
  2026-11-03,,Early,5,12
metrics: { labour_cost: 240 }
asks:
  how many shifts are unfilled: [[1]]
---
file: opening hours.csv
rows: |
  Shop,Day,Hours
  Harbour,Monday,8
  Old Town,Monday,10
lacks: [utilisation, unbilled_work, effective_rate, time_cost, labour_cost]
