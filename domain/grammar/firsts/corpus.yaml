# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: new clients per quarter
    sql: select count(*) from (select min("Start Date") d from projects where Status<>'Cancelled' group by "Client ID") group by substr(d,1,4),(substr(d,6,2)+2)/3
  - ask: how many repeat clients
    sql: select count(*) from (select 1 from projects where Status<>'Cancelled' group by "Client ID" having count(*)>1)
  - ask: clients whose last ticket was before October 2026
    sql: select Name from clients join tickets using ("Client ID") group by 1 having max("Opened Date")<'2026-10'
