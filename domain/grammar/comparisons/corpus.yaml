# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: employees who earn more than the average salary
    sql: select Name from employees where Salary>(select avg(Salary) from employees)
  - ask: who earns more than noor
    sql: select Name from employees where Salary>(select Salary from employees where Name like 'Noor%')
  - ask: employees with a salary above their department average
    sql: select Name from employees e where Salary>(select avg(Salary) from employees where Department=e.Department)
  - ask: invoices with a paid date after the due date
    sql: select "Invoice ID" from invoices where "Paid Date">"Due Date"
  - ask: do we have any clients in idaho
    sql: select Name from clients where State='Idaho'
  - ask: clients with more tickets than projects
    sql: select Name from clients c where (select count(*) from tickets t where t."Client ID"=c."Client ID")>(select count(*) from projects p where p."Client ID"=c."Client ID")
  - ask: how many clients have more than one project
    sql: select count(*) from (select 1 from projects group by "Client ID" having count(*)>1)
  - ask: clients with 3 projects or more
    sql: select Name from clients where "Client ID" in (select "Client ID" from projects group by 1 having count(*)>=3)
  - ask: duplicate ticket subjects
    sql: select Subject from tickets group by 1 having count(*)>1
  - ask: clients invoiced over 100k in total
    sql: select c.Name from clients c join projects p using ("Client ID") join invoices i using ("Project ID") group by 1 having sum(Amount)>100000
  - ask: clients averaging over 6 ticket hours
    sql: select c.Name from clients c join tickets t using ("Client ID") group by 1 having avg(Hours)>6
  - ask: how many more tickets are urgent than low
    sql: select sum(Priority='Urgent')-sum(Priority='Low') from tickets
  - ask: invoices paid after the due date by more than 10 days
    sql: select "Invoice ID" from invoices where julianday("Paid Date")-julianday("Due Date")>10
  - ask: average hours for urgent tickets vs the rest
    sql: select avg(Hours) from tickets group by Priority='Urgent'
  - ask: average salary for remote employees vs everyone else
    sql: select avg(Salary) from employees group by Remote
  - ask: is the average salary higher in Design than in Sales
    sql: select Department,avg(Salary) from employees where Department in ('Design','Sales') group by 1
  - ask: how many times bigger is Design than Sales in salary
    sql: select 1.0*sum(Salary*(Department='Design'))/sum(Salary*(Department='Sales')) from employees
  - ask: "who has more than 100 hours this year"
    sql: select "Assigned To" from tickets where "Opened Date">='2026' group by 1 having sum(Hours)>100
  - ask: "which categories have taken over 200 hours"
    sql: select Category from tickets group by 1 having sum(Hours)>200
