# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: projects for clients in seattle
    sql: select p.Name from projects p join clients c using("Client ID") where City='Seattle'
  - ask: invoices for the foxglove project
    sql: select "Invoice ID" from invoices join projects p using("Project ID") where p.Name='Foxglove'
  - ask: who reports to noor
    sql: select e.Name from employees e join employees m on m."Employee ID"=e."Manager ID" where m.Name like 'Noor%'
  - ask: who is tobias's manager
    sql: select m.Name from employees e join employees m on m."Employee ID"=e."Manager ID" where e.Name like 'Tobias%'
  - ask: tickets assigned to sunita
    sql: select "Ticket ID" from tickets where "Assigned To" like 'Sunita%'
  - ask: who is T-2101 assigned to
    sql: select "Assigned To" from tickets where "Ticket ID"='T-2101'
  - ask: clients whose account manager is anders
    sql: select c.Name from clients c join employees e on e."Employee ID"="Account Manager ID" where e.Name like 'Anders%'
  - ask: employees with no tickets
    sql: select Name from employees where Name not in (select "Assigned To" from tickets where "Assigned To" is not null)
  - ask: clients that never had an urgent ticket
    sql: select Name from clients where "Client ID" not in (select "Client ID" from tickets where Priority='Urgent')
  - ask: clients with a project in 2025 but not in 2026
    sql: select Name from clients where "Client ID" in (select "Client ID" from projects where "Start Date" like '2025%' except select "Client ID" from projects where "Start Date" like '2026%')
  - ask: clients who only have completed projects
    sql: select Name from clients where "Client ID" in (select "Client ID" from projects except select "Client ID" from projects where Status<>'Completed')
  - ask: employees who have tickets in every category
    sql: select "Assigned To" from tickets where "Assigned To" is not null group by 1 having count(distinct Category)=(select count(distinct Category) from tickets)
  - ask: invoices of projects of clients that have an urgent ticket
    sql: select "Invoice ID" from invoices join projects using("Project ID") where "Client ID" in (select "Client ID" from tickets where Priority='Urgent')
  - ask: employees in the same department as tobias
    sql: select Name from employees where Department=(select Department from employees where Name like 'Tobias%')
  - ask: employees without a manager
    sql: select Name from employees where "Manager ID" is null
  - ask: employees whose manager is in leadership
    sql: select e.Name from employees e join employees m on m."Employee ID"=e."Manager ID" where m.Department='Leadership'
  - ask: employees who earn less than their manager
    sql: select e.Name from employees e join employees m on m."Employee ID"=e."Manager ID" where e.Salary<m.Salary
  - ask: who reports to rafael
    sql: select Name from employees where "Manager ID"=2
  - ask: projects whose invoices are all paid
    sql: select Name from projects where "Project ID" in (select "Project ID" from invoices group by 1 having sum(Status<>'Paid')=0)
  - ask: salary of everyone reporting to ingrid
    sql: select Salary from employees where "Manager ID"=1
