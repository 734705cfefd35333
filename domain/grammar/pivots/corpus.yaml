# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: tickets by category with priority as columns
    sql: select Category,Priority,count(*) from tickets group by 1,2
  - ask: pivot total hours by category and status
    sql: select Category,Status,sum(Hours) from tickets group by 1,2
