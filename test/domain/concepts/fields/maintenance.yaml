file: work orders.csv
rows: |
  Work Order,Asset,Work Type,Status,Technician,Reported,Completed,Labor Cost,Parts Cost
  W-1,Boiler,Preventive,Completed,Ana Ruiz,2026-11-01,2026-11-03,100,20
  W-2,Lift,Corrective,Completed,Ben Okafor,2026-11-05,2026-11-11,300,180
  W-3,Lift,Emergency,Waiting for parts,Ben Okafor,2026-12-01,,50,0
  W-4,Boiler,Corrective,Assigned,Ana Ruiz,2026-12-10,,0,0
metrics: { time_to_complete: 4, completion_rate: 50, maintenance_cost: 650, planned_maintenance_share: 25 }
asks:
  how many reactive work orders: [[3]]
  how many jobs are waiting on parts: [[1]]
---
file: inspections.csv
rows: |
  Inspection ID,Establishment,Inspector,Inspection Date,Result
  1,Alder Cafe,Ana Ruiz,2026-11-01,Pass
  2,Birch Grill,Ana Ruiz,2026-11-02,Fail
  3,Cedar Deli,Ben Okafor,2026-12-03,Pass
  4,Birch Grill,Ben Okafor,2026-12-04,Pass
metrics: { pass_rate: 75, fail_rate: 25 }
asks:
  how many inspections did we carry out in November: [[2]]
---
file: maintenance payments.csv
rows: |
  Date,Parent,Amount,Result
  2026-11-01,Ana Ruiz,300,Pass
  2026-12-01,Ben Okafor,250,Fail
lacks: [time_to_complete, completion_rate, maintenance_cost, planned_maintenance_share, pass_rate, fail_rate]
