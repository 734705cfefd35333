# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: urgent tickets
    sql: select "Ticket ID" from tickets where Priority='Urgent'
  - ask: projects with a budget over 100k
    sql: select Name from projects where Budget>100000
  - ask: invoices between $5,000 and $8,000
    sql: select "Invoice ID" from invoices where Amount between 5000 and 8000
  - ask: tickets with eight hours or more
    sql: select "Ticket ID" from tickets where Hours>=8
  - ask: tickets with pump in the subject
    sql: select "Ticket ID" from tickets where Subject like '%pump%'
  - ask: employees whose name starts with M
    sql: select Name from employees where Name like 'M%'
  - ask: clients whose name ends with "hospital"
    sql: select Name from clients where Name like '%hospital'
  - ask: invoices with no paid date
    sql: select "Invoice ID" from invoices where "Paid Date" is null
  - ask: unassigned tickets
    sql: select "Ticket ID" from tickets where "Assigned To" is null
  - ask: remote employees
    sql: select Name from employees where Remote='yes'
  - ask: employees named maya
    sql: select Name from employees where Name like 'Maya %'
  - ask: clients starting with m
    sql: select Name from clients where Name like 'M%'
  - ask: tickets with 10+ hours
    sql: select "Ticket ID" from tickets where Hours>=10
  - ask: tickets in the 5 to 8 hours range
    sql: select "Ticket ID" from tickets where Hours between 5 and 8
  - ask: tickets w/ priority urgent
    sql: select "Ticket ID" from tickets where Priority='Urgent'
  - ask: tickets where status != closed
    sql: select "Ticket ID" from tickets where Status<>'Closed'
  - ask: tickets -closed
    sql: select "Ticket ID" from tickets where Status<>'Closed'
  - ask: employees where remote = N
    sql: select Name from employees where Remote='no'
  - ask: projects with a budget between 40 and 60k
    sql: select Name from projects where Budget between 40000 and 60000
  - ask: employees where 100000 < salary
    sql: select Name from employees where Salary>100000
  - ask: tickets where 2 < hours < 5
    sql: select "Ticket ID" from tickets where Hours>2 and Hours<5
  - ask: tickets over 2 1/2 hours
    sql: select "Ticket ID" from tickets where Hours>2.5
  - ask: "how many big projects (budget over 100k) are completed"
    sql: select count(*) from projects where Budget>100000 and Status='Completed'
