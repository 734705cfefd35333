# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: how many clients are there
    sql: select count(*) from clients
  - ask: how many different job titles
    sql: select count(distinct "Job Title") from employees
  - ask: total budget of active projects
    sql: select sum(Budget) from projects where Status='Active'
  - ask: median invoice amount
    sql: select median(Amount) from invoices
  - ask: average invoice
    sql: select avg(Amount) from invoices
  - ask: total budget of projects that have a paid invoice
    sql: select sum(Budget) from projects where "Project ID" in (select "Project ID" from invoices where Status='Paid')
  - ask: average number of tickets per client
    sql: select 1.0*(select count(*) from tickets)/count(*) from clients
  - ask: difference in budget between design and sales
    sql: select (select Budget from departments where Name='Design')-(select Budget from departments where Name='Sales')
  - ask: average days to close a ticket
    sql: select avg(julianday("Closed Date")-julianday("Opened Date")) from tickets
  - ask: average days from invoice date to paid date
    sql: select avg(julianday("Paid Date")-julianday("Invoice Date")) from invoices
  - ask: tickets that took over 2 weeks
    sql: select "Ticket ID" from tickets where julianday("Closed Date")-julianday("Opened Date")>14
  - ask: difference between the highest and lowest salary
    sql: select max(Salary)-min(Salary) from employees
  - ask: budget of pebble minus budget of foxglove
    value: 4500
  - ask: how many diff industries
    sql: select count(distinct Industry) from clients
  - ask: tickets that took over an hour and a half
    sql: select "Ticket ID" from tickets where Hours>1.5
  - ask: hours of T-2101 in minutes
    sql: select Hours*60 from tickets where "Ticket ID"='T-2101'
  - ask: list urgent tickets or tickets with more than 10 hours
    sql: select "Ticket ID" from tickets where Priority='Urgent' or Hours>10
  - ask: tickets that took longer than 3 days
    sql: select "Ticket ID" from tickets where julianday("Closed Date")-julianday("Opened Date")>3
