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
  - ask: urgent rate by category
    sql: select Category,100.0*sum(Priority='Urgent')/count(*) from tickets group by 1
  - ask: average urgent rate in 2026
    sql: select 100.0*sum(Priority='Urgent')/count(*) from tickets where "Opened Date">='2026'
  - ask: which category has the highest urgent rate
    sql: select Category from tickets group by 1 order by 1.0*sum(Priority='Urgent')/count(*) desc limit 1
  - ask: which client has the highest urgent rate
    sql: select Name from tickets join clients using ("Client ID") group by 1 order by 1.0*sum(Priority='Urgent')/count(*) desc limit 1
  - ask: which category has the highest urgent rate in 2026
    sql: select Category from tickets where "Opened Date">='2026' group by 1 order by 1.0*sum(Priority='Urgent')/count(*) desc limit 1
  - ask: clients with an urgent rate over 20%
    sql: select Name from tickets join clients using ("Client ID") group by 1 having 100.0*sum(Priority='Urgent')/count(*)>20
  - ask: categories with an urgent rate above average
    sql: select Category from tickets group by 1 having avg(Priority='Urgent')>(select avg(Priority='Urgent') from tickets)
  - ask: categories sorted by urgent rate
    sql: select Category,100.0*sum(Priority='Urgent')/count(*) from tickets group by 1
  - ask: urgent rate and total hours by category
    sql: select Category,100.0*sum(Priority='Urgent')/count(*),sum(Hours) from tickets group by 1
  - ask: which client has the highest total hours divided by number of tickets
    sql: select Name from tickets join clients using ("Client ID") group by 1 order by sum(Hours)/count(*) desc limit 1
  - ask: each category's share of hours
    sql: select Category,100.0*sum(Hours)/(select sum(Hours) from tickets) from tickets group by 1
  - ask: what percent are remote
    sql: select 100.0*avg(Remote='yes') from employees
  - ask: share of tickets by priority within each category
    sql: select Category,Priority,100.0*count(*)/sum(count(*)) over (partition by Category) from tickets group by 1,2
  - ask: what share of hours comes from the top 2 categories
    sql: select 100.0*sum(h)/(select sum(Hours) from tickets) from (select sum(Hours) h from tickets group by Category order by 1 desc limit 2)
  - ask: which category is most likely to be urgent
    sql: select Category from tickets group by 1 order by avg(Priority='Urgent') desc limit 1
  - ask: closure rate by priority
    sql: select Priority,100.0*count("Closed Date")/count(*) from tickets group by 1
  - ask: salary share by department
    sql: select Department,100.0*sum(Salary)/sum(sum(Salary)) over () from employees group by 1
  - ask: what share of each category's tickets are urgent
    sql: select Category,100.0*avg(Priority='Urgent') from tickets group by 1
  - ask: what share of invoices are overdue, by amount
    sql: select 100.0*sum(Amount*(Status='Overdue'))/sum(Amount) from invoices
  - ask: what share of the 2025 invoice amount was in Q4
    sql: select 100.0*sum(Amount*("Invoice Date">='2025-10'))/sum(Amount) from invoices where "Invoice Date" like '2025%'
  - ask: categories where urgent is more than 10% of tickets
    sql: select Category from tickets group by 1 having avg(Priority='Urgent')>0.1
