# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: how much is left in the budget of Pebble
    sql: select Budget-(select sum(Amount) from invoices i where i."Project ID"=p."Project ID") from projects p where Name='Pebble'
  - ask: projects over budget
    sql: select Name from projects p where Budget<(select sum(Amount) from invoices i where i."Project ID"=p."Project ID")
