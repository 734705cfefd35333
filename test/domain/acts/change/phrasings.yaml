# Over the bundled example, on 16 December 2026, said by Noor Haddadine. Turns are parted by " | ".

# What the last turn offers to do, and the ways of asking for it.
confirm:
  Set Assigned To of T-2210 from Callum Fenwright to Tobias Wrenfield:
    - assign T-2210 to Tobias
    - assign Tobias to T-2210
    - assign T-2210 to Tobias, not Sunita
    - give T-2210 to Tobias Wrenfield
    - reassign ticket T-2210 from Callum to Tobias
    - asign tiket T-2210 to Tobais
    - assign um T-2210 to to Tobias please
    - could you assign T-2210 to Noor Haddadine, no, Tobias Wrenfield?
    - T-2210 assign to Tobias
    - assign T-2210 | Tobias
    - assign T-2210 to Noor | no, Tobias
    - assign T-2211 to Tobias | T-2210 instead
    - assign T-2210 | how many employees are there | Tobias
    - status of T-2210 | assign it to Tobias
    - assign T-2211 to Tobias | yes | and T-2210 instead
  Set Assigned To of T-2210 from Callum Fenwright to Noor Haddadine: [assign T-2210 to me, take T-2210]
  Set Assigned To of T-2210 from Callum Fenwright to Maya Lindmark: [assign T-2210 to Maya | lindmark]
  Set Assigned To of T-2210 from Callum Fenwright to (empty): [unassign T-2210, assign T-2210 to nobody]
  Set Priority of T-2210 from Normal to Urgent:
    - set the priority of T-2210 to urgent
    - set T-2210 to urgent, not high
    - set T-2210's priority to Urgent
    - set T-2210 priority urgent
    - change the priority of T-2210 from normal to urgent
    - update T-2210 set priority = 'Urgent'
    - set priority to urgent for T-2210
    - for T-2210, set priority to urgent
    - mark T-2210 as urgent
    - make T-2210 urgent priority
    - T-2210 should be urgent
    - update T-2210 | priority | urgent
    - raise the priority of T-2210 | urgent
    - set priority of T-2210 to urgnet | Urgent
    - priority of T-2210 | change it to urgent
    - subject of T-2210 | set priority to urgent
  Set Priority of T-2210 from Normal to urgnet: [set priority of T-2210 to urgnet]
  Set Category of T-2210 from Drainage to Billing: [move T-2210 to Billing]
  Set Status of T-2144 from Open to Closed: [close T-2144, clsoe T-2144, "T-2144 is fixed, close it"]
  Set Status of T-2210 from Closed to Open: [reopen T-2210]
  Set Status of INV-1211 from Sent to Paid: [pay INV-1211]
  Set Hours of T-2210 from 1.5 to 3.5: [add 2 hours to T-2210, increase the hours of T-2210 by two]
  Set Salary of Noor Haddadine from 124000 to 130200:
    - raise Noor's salary by 5%
    - set Noor's salary to $130.2k
    - give Noor a 5% raise
    - please give Noor Haddadine a raise of 5 percent
    - give a 5% raise to Noor
    - give Noor a $6,200 salary increase
    - give Noor a 5% pay rise
    - give Noor a raise | 5%
    - salary of Noor Haddadine | give her a 5% raise
  Set Budget of Pebble from 47500 to 42750: [give Pebble a 10% budget cut]
  Set Budget of Pebble from 47500 to 47000: [reduce the budget of Pebble by 500, lower the budget of Pebble | 500]
  Set Due Date of INV-1003 from 2025-02-26 to 2025-03-12: [push the due date of INV-1003 by two weeks]
  Set Due Date of INV-1003 from 2025-02-26 to 2026-12-18: [set the due date of INV-1003 to Friday]
  Set Due Date of INV-1003 from 2025-02-26 to 2027-01-05:
    - set the due date of INV-1003 to 5 January
    - set the due date of INV-1003 to banana | 2027-01-05
  Set Closed Date of T-2101 from 2025-03-20 to (empty): [clear the closed date of T-2101, remove T-2101's closed date]
  Set Remote of Ingrid Halvorsby from no to yes: [mark Ingrid as remote, set remote to true for Ingrid]
  Set Department of Noor Haddadine from Design to Construction: [move Noor to Construction]
  Set Lead ID of Pebble from Maya Lindmark (8) to Noor Haddadine (3):
    - make Noor the lead of Pebble
    - set the lead of Pebble to 3
  Set Status of Pebble from Completed to Cancelled: [cancel project Pebble, cancel 201, "cancel #201"]
  Set Budget of Pebble from 47500 to 95000: [double the budget of Pebble]
  Set Remote of Noor Haddadine from yes to no: [turn off remote for Noor Haddadine, mark Noor Haddadine as not remote]
  Set Department of Noor Haddadine from Design to (empty): [remove Noor Haddadine from Design]
  Set Assigned To of T-2101 from Tobias Wrenfield to (empty): [remove Tobias Wrenfield from T-2101]
  Set Salary of Maya Lindmark from 94000 to 5: [set the lead of Pebble's salary to 5]
  Set Name of Pebble from Pebble to Pebble Two: [rename Pebble to Pebble Two]
  Set Subject of T-2101 from Pump is noisy to the gate is stuck open:
    - set the subject of T-2101 to the gate is stuck open
  "Set Subject of T-2101 from Pump is noisy to x'); DROP TABLE tickets; --":
    - set the subject of T-2101 to "x'); DROP TABLE tickets; --"
  "Change T-2210: Priority from Normal to High; Hours from 1.5 to 4":
    - update T-2210 priority=High, hours=4
    - set priority of T-2210 to High and hours to 4
    - mark T-2210 as high and set its hours to 4
    - set priority of T-2210 to High | and hours to 4
  "Change 2 tickets\nSet Category of T-2210 from Drainage to Plants\nSet Category of T-2211 from Drainage to Wildlife":
    - move T-2210 to Plants and T-2211 to Wildlife
  "Change 2 tickets\nSet Category of T-2210 from Drainage to Plants\nSet Category of T-2211 from Drainage to Plants":
    - move T-2210 and T-2211 to Plants
    - move T-2210 to Plants | T-2211 too
  Add the client Acme Ltd (Client ID 137):
    - add a client called Acme Ltd
    - add Acme Ltd to clients
    - add Acme Ltd as a client
    - add a client | Acme Ltd
  Add the client Marrowfat (Client ID 137, City Seattle): [add a client called Marrowfat in Seattle]
  Add the employee Jo Bloggs (Employee ID 33, Department Design, Salary 50000):
    - add employee Jo Bloggs, Design, salary 50000
    - add a new employee named Jo Bloggs in Design with salary 50k
  Add the ticket T-2261 (Priority Urgent, Client ID Pinwheel Preschool (103), Subject Leak in roof):
    - add an urgent ticket for Pinwheel | Leak in roof
  Add the invoice INV-1212 (Project ID Pebble (201), Amount 1200, Due Date 2026-12-17):
    - create an invoice for Pebble with amount $1,200 due tomorrow

# The start of the confirmation, for commands on many rows.
counts:
  Change 8 tickets: [close all open tickets for Maya Okonde, reassign Maya Okonde's open tickets to Tobias]
  Change 23 tickets: [set priority to Low where status is Open]
  Change 27 tickets: [open tickets | close those]
  Change 8 tickets?: [I am Maya Okonde | close my open tickets]
  Change 6 employees: [raise salaries in Design by 2000, increase the salary of everyone in Design by 10 percent]
  Change 6 employees?: [give everyone in Design a 3% raise]
  Change 32 employees: [raise salaries by 3% | all]
  Delete 2 tickets: [delete T-2210 and T-2211]
  Delete 211 invoices: [delete all invoices]
  Delete the ticket T-2210: [remove T-2210, delete | T-2210, delete T-2210 but not T-2211, "delete T-2210, not T-2211"]
  Delete 210 invoices: [delete all invoices but the largest]
  Delete 206 invoices: [delete all but the oldest 5 invoices]
  Delete 3 tickets: [delete the oldest 3 open tickets]
  Change 26 tickets: [close all but the oldest open ticket, assign all open tickets to Tobias except T-2250]
  Change 25 tickets: [assign all open tickets to Tobias except T-2250 and T-2252]
  Change 30 employees: [raise salaries by 3% except in Leadership]

# The start of the reply to a command that lacks a case.
clarify:
  Which tickets?: [delete tickets, open tickets | close it]
  To whom?: [assign T-2210]
  Which do you mean?: [assign T-2210 to Maya]
  What is the Subject of the new ticket?: [add a ticket]
  Which project?: [add an invoice]

# The start of the reply to a command that cannot be carried out.
decline:
  I can't place "purple": [delete purple tickets]
  I can't find "T-9999": [delete T-9999]
  There is no department "Marketing": [move Noor to Marketing]
  There is no employee with Employee ID 99: [set the lead of Pebble to 99]
  Salary holds numbers: [set Noor's salary to lots]
  That does not fit T-2210, which has Status Closed:
    [change the status of T-2210 from Open to Waiting, assign T-2210 to Tobias if it is open]
  I don't know what "archive" should change: [archive T-2210]
  Noor Haddadine cannot be their own Manager: [set Noor's manager to Noor]
  Two departments cannot both have Name: [add a department called design]
  Ticket ID tells the tickets apart: [clear the ticket id of T-2210]
  Design is the Department of 6 employees: [rename Design to Studio, delete the Design department]
  Nothing was changed: [don't delete T-2210, do not close any urgent tickets]

# None of these turns is a command.
questions:
  - open tickets
  - open ticket T-2210
  - close date of T-2210
  - tickets opened aug 15 - sep 15
  - tickets sept vs oct
  - complete projects
  - complete list of projects
  - new tickets this month
  - change in invoice amount by month
  - increase in tickets this year
  - give me T-2210
  - give projects with a 5% budget increase
  - give the employees who got a raise
  - give the increase in tickets this year
  - give the names of employees assigned to urgent tickets
  - create a list of clients
  - update me on Pebble
  - add up the invoice amounts
  - pay of employees in Design
  - take the average salary
  - how do I delete a ticket
  - did we close T-2210
  - tickets that are now closed
  - T-2250 is closed now?
  - Pebble has been completed?
  - we closed how many tickets
  - status of T-2250 | now T-2210
  - give Noor a call
  - create a terrace list
  - delete the show me the open tickets
  - open tickets | add their priority | add the client | remove the urgent ones | drop the status filter | make it waiting
  - clients in Seattle | add Portland | add client emails | remove Marrowfat Grocers from the list | delete the filter
  - invoices in March | change it to April | update that to May | no it should be June | reduce it to the top 3
  - employees in Design | add salary | remove the salary | change the department to Construction | clear filters
  - salary of Noor Haddadine | make it Rafael
  - delete the how many clients are there
  - delete the list the names of the clients
  - delete the which client has the most projects
  - "clients | can you update this list to also show their emails? | add another column with the client's city"
  - Give the name of the manager to the department Design
