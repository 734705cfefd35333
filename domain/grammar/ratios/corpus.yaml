# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: hours per ticket by category
    sql: select Category,sum(Hours)/count(*) from tickets group by 1
  - ask: ratio of urgent tickets to low tickets
    sql: select 1.0*sum(Priority='Urgent')/sum(Priority='Low') from tickets
  - ask: invoices over twice the average amount
    sql: select "Invoice ID" from invoices where Amount>2*(select avg(Amount) from invoices)
  - ask: employees with salary at least 20% above average
    sql: select Name from employees where Salary>=1.2*(select avg(Salary) from employees)
  - ask: ratio of the highest to the lowest salary
    sql: select 1.0*max(Salary)/min(Salary) from employees
  - ask: how many tickets does the average client have
    sql: select 1.0*count(*)/count(distinct "Client ID") from tickets
