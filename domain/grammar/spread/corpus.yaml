# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: standard deviation of salary
    sql: select sqrt(sum((Salary-m)*(Salary-m))/(count(*)-1)) from employees,(select avg(Salary) m from employees)
  - ask: 90th percentile of hours
    sql: select percentile_cont(Hours,0.9) from tickets
  - ask: p95 salary by department
    sql: select Department,percentile_cont(Salary,0.95) from employees group by 1
  - ask: quartiles of salary
    sql: select percentile_cont(Salary,0.25),percentile_cont(Salary,0.5),percentile_cont(Salary,0.75) from employees
  - ask: the top 10% of invoices by amount
    sql: select "Invoice ID" from invoices where Amount>=(select percentile_cont(Amount,0.9) from invoices)
  - ask: 10th and 90th percentile of salary
    sql: select percentile_cont(Salary,0.1),percentile_cont(Salary,0.9) from employees
  - ask: top quartile of employees by salary
    sql: select Name from employees where Salary>=(select percentile_cont(Salary,0.75) from employees)
