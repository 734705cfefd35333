# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: tickets opened last month
    sql: select "Ticket ID" from tickets where "Opened Date" like '2026-11%'
  - ask: tickets closed last month
    sql: select "Ticket ID" from tickets where "Closed Date" like '2026-11%'
  - ask: invoices in q2
    sql: select "Invoice ID" from invoices where "Invoice Date" between '2026-04-01' and '2026-06-30'
  - ask: invoices paid since october 1
    sql: select "Invoice ID" from invoices where "Paid Date">='2026-10-01'
  - ask: employees hired before 2019
    sql: select Name from employees where "Hire Date"<'2019'
  - ask: tickets in the last 30 days
    sql: select "Ticket ID" from tickets where "Opened Date" between '2026-11-17' and '2026-12-16'
  - ask: invoices from march 1 to march 20 2026
    sql: select "Invoice ID" from invoices where "Invoice Date" between '2026-03-01' and '2026-03-20'
  - ask: revenue this year
    sql: select sum(Amount) from invoices where "Invoice Date" like '2026%'
  - ask: open tickets older than 2 weeks
    sql: select "Ticket ID" from tickets where Status='Open' and "Opened Date"<'2026-12-02'
  - ask: tickets opened more than 300 days ago
    sql: select "Ticket ID" from tickets where "Opened Date"<date('2026-12-16','-300 days')
  - ask: invoices more than 30 days overdue
    sql: select "Invoice ID" from invoices where "Paid Date" is null and "Due Date"<'2026-11-16'
  - ask: invoices paid late
    sql: select "Invoice ID" from invoices where "Paid Date">"Due Date"
  - ask: tickets closed within 3 days
    sql: select "Ticket ID" from tickets where julianday("Closed Date")-julianday("Opened Date")<=3
  - ask: tickets that took over 90 minutes
    sql: select "Ticket ID" from tickets where Hours>1.5
  - ask: how long did project pebble take
    value: 102
  - ask: tickets opened on mondays
    sql: select "Ticket ID" from tickets where strftime('%w',"Opened Date")='1'
  - ask: last months tickets
    sql: select "Ticket ID" from tickets where "Opened Date" like '2026-11%'
  - ask: employees hired since the start of 2024
    sql: select Name from employees where "Hire Date">='2024-01-01'
  - ask: projects started pre 2026
    sql: select Name from projects where "Start Date"<'2026-01-01'
  - ask: tickets opened in the first week of october
    sql: select "Ticket ID" from tickets where "Opened Date" between '2026-10-01' and '2026-10-07'
  - ask: invoices due between now and christmas
    sql: select "Invoice ID" from invoices where "Due Date" between '2026-12-16' and '2026-12-25'
  - ask: invoices paid by June 2025
    sql: select "Invoice ID" from invoices where "Paid Date"<'2025-07-01'
  - ask: tickets open more than 30 days
    sql: select "Ticket ID" from tickets where Status='Open' and "Opened Date"<'2026-11-16'
  - ask: tickets waiting for more than 2 weeks
    sql: select "Ticket ID" from tickets where Status='Waiting' and "Opened Date"<'2026-12-02'
  - ask: invoices due Friday
    sql: select "Invoice ID" from invoices where "Due Date"='2026-12-18'
  - ask: employees hired 2018-19
    sql: select Name from employees where "Hire Date" between '2018-01-01' and '2019-12-31'
  - ask: employees hired pre-2020
    sql: select Name from employees where "Hire Date"<'2020-01-01'
  - ask: tickets closed in 3 days
    sql: select "Ticket ID" from tickets where julianday("Closed Date")-julianday("Opened Date")<=3
  - ask: tickets more than 60 days old
    sql: select "Ticket ID" from tickets where "Opened Date"<'2026-10-18'
  - ask: invoices due in 30 days
    sql: select "Invoice ID" from invoices where "Due Date" between '2026-12-16' and '2027-01-15'
  - ask: invoices due within two weeks
    sql: select "Invoice ID" from invoices where "Due Date" between '2026-12-16' and '2026-12-30'
