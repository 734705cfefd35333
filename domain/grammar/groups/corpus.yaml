# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: tickets by category
    sql: select Category,count(*) from tickets group by 1
  - ask: average salary per department
    sql: select Department,avg(Salary) from employees group by 1
  - ask: ticket count by priority and status
    sql: select Priority,Status,count(*) from tickets group by 1,2
  - ask: number of projects for each client
    sql: select Name,(select count(*) from projects p where p."Client ID"=c."Client ID") from clients c
  - ask: total invoice amount by industry
    sql: select Industry,sum(Amount) from invoices join projects using("Project ID") join clients using("Client ID") group by 1
  - ask: clients with at least 3 projects
    sql: select c.Name from clients c join projects using("Client ID") group by 1 having count(*)>=3
  - ask: cities with more than five clients
    sql: select City from clients group by 1 having count(*)>5
  - ask: departments with an average salary above 80000
    sql: select Department from employees group by 1 having avg(Salary)>80000
  - ask: number of tickets per month
    sql: select substr("Opened Date",1,7),count(*) from tickets group by 1
  - ask: tickets closed per year
    sql: select substr("Closed Date",1,4),count(*) from tickets where "Closed Date" is not null group by 1
  - ask: yearly total invoice amount
    sql: select substr("Invoice Date",1,4),sum(Amount) from invoices group by 1
  - ask: number of tickets 2025 vs 2026
    sql: select substr("Opened Date",1,4),count(*) from tickets group by 1
  - ask: priority breakdown
    sql: select Priority,count(*) from tickets group by 1
  - ask: sum of paid invoices by client
    sql: select c.Name,sum(Amount) from clients c join projects p using ("Client ID") join invoices i using ("Project ID") where i.Status='Paid' group by 1
  - ask: tickets by day of week
    sql: select count(*) from tickets group by strftime('%w',"Opened Date")
  - ask: average tickets per month
    sql: select avg(n) from (select count(*) n from tickets group by substr("Opened Date",1,7))
  - ask: number of tickets this month vs last
    sql: select substr("Opened Date",1,7),count(*) from tickets where "Opened Date">='2026-11-01' group by 1
  - ask: tickets by category x priority
    sql: select Category,Priority,count(*) from tickets group by 1,2
  - ask: monthly invoice total, by due date
    sql: select substr("Due Date",1,7),sum(Amount) from invoices group by 1
  - ask: average salary, remote vs not
    sql: select avg(Salary) from employees group by Remote
