# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: job title and hire date of tobias
    sql: select "Job Title","Hire Date" from employees where Name like 'Tobias%'
  - ask: lowest, highest and average salary
    sql: select min(Salary),max(Salary),avg(Salary) from employees
  - ask: how many projects and how many tickets does marrowfat grocers have
    sql: select (select count(*) from projects where "Client ID"=101),(select count(*) from tickets where "Client ID"=101)
  - ask: status of tickets T-2101, T-2102 and T-2103
    sql: select "Ticket ID",Status from tickets where "Ticket ID" in ('T-2101','T-2102','T-2103')
  - ask: budget of pebble and foxglove
    sql: select Budget from projects where Name in ('Pebble','Foxglove')
  - ask: "closed tickets over 4 hours, subject and assignee"
    sql: select Subject,"Assigned To" from tickets where Status='Closed' and Hours>4
  - ask: "overdue invoices with their amount and due date"
    sql: select Amount,"Due Date" from invoices where Status='Overdue'
  - ask: "employees in Design: job title, hire date and salary"
    sql: select "Job Title","Hire Date",Salary from employees where Department='Design'
