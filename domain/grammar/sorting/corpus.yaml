# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: employees sorted by salary, highest first
    sql: select Name from employees order by Salary desc
  - ask: departments in alphabetical order
    sql: select Name from departments order by Name
  - ask: rank the departments by budget
    sql: select Name from departments order by Budget desc
  - ask: employees sorted by department then salary
    sql: select Name from employees where 1 order by Department, Salary
  - ask: number of tickets per category, lowest first
    sql: select Category, count(*) from tickets group by 1 order by 2
