# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: how much did invoice amounts grow from Q2 to Q3
    sql: select 100*total(Amount*("Invoice Date">='2026-07-01' and "Invoice Date"<'2026-10-01'))/total(Amount*("Invoice Date">='2026-04-01' and "Invoice Date"<'2026-07-01'))-100 from invoices
  - ask: percent change in the number of tickets between October and November
    sql: select 100*total("Opened Date">='2026-11-01' and "Opened Date"<'2026-12-01')/total("Opened Date">='2026-10-01' and "Opened Date"<'2026-11-01')-100 from tickets
  - ask: ticket hours Q3 vs Q2, % change
    sql: select 100*total(Hours*("Opened Date">='2026-07-01' and "Opened Date"<'2026-10-01'))/total(Hours*("Opened Date">='2026-04-01' and "Opened Date"<'2026-07-01'))-100 from tickets
  - ask: invoice amount growth 2026 over 2025
    sql: select 100*total(Amount*("Invoice Date">='2026-01-01' and "Invoice Date"<'2027-01-01'))/total(Amount*("Invoice Date">='2025-01-01' and "Invoice Date"<'2026-01-01'))-100 from invoices
  - ask: how much are November tickets up year on year
    sql: select 100*total("Opened Date">='2026-11-01' and "Opened Date"<'2026-12-01')/total("Opened Date">='2025-11-01' and "Opened Date"<'2025-12-01')-100 from tickets
  - ask: did the total invoice amount go up or down in Q3 against the quarter before
    sql: select 100*total(Amount*("Invoice Date">='2026-07-01' and "Invoice Date"<'2026-10-01'))/total(Amount*("Invoice Date">='2026-04-01' and "Invoice Date"<'2026-07-01'))-100 from invoices
  - ask: YTD growth in invoice amount against the same period last year
    sql: select 100*total(Amount*("Invoice Date">='2026-01-01' and "Invoice Date"<'2026-12-17'))/total(Amount*("Invoice Date">='2025-01-01' and "Invoice Date"<'2025-12-17'))-100 from invoices
  - ask: how much are tickets up on last year, in percent
    sql: select 100*total("Opened Date">='2026-01-01' and "Opened Date"<'2026-12-17')/total("Opened Date">='2025-01-01' and "Opened Date"<'2025-12-17')-100 from tickets
  - ask: change in average hours from Q2 to Q3
    sql: select avg(Hours) filter (where "Opened Date">='2026-07-01' and "Opened Date"<'2026-10-01')-avg(Hours) filter (where "Opened Date">='2026-04-01' and "Opened Date"<'2026-07-01') from tickets
  - ask: growth in tickets from 2025 to 2026 by priority
    sql: select Priority,100*total("Opened Date">='2026-01-01' and "Opened Date"<'2027-01-01')/total("Opened Date">='2025-01-01' and "Opened Date"<'2026-01-01')-100 from tickets group by 1
  - ask: which category grew the most from Q2 to Q3
    sql: select Category from tickets group by 1 order by total("Opened Date">='2026-07-01' and "Opened Date"<'2026-10-01')-total("Opened Date">='2026-04-01' and "Opened Date"<'2026-07-01') desc limit 1
  - ask: fastest growing industry by invoice amount, 2026 vs 2025
    sql: select Industry from invoices join projects using("Project ID") join clients using("Client ID") group by 1 order by total(Amount*("Invoice Date">='2026-01-01' and "Invoice Date"<'2027-01-01'))/total(Amount*("Invoice Date">='2025-01-01' and "Invoice Date"<'2026-01-01')) desc limit 1
  - ask: which industry's invoice amount dropped the most between Q2 and Q3
    sql: select Industry from invoices join projects using("Project ID") join clients using("Client ID") group by 1 order by total(Amount*("Invoice Date">='2026-07-01' and "Invoice Date"<'2026-10-01'))-total(Amount*("Invoice Date">='2026-04-01' and "Invoice Date"<'2026-07-01')) limit 1
  - ask: which categories had fewer hours in Q3 than in Q2
    sql: select Category from tickets group by 1 having total(Hours*("Opened Date">='2026-07-01' and "Opened Date"<'2026-10-01'))<total(Hours*("Opened Date">='2026-04-01' and "Opened Date"<'2026-07-01'))
  - ask: month on month growth in invoice amount
    sql: select m,g from (select substr("Invoice Date",1,7) m,100*sum(Amount)/lag(sum(Amount),1) over (order by substr("Invoice Date",1,7))-100 g from invoices group by 1)
  - ask: MoM % change in invoice amount this year
    sql: select m,g from (select substr("Invoice Date",1,7) m,100*sum(Amount)/lag(sum(Amount),1) over (order by substr("Invoice Date",1,7))-100 g from invoices group by 1) where m>='2026'
  - ask: yoy growth in invoice amount by month
    sql: select m,g from (select substr("Invoice Date",1,7) m,100*sum(Amount)/lag(sum(Amount),12) over (order by substr("Invoice Date",1,7))-100 g from invoices group by 1)
  - ask: which month had the biggest jump in invoice amount
    sql: select substr("Invoice Date",1,7) from invoices group by 1 order by sum(Amount)-lag(sum(Amount)) over (order by substr("Invoice Date",1,7)) desc limit 1
  - ask: number of tickets ytd vs the same period last year
    sql: select substr("Opened Date",1,4),count(*) from tickets where substr("Opened Date",6)<='12-16' group by 1
  - ask: total hours this quarter vs the same time last year
    sql: select sum(Hours) from tickets where substr("Opened Date",6) between '10-01' and '12-16' group by substr("Opened Date",1,4)
  - ask: number of tickets Nov 1-15 vs Dec 1-15
    sql: select count(*) from tickets where "Opened Date">='2026-11' and substr("Opened Date",9)<='15' group by substr("Opened Date",1,7)
  - ask: tickets in the last 30 days vs the previous 30 days
    sql: select total("Opened Date">='2026-10-18' and "Opened Date"<'2026-11-17'),total("Opened Date">='2026-11-17' and "Opened Date"<'2026-12-17') from tickets
  - ask: cumulative invoice amount by month
    sql: select substr("Invoice Date",1,7),sum(sum(Amount)) over (order by substr("Invoice Date",1,7)) from invoices group by 1
  - ask: running total of invoice amounts for 2026
    sql: select substr("Invoice Date",1,7),sum(sum(Amount)) over (order by substr("Invoice Date",1,7)) from invoices where "Invoice Date">='2026' group by 1
  - ask: cumulative number of tickets by year and priority
    sql: select substr("Opened Date",1,4),Priority,sum(count(*)) over (partition by Priority order by substr("Opened Date",1,4)) from tickets group by 1,2
  - ask: 3 month moving average of invoice amount
    sql: select substr("Invoice Date",1,7),avg(sum(Amount)) over (order by substr("Invoice Date",1,7) rows 2 preceding) from invoices group by 1
  - ask: rolling 6-month total invoice amount
    sql: select substr("Invoice Date",1,7),sum(sum(Amount)) over (order by substr("Invoice Date",1,7) rows 5 preceding) from invoices group by 1
  - ask: when did invoice amounts pass 500k
    sql: select min(d) from (select "Invoice Date" d,sum(sum(Amount)) over (order by "Invoice Date") t from invoices group by 1) where t>=500000
  - ask: how many tickets were open on 30 June
    sql: select count(*) from tickets where "Opened Date"<='2026-06-30' and coalesce("Closed Date",'9')>'2026-06-30'
  - ask: open tickets by priority at the end of Q1
    sql: select Priority,count(*) from tickets where "Opened Date"<='2026-03-31' and coalesce("Closed Date",'9')>'2026-03-31' group by 1
  - ask: how big was the ticket backlog as of 15 November
    sql: select count(*) from tickets where "Opened Date"<='2026-11-15' and coalesce("Closed Date",'9')>'2026-11-15'
  - ask: total amount of unpaid invoices as of 30 June
    sql: select sum(Amount) from invoices where "Invoice Date"<='2026-06-30' and coalesce("Paid Date",'9')>'2026-06-30'
  - ask: headcount at the end of 2022
    sql: select count(*) from employees where "Hire Date"<'2023'
  - ask: open tickets at each quarter end in 2026
    sql: select count(*) from tickets,json_each('["2026-03-31","2026-06-30","2026-09-30","2026-12-31"]') where "Opened Date"<=value and coalesce("Closed Date",'9')>value group by value
  - ask: tickets opened vs closed by year
    sql: select y,(select count(*) from tickets where "Opened Date" like y||'%'),(select count(*) from tickets where "Closed Date" like y||'%') from (select '2025' y union select '2026')
  - ask: tickets opened vs closed last month
    sql: select total("Opened Date">='2026-11-01' and "Opened Date"<'2026-12-01'),total("Closed Date">='2026-11-01' and "Closed Date"<'2026-12-01') from tickets
  - ask: clients with tickets in Q2 but not in Q3
    sql: select Name from clients join tickets using("Client ID") group by 1 having total("Opened Date">='2026-04-01' and "Opened Date"<'2026-07-01')>0 and total("Opened Date">='2026-07-01' and "Opened Date"<'2026-10-01')=0
  - ask: how many clients had tickets in Q3 but nothing since
    sql: select count(*) from (select 1 from tickets group by "Client ID" having max("Opened Date") between '2026-07' and '2026-10')
  - ask: client retention for tickets from Q2 to Q3
    sql: select 100.0*avg(kept) from (select total("Opened Date">='2026-07-01' and "Opened Date"<'2026-10-01')>0 kept from tickets group by "Client ID" having total("Opened Date">='2026-04-01' and "Opened Date"<'2026-07-01')>0)
  - ask: cohort retention of tickets by year
    sql: select substr(first,1,4),substr("Opened Date",1,4),count(distinct "Client ID") from tickets join (select "Client ID",min("Opened Date") first from tickets group by 1) using("Client ID") group by 1,2
  - ask: did we have more tickets in October or November
    sql: select count(*) from tickets where "Opened Date">='2026-10-01' and "Opened Date"<'2026-12-01' group by substr("Opened Date",1,7)
  - ask: percent change in hours, the last 3 months vs the 3 months before
    sql: select 100*total(Hours*("Opened Date">='2026-09-17' and "Opened Date"<'2026-12-17'))/total(Hours*("Opened Date">='2026-06-17' and "Opened Date"<'2026-09-17'))-100 from tickets
  - ask: top 2 categories by growth in hours, Q3 vs Q2
    sql: select Category from tickets group by 1 order by total(Hours*("Opened Date">='2026-07-01' and "Opened Date"<'2026-10-01'))/total(Hours*("Opened Date">='2026-04-01' and "Opened Date"<'2026-07-01')) desc limit 2
  - ask: how many months did we have more than 12 tickets
    sql: select count(*) from (select 1 from tickets group by substr("Opened Date",1,7) having count(*)>12)
  - ask: which months had invoice amounts above the monthly average
    sql: with t as (select substr("Invoice Date",1,7) m, sum(Amount) a from invoices group by 1) select m from t where a>(select avg(a) from t)
  - ask: the limit is 60 hours a month. which months were we over?
    sql: select substr("Opened Date",1,7) from tickets group by 1 having sum(Hours)>60
  - ask: ticket backlog in June
    sql: select count(*) from tickets where "Opened Date"<'2026-07-01' and coalesce("Closed Date",'9')>='2026-07-01'
  - ask: how many open tickets did we have 3 months ago
    sql: select count(*) from tickets where "Opened Date"<'2026-09-17' and coalesce("Closed Date",'9')>='2026-09-17'
  - ask: average headcount in 2022
    sql: with recursive m(n) as (values(1) union all select n+1 from m where n<12) select avg((select count(*) from employees where "Hire Date"<=printf('2022-%02d-31',n))) from m
  - ask: new vs closed tickets in November
    sql: select total("Opened Date" like '2026-11%'), total("Closed Date" like '2026-11%') from tickets
  - ask: net new tickets in November
    sql: select total("Opened Date" like '2026-11%')-total("Closed Date" like '2026-11%') from tickets
  - ask: how many clients with tickets in Q2 came back in Q3
    sql: select count(distinct "Client ID") from tickets where "Opened Date">='2026-04-01' and "Opened Date"<'2026-07-01' and "Client ID" in (select "Client ID" from tickets where "Opened Date">='2026-07-01' and "Opened Date"<'2026-10-01')
  - ask: which clients had tickets every quarter in 2026
    sql: select Name from clients join tickets using("Client ID") where "Opened Date">='2026' group by 1 having count(distinct (substr("Opened Date",6,2)+2)/3)=4
  - ask: client cohort retention of tickets by signup year
    sql: select count(distinct "Client ID") from tickets join (select "Client ID", min("Opened Date") f from tickets group by 1) using("Client ID") group by substr(f,1,4), substr("Opened Date",1,4)
  - ask: how many employees did we have at the start of 2022
    sql: select count(*) from employees where "Hire Date"<='2022-01-01'
  - ask: growth in the ticket backlog from the end of June to the end of November
    sql: select total("Opened Date"<'2026-12-01' and coalesce("Closed Date",'9')>='2026-12-01')-total("Opened Date"<'2026-07-01' and coalesce("Closed Date",'9')>='2026-07-01') from tickets
