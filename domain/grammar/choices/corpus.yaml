# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: which has a higher budget, Pebble or Foxglove
    sql: select Name from projects where Name in ('Pebble','Foxglove') order by Budget desc limit 1
  - ask: does Irrigation or Structure have more hours
    sql: select Category from tickets where Category in ('Irrigation','Structure') group by 1 order by sum(Hours) desc limit 1
  - ask: which priority has fewer tickets, Low or Urgent
    sql: select Priority from tickets where Priority in ('Low','Urgent') group by 1 order by count(*) limit 1
  - ask: which other projects have the same type as Pebble
    sql: select Name from projects where Type='Terrace' and Name<>'Pebble'
