# Replies, each after the messages that ask for one. Model-labelled.
- after: [assign T-2210 to Tobias]
  act: { kind: reply, verdict: { isYes: true } }
  said: [yes, confirm, go ahead, yeah do it, sure why not, "yes, that works", proceed]
- after: [assign T-2210 to Tobias]
  act: { kind: reply, verdict: { isYes: false } }
  said: [no, cancel that, "ok, cancel", never mind, absolutely not, leave it as it is]
- after: [assign T-2210 to Tobias]
  never: { kind: reply, verdict: { isYes: true } }
  said:
    - yes?
    - no, go ahead
    - ok, let me check first
    - yes, but I am not sure
    - yes I think
    - yes for the urgent ones
    - is it ok
    - ok, I will ask my boss
- after: [start over, tickets for maya]
  act: { kind: reply }
  said: [okonde, "2", the first one, Maya Lindmark, both, neither]
- act: { kind: introduce, name: Maya Okonde }
  said: [I am Maya Okonde, my name is Maya Okonde]
