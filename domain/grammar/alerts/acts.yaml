# Alerts. Model-labelled.
- act:
    kind: use
    wording: urgent tickets
    uses: [{ kind: schedule, to: me, trigger: { kind: alert, threshold: { comparison: ">", value: 5 } } }]
  said:
    - tell me when urgent tickets go over 5
    - alert me if urgent tickets exceed 5
    - notify me when there are more than 5 urgent tickets
    - I want to know when urgent tickets are above 5
- act: { kind: use, uses: [{ kind: schedule, to: here, trigger: { threshold: { comparison: "<", value: 10 } } }] }
  said: [let us know when that drops below 10]
- never: { kind: use }
  said: [tell me if there are more than 5 urgent tickets]
