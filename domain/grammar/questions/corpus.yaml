# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: list the departments
    sql: select Name from departments
  - ask: what is Noor Haddadine's salary
    sql: select Salary from employees where Name='Noor Haddadine'
  - ask: which industries do we have
    sql: select distinct Industry from clients
  - ask: the different ticket categories
    sql: select distinct Category from tickets
  - ask: status of T-2102
    sql: select Status from tickets where "Ticket ID"='T-2102'
  - ask: budget of project 202
    sql: select Budget from projects where "Project ID"=202
  - ask: when was kwame hired
    sql: select "Hire Date" from employees where Name like 'Kwame%'
  - ask: where is marrowfat grocers
    sql: select City from clients where Name='Marrowfat Grocers'
  - ask: Which client has the most projects? Give its name and city.
    sql: select Name,City from clients c order by (select count(*) from projects p where p."Client ID"=c."Client ID") desc limit 1
  - ask: Urgent tickets for Tobias. How many?
    sql: select count(*) from tickets where Priority='Urgent' and "Assigned To" like 'Tobias%'
