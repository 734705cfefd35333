# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: tickets that are not closed
    sql: select "Ticket ID" from tickets where Status<>'Closed'
  - ask: employees who are not remote
    sql: select Name from employees where Remote<>'yes'
  - ask: all tickets, everything but wildlife
    sql: select "Ticket ID" from tickets where Category<>'Wildlife'
  - ask: total budget of projects, cancelled excluded
    sql: select sum(Budget) from projects where Status<>'Cancelled'
  - ask: tickets excluding closed and low priority
    sql: select "Ticket ID" from tickets where Priority<>'Low' and Status<>'Closed'
  - ask: tickets with any status but closed
    sql: select "Ticket ID" from tickets where Status<>'Closed'
  - ask: all tickets bar the closed ones
    sql: select "Ticket ID" from tickets where Status<>'Closed'
  - ask: all tickets save for the closed ones
    sql: select "Ticket ID" from tickets where Status<>'Closed'
  - ask: tickets, closed ones aside
    sql: select "Ticket ID" from tickets where Status<>'Closed'
  - ask: tickets status =/= closed
    sql: select "Ticket ID" from tickets where Status<>'Closed'
  - ask: tickets ❌ closed
    sql: select "Ticket ID" from tickets where Status<>'Closed'
  - ask: "tickets status:-closed"
    sql: select "Ticket ID" from tickets where Status<>'Closed'
  - ask: tickets hours !> 5
    sql: select "Ticket ID" from tickets where Hours<=5
  - ask: employees in Sales, not Design
    sql: select Name from employees where Department='Sales'
  - ask: projects no longer active
    sql: select Name from projects where Status<>'Active'
  - ask: all invoices but the largest
    sql: select "Invoice ID" from invoices where Amount<(select max(Amount) from invoices)
  - ask: all but the oldest ticket
    sql: select "Ticket ID" from tickets where "Opened Date">(select min("Opened Date") from tickets)
  - ask: all invoices except the top 5
    sql: select "Invoice ID" from invoices where "Invoice ID" not in (select "Invoice ID" from invoices order by Amount desc limit 5)
  - ask: invoices not paid on time
    sql: select "Invoice ID" from invoices where "Paid Date" is null or "Paid Date">"Due Date"
  - ask: invoices not paid by the due date
    sql: select "Invoice ID" from invoices where "Paid Date" is null or "Paid Date">"Due Date"
  - ask: tickets not closed within 3 days
    sql: select "Ticket ID" from tickets where "Closed Date" is null or julianday("Closed Date")-julianday("Opened Date")>3
  - ask: clients who haven't had a ticket in 6 months
    sql: select Name from clients where "Client ID" not in (select "Client ID" from tickets where "Opened Date">='2026-06-17')
  - ask: tickets not opened this year
    sql: select "Ticket ID" from tickets where "Opened Date"<'2026-01-01'
  - ask: "hours by priority, leave irrigation out"
    sql: select Priority,sum(Hours) from tickets where Category<>'Irrigation' group by 1
  - ask: "number of invoices by status, ignore the paid ones"
    sql: select Status,count(*) from invoices where Status<>'Paid' group by 1
