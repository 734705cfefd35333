# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: which client is listed first
    sql: select Name from clients order by rowid limit 1
  - ask: the last project in the list
    sql: select Name from projects order by rowid desc limit 1
  - ask: the first 3 clients in the table
    sql: select Name from clients order by rowid limit 3
  - ask: which project is listed after Pebble
    sql: select Name from projects where rowid=2
  - ask: budget of the project listed right before Foxglove
    sql: select Budget from projects where rowid=1
  - ask: how many projects are listed after Foxglove
    sql: select count(*) from projects where rowid>2
  - ask: which employee is listed third
    sql: select Name from employees where rowid=3
