# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: which client has the longest name
    sql: select Name from clients order by length(Name) desc limit 1
  - ask: ticket with the shortest subject
    sql: select "Ticket ID" from tickets order by length(Subject) limit 1
  - ask: average length of subject
    sql: select avg(length(Subject)) from tickets
  - ask: what is the correlation between invoice amount and budget
    sql: select (avg(Amount*Budget)-avg(Amount)*avg(Budget))/sqrt((avg(Amount*Amount)-avg(Amount)*avg(Amount))*(avg(Budget*Budget)-avg(Budget)*avg(Budget))) from invoices join projects using("Project ID")
  - ask: the mode of hours
    sql: select Hours from tickets where Hours is not null group by 1 order by count(*) desc limit 1
  - ask: the 3 lowest different salaries
    sql: select distinct Salary from employees order by 1 limit 3
