# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: how many tickets on an average day in November
    sql: select count(*)/30.0 from tickets where "Opened Date" like '2026-11%'
  - ask: invoice amount in a typical month
    sql: select sum(Amount)/24 from invoices
  - ask: daily average hours in November
    sql: select sum(Hours)/30 from tickets where "Opened Date" like '2026-11%'
  - ask: average monthly invoice amount in 2025 by status
    sql: select Status,sum(Amount)/12 from invoices where "Invoice Date" like '2025%' group by 1
  - ask: days in November with no tickets
    sql: with recursive d(day) as (select '2026-11-01' union all select date(day,'+1 day') from d where day<'2026-11-30') select day from d except select "Opened Date" from tickets
  - ask: which months had invoice amounts over 200k
    sql: select substr("Invoice Date",1,7) from invoices group by 1 having sum(Amount)>200000
  - ask: clients with tickets in at least 6 different months
    sql: select Name from clients join tickets using("Client ID") group by 1 having count(distinct substr("Opened Date",1,7))>=6
  - ask: invoice amount by half year
    sql: select sum(Amount) from invoices group by substr("Invoice Date",1,4),substr("Invoice Date",6,2)>'06'
  - ask: number of invoices on weekdays vs weekends
    sql: select count(*) from invoices group by strftime('%w',"Invoice Date") in ('0','6')
  - ask: how many tickets do we get on a typical Monday
    sql: select 1.0*count(*)/count(distinct "Opened Date") from tickets where strftime('%w',"Opened Date")='1'
  - ask: invoice amount per trading day in 2026
    sql: select sum(Amount)/count(distinct "Invoice Date") from invoices where "Invoice Date">='2026'
  - ask: average number of tickets by day of the week
    sql: select 1.0*count(*)/count(distinct "Opened Date") from tickets group by strftime('%w',"Opened Date")
  - ask: hours per day, weekdays vs weekends
    sql: select total(Hours)/count(distinct "Opened Date") from tickets group by strftime('%w',"Opened Date") in ('0','6')
  - ask: the most hours in a single month
    sql: select max(h) from (select sum(Hours) h from tickets group by substr("Opened Date",1,7))
  - ask: average total hours per month in 2025
    sql: select total(Hours)/12 from tickets where "Opened Date"<'2026'
  - ask: how many days in November had no tickets
    sql: select 30-count(distinct "Opened Date") from tickets where "Opened Date" like '2026-11%'
  - ask: invoice amount by financial year, which starts in April
    sql: select sum(Amount) from invoices group by substr("Invoice Date",1,4)+(substr("Invoice Date",6,2)>='04')
