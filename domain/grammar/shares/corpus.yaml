# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: what percent of tickets are urgent
    sql: select 100.0*sum(Priority='Urgent')/count(*) from tickets
  - ask: share of projects by type
    sql: select Type,100.0*count(*)/(select count(*) from projects) from projects group by 1
  - ask: ratio of open tickets to closed tickets
    sql: select 1.0*sum(Status='Open')/sum(Status='Closed') from tickets
  - ask: what % of employees are remote by department
    sql: select Department,100.0*sum(Remote='yes')/count(*) from employees group by 1
  - ask: tickets by priority, in percent
    sql: select Priority,100.0*count(*)/(select count(*) from tickets) from tickets group by 1
  - ask: design's share of the total salary
    sql: select 100.0*sum(case when Department='Design' then Salary end)/sum(Salary) from employees
  - ask: urgent tickets as % of all
    sql: select 100.0*sum(Priority='Urgent')/count(*) from tickets
