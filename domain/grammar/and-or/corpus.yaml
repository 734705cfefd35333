# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: clients in boise or bend
    sql: select Name from clients where City in ('Boise','Bend')
  - ask: projects that are neither completed nor cancelled
    sql: select Name from projects where Status not in ('Completed','Cancelled')
  - ask: tickets that are either urgent or waiting
    sql: select "Ticket ID" from tickets where Priority='Urgent' or Status='Waiting'
  - ask: clients with both terrace and courtyard projects
    sql: select Name from clients where "Client ID" in (select "Client ID" from projects where Type='Terrace' intersect select "Client ID" from projects where Type='Courtyard')
  - ask: clients that have either a cancelled project or an urgent ticket
    sql: select Name from clients where "Client ID" in (select "Client ID" from projects where Status='Cancelled' union select "Client ID" from tickets where Priority='Urgent')
  - ask: tickets missing an assignee or a closed date
    sql: select "Ticket ID" from tickets where "Assigned To" is null or "Closed Date" is null
  - ask: tickets that are neither urgent nor closed
    sql: select "Ticket ID" from tickets where Priority<>'Urgent' and Status<>'Closed'
  - ask: tickets that aren't urgent or closed
    sql: select "Ticket ID" from tickets where Priority<>'Urgent' and Status<>'Closed'
  - ask: tickets not both urgent and closed
    sql: select "Ticket ID" from tickets where Priority<>'Urgent' or Status<>'Closed'
  - ask: projects not completed or with budget over 100k
    sql: select Name from projects where Status<>'Completed' or Budget>100000
  - ask: tickets that are urgent or (high and open)
    sql: select "Ticket ID" from tickets where Priority='Urgent' or Priority='High' and Status='Open'
  - ask: tickets urgent || high
    sql: select "Ticket ID" from tickets where Priority in ('Urgent','High')
  - ask: tickets opened this month or last
    sql: select "Ticket ID" from tickets where "Opened Date">='2026-11-01'
