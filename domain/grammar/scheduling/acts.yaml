# Schedules. Model-labelled.
- act:
    kind: use
    wording: urgent tickets
    uses: [{ kind: schedule, to: here, trigger: { kind: time, recurrence: { weekdays: [1], minutes: 540 } } }]
  said:
    - every Monday at 9 post urgent tickets here
    - post urgent tickets here every Monday
    - every Monday post urgent tickets at 9am
    - schedule urgent tickets for Mondays
- act: { kind: use, uses: [{ kind: schedule, to: me, trigger: { kind: time, recurrence: { minutes: 1080 } } }] }
  said: [send me that every evening, remind me every day at 6pm about that]
- act: { kind: use, saved: backlog }
  said: [every Monday post backlog here, tell me when backlog goes over 5]
- act: { kind: use, uses: [{ trigger: { recurrence: { weekdays: [1, 2, 3, 4, 5], minutes: 720 } } }] }
  said: [remind me about unpaid invoices every mon-fri at noon]
- act: { kind: list-schedules }
  said: [schedules, list my schedules, what is scheduled]
- act: { kind: stop-schedule, which: 3 }
  said: [stop 3, cancel schedule 3]
- act: { kind: restore-schedule, numbers: [3] }
  said: [resume schedule 3, bring back alert 3]
- never: { kind: use }
  said: [show me tickets for every month, post urgent tickets here every other week]
