# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: "count invoices by amount: under 10k, 10k to under 25k, 25k and up"
    sql: select count(*) from invoices group by (Amount>=10000)+(Amount>=25000)
  - ask: how many invoices were under $10,000, $10,000-25,000 and over $25,000
    sql: select count(*) from invoices group by (Amount>=10000)+(Amount>25000)
  - ask: number of employees by salary in bands of 50000
    sql: select count(*) from employees group by cast(Salary/50000 as integer)
  - ask: how many clients have 0, 1-2 and 3+ projects
    sql: select count(*) from (select (select count(*) from projects p where p."Client ID"=c."Client ID") n from clients c) group by (n>=1)+(n>=3)
  - ask: number of clients by number of projects
    sql: select n,count(*) from (select (select count(*) from projects p where p."Client ID"=c."Client ID") n from clients c) group by 1
  - ask: number of invoices by amount in $10,000 buckets
    sql: select count(*) from invoices group by cast(Amount/10000 as integer)
