# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: how long do tickets take to close
    sql: select avg(julianday("Closed Date")-julianday("Opened Date")) from tickets
  - ask: how many days do clients take to pay, on average
    sql: select avg(julianday("Paid Date")-julianday("Invoice Date")) from invoices
  - ask: median hours from opened to closed by priority
    sql: select Priority,percentile_cont(24*(julianday("Closed Date")-julianday("Opened Date")),0.5) from tickets group by 1
  - ask: which category is slowest to close
    sql: select Category from tickets group by 1 order by avg(julianday("Closed Date")-julianday("Opened Date")) desc limit 1
  - ask: how many tickets were closed within 7 days
    sql: select count(*) from tickets where julianday("Closed Date")-julianday("Opened Date")<=7
  - ask: average tenure of employees
    sql: select avg(julianday('2026-12-16')-julianday("Hire Date"))/365.25 from employees
  - ask: how many tickets took more than 10 days to close
    sql: select count(*) from tickets where julianday("Closed Date")-julianday("Opened Date")>10
  - ask: which ticket has been open the longest
    sql: select "Ticket ID" from tickets where Status='Open' order by "Opened Date" limit 1
  - ask: average days between tickets
    sql: select (julianday(max("Opened Date"))-julianday(min("Opened Date")))/(count(*)-1) from tickets
