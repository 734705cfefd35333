# Orders, and questions that have their verbs. The wording of each case is in the tests of changes. Model-labelled.
- act:
    {
      kind: change,
      rivals: [[{ entity: tickets, settings: [{ attribute: tickets.Priority, value: { cell: Urgent } }] }]],
    }
  said: [set the priority of T-2210 to Urgent, mark T-2210 as urgent, change T-2210 priority to urgent]
- act:
    {
      kind: change,
      rivals: [[{ entity: tickets, settings: [{ attribute: tickets.Status, value: { cell: Closed } }] }]],
    }
  said: [close T-2210, T-2210 is now closed]
- act: { kind: change, rivals: [[{ command: delete, entity: tickets }]] }
  said: [delete T-2210, remove ticket T-2210]
- after: [set the priority of T-2210]
  act: { kind: change, rivals: [[{ settings: [{ attribute: tickets.Priority, value: { cell: Urgent } }] }]] }
  said: [urgent, make it urgent]
- act: { kind: misorder }
  said: [do not close any urgent tickets, escalate T-2210]
- never: { kind: change }
  said:
    - remove the urgent ones
    - add their priority
    - make it closed
    - give me the open tickets
    - tickets that are now closed
    - delete the how many clients are there
    - update this list to show hours
    - new clients
