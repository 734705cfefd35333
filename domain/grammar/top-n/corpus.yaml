# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: most common ticket category
    sql: select Category from tickets group by 1 order by count(*) desc limit 1
  - ask: least common project type
    sql: select Type from projects group by 1 order by count(*) limit 1
  - ask: project with the biggest budget
    sql: select Name from projects order by Budget desc limit 1
  - ask: highest paid employee
    sql: select Name from employees order by Salary desc limit 1
  - ask: newest employee
    sql: select Name from employees order by "Hire Date" desc limit 1
  - ask: top 3 projects by budget
    sql: select Name from projects order by Budget desc limit 3
  - ask: 5 smallest invoices
    sql: select "Invoice ID" from invoices order by Amount limit 5
  - ask: top 5 clients by total invoice amount
    sql: select c.Name from invoices join projects using("Project ID") join clients c using("Client ID") group by 1 order by sum(Amount) desc limit 5
  - ask: who is assigned the most tickets
    sql: select "Assigned To" from tickets where "Assigned To" is not null group by 1 order by count(*) desc limit 1
  - ask: highest paid employee in each department
    sql: select Name from employees e where Salary=(select max(Salary) from employees where Department=e.Department)
  - ask: top 2 projects by budget for each type
    sql: select Name from (select Name,rank() over (partition by Type order by Budget desc) r from projects) where r<=2
  - ask: which month had the most tickets
    sql: select substr("Opened Date",1,7) from tickets group by 1 order by count(*) desc limit 1
  - ask: second highest salary
    sql: select distinct Salary from employees order by 1 desc limit 1 offset 1
  - ask: last 5 invoices
    sql: select "Invoice ID" from invoices order by "Invoice Date" desc limit 5
  - ask: projects ranked by budget, top 3
    sql: select Name from projects order by Budget desc limit 3
  - ask: top 3 clients by invoice amount this year
    sql: select c.Name from clients c join projects p using ("Client ID") join invoices i using ("Project ID") where "Invoice Date">='2026-01-01' group by 1 order by sum(Amount) desc limit 3
  - ask: highest priority tickets
    sql: select "Ticket ID" from tickets where Priority='Urgent'
  - ask: oldest 5 open tickets
    sql: select "Ticket ID" from tickets where Status='Open' order by "Opened Date" limit 5
  - ask: cheapest 3 active projects
    sql: select Name from projects where Status='Active' order by Budget limit 3
  - ask: first invoice
    sql: select "Invoice ID" from invoices where 1 order by "Invoice Date" limit 1
  - ask: the last open ticket
    sql: select "Ticket ID" from tickets where Status='Open' order by "Opened Date" desc limit 1
  - ask: where does Design rank by total salary
    sql: select 'Design',1+count(*) from (select sum(Salary) s from employees group by Department) where s>(select sum(Salary) from employees where Department='Design')
  - ask: which categories make up 50% of hours
    sql: select Category from (select Category,sum(sum(Hours)) over (order by sum(Hours) desc)-sum(Hours) ahead from tickets group by 1) where ahead<0.5*(select sum(Hours) from tickets)
  - ask: average hours by category, only categories with at least 30 tickets
    sql: select Category,avg(Hours) from tickets group by 1 having count(*)>=30
