file: payroll.csv
rows: |
  Employee,Pay Date,Regular Hours,Overtime Hours,Overtime Pay,Gross Pay,Employer Taxes,Net Pay
  Ana Ruiz,2026-10-30,160,10,300,3500,350,2700
  Ben Okafor,2026-10-30,120,,0,2000,200,1650
  Ana Ruiz,2026-11-30,160,5,200,3400,340,2620
  Ben Okafor,2026-11-30,70,,0,1100,110,950
metrics: { payroll_cost: 11000, gross_payroll: 10000, overtime_rate: 5, hours_paid: 525 }
asks:
  labour cost last month: [[4950]]
  total take home in October: [[4350]]
---
file: parking.csv
rows: |
  Bay,Pay Date,Hours,Gross
  A,2026-10-30,3,6
  B,2026-10-31,2,4
lacks: [payroll_cost, gross_payroll, overtime_rate, hours_paid]
