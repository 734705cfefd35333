# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: scatter invoice amount against project budget
    sql: select Amount,Budget from invoices join projects using("Project ID")
  - ask: scatter plot of invoice amount vs budget, coloured by type
    sql: select Amount,Budget,Type from invoices join projects using("Project ID")
  - ask: is there a relationship between invoice amount and budget
    sql: select Amount,Budget from invoices join projects using("Project ID")
  - ask: draw a bar chart of priority
    sql: select Priority,count(*) from tickets group by 1
  - ask: histogram of industry
    sql: select Industry,count(*) from clients group by 1
  - ask: make a simple column chart of average salary as a function of department
    sql: select Department,avg(Salary) from employees group by 1
  - ask: stacked bars of hours by priority, coloured by category
    sql: select Priority,Category,sum(Hours) from tickets group by 1,2
  - ask: bar graph with priority on the x axis and average hours on the y axis
    sql: select Priority,avg(Hours) from tickets group by 1
  - ask: average hours vs priority
    sql: select Priority,avg(Hours) from tickets group by 1
  - ask: line chart of hours
    sql: select substr("Opened Date",1,7),sum(Hours) from tickets group by 1
  - ask: plot hours by priority for closed tickets
    sql: select Priority,sum(Hours) from tickets where Status='Closed' group by 1
  - ask: how does average salary vary by department
    sql: select Department,avg(Salary) from employees group by 1
