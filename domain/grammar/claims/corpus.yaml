# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: is the average salary over 50000
    sql: select avg(Salary) from employees
  - ask: is the highest budget of projects at least 40000
    sql: select max(Budget) from projects
  - ask: are there more than 5 urgent tickets
    sql: select count(*) from tickets where Priority='Urgent'
  - ask: are there fewer than 30 different industries
    sql: select count(distinct Industry) from clients
  - ask: are all ticket ids unique
    sql: select count(distinct "Ticket ID") from tickets
  - ask: is Closed the most common ticket status
    sql: select Status from tickets group by 1 order by count(*) desc limit 1
  - ask: are there more closed tickets than open
    sql: select count(*) from tickets where Status='Closed'
  - ask: is the employee with the highest salary in Leadership
    sql: select Name from employees order by Salary desc limit 1
