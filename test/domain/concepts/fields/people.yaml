file: employees.csv
rows: |
  Name,Department,Job Title,Gender,Salary,FTE,Hire Date,Termination Date,Termination Type
  Ana Ruiz,Sales,Rep,Female,40000,1,2024-01-08,,
  Ben Okafor,Sales,Rep,Male,42000,1,2025-03-03,2026-06-30,Voluntary
  Chloe Marsh,Support,Agent,Female,32000,0.5,2026-02-02,,
  Dev Patel,Support,Lead,Male,48000,1,2026-11-09,,
  Eli Novak,Sales,Rep,Male,39000,1,2023-05-15,2025-08-29,Involuntary
metrics:
  headcount: 3
  full_time_equivalents: 2.5
  attrition_rate: 40
  staff_retention: 60
  salary_bill: 120000
  gender_pay_gap: 25
asks:
  how many people did we hire this year: [[2]]
  how many leavers in 2025: [[1]]
  how many people resigned: [[1]]
  how many were fired: [[1]]
  headcount by team: [[Sales, 1], [Support, 2]]
---
file: drivers.csv
rows: |
  Name,Depot,Vehicle,Active
  Ana Ruiz,North,Van,yes
  Ben Okafor,North,Bike,no
  Chloe Marsh,South,Van,yes
metrics: { headcount: 2 }
---
file: leave.csv
rows: |
  Employee,Leave Type,Start Date,End Date,Days,Hours,Status
  Ana Ruiz,Vacation,2026-11-02,2026-11-06,5,40,Approved
  Ben Okafor,Sick,2026-11-10,2026-11-11,2,16,Approved
  Ana Ruiz,Vacation,2026-12-21,2026-12-23,3,24,Requested
  Chloe Marsh,Vacation,2026-10-05,2026-10-08,4,32,Denied
metrics: { days_off: 7, hours_off: 56, holiday_days: 5, sick_days: 2 }
asks:
  how many requests are waiting for approval: [[1]]
  how many days holiday has Ana Ruiz taken: [[5]]
  how many requests were turned down: [[1]]
---
file: cattle.csv
rows: |
  Tag,Sex,Start Date,Days,Hours,Status
  A1,Female,2026-01-05,30,4,Active
  A2,Male,2026-02-05,12,6,Inactive
lacks:
  - headcount
  - full_time_equivalents
  - attrition_rate
  - staff_retention
  - salary_bill
  - gender_pay_gap
  - days_off
  - hours_off
  - holiday_days
  - sick_days
