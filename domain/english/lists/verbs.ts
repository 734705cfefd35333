/** Verbs, then the nouns of table and column names that they point to, best first. */
export const VERBS = `
earn earner: salary wage income earnings pay revenue; pay: payment salary amount price wage fee rent; cost: price amount fee
make: manufacturer maker brand salary revenue; claim expense: amount; spend: amount total cost expense price payment budget
live reside dwell: city address country residence state location; stay: room hotel night duration
bear born: birth birthday birthplace hometown; age: birth
write: author writer
buy purchase: order purchase sale customer buyer invoice; sell: sale order quantity seller vendor price
order: quantity purchase; place: order; charge: price fee amount rate; owe: balance debt due amount
teach: instructor teacher tutor lecturer trainer professor course class; study: course subject student; learn: course lesson
take: course duration; attend: attendance headcount participant; enroll enrol: enrollment student
advise mentor: advisor; pass fail: result grade status
report: manager supervisor reporter; manage supervise oversee: manager supervisor head; lead head: leader head manager
run: manager lead owner operator duration length; work: employee department company job employer hour; employ: employee staff employer
hire recruit: hire start employee; join: signup hire start registration member create; sign register: signup registration
leave quit resign: cancel end termination departure; fire terminate: termination end; retire: retirement end
start begin commence: start from hire join; end finish: end completion complete; complete: completion end finish close; last: duration length minute
open: opening start creation create raise author; close: closure end resolution resolve complete
create add: creation creator author open; sign_up: signup join registration create; check_in: arrival; log_in sign_in: login sign_in last_seen last_active; hear: source referral; check_out: departure
come_back bring_back: return; take_out: loan borrow; come_in: receive create open arrival; go_out: ship send; set_up: create start; pay_out: pay; show_up turn_up: attend
update modify edit: update; found establish: founder foundation year; build construct: construction builder year
launch: launch release start; release: release year date; publish: publisher publication year
produce manufacture: manufacturer producer maker; design: designer architect; develop: developer
coach train: coach trainer; win: winner win award result close
lose: loser loss result close; score: point
participate: participant event; host: host venue city; hold: host venue location capacity date
happen occur: date time location; locate situate: location city address country state region
base headquarter: headquarters location city country; come originate hail: origin country nationality source
go travel: destination trip; fly: flight destination; depart: departure origin source
arrive land: arrival check_in destination receive deliver delivery; drive: driver car vehicle; ride: rider trip; visit: visitor visit; move: address
ship send dispatch: shipment shipper carrier sender; deliver: delivery shipment carrier; receive: recipient receipt delivery
supply provide: supplier vendor provider; stock store keep: stock inventory warehouse quantity
carry: carrier capacity; return: return refund; refund reimburse: refund; bill invoice: invoice amount total
book reserve: booking reservation; rent lease: rental tenant rent; borrow lend: loan borrower lender
deposit withdraw transfer: transaction amount; invest fund: investment investor budget
donate give contribute: donation donor amount; sponsor: sponsor; save: saving; own possess: owner
belong: owner member category group; assign: assignee owner technician agent; handle: agent assignee owner
sign_off: approver approve; talk_to speak_to: contact; move_in: start; move_out: end; in_charge: lead manager owner
look_after: manager owner assignee keeper; ring: mobile cell telephone
file raise submit log: reporter requester creation submission create open; request ask: requester; approve: approver approval
resolve fix solve: resolution assignee close complete; repair service: repair technician maintenance
cancel churn: cancellation cancel status; expire: expiry expiration end; renew: renewal; subscribe: subscription plan
schedule plan: date time schedule; rate review: rating star score reviewer; rank: rank position
grade mark: grade score; like love prefer: like preference favorite; follow: follower
watch view see: view viewer
post tweet: post author; say comment: comment text; speak: language; call name title: name title
phone ring dial: phone; contact reach: phone email contact; mail email: email address; weigh: weight mass
measure: length height size; seat fit accommodate: capacity seat
contain include: item content; use: usage consumption user; consume burn: consumption usage; convert: conversion purchase
treat: treatment doctor physician patient; prescribe: prescription medication; diagnose suffer: diagnosis condition
admit: admission; discharge: discharge; injure hurt: injury; insure: policy insurance
represent: representative; serve: service; operate: operator; gross generate bring: revenue gross sale; discount: discount; delay wait: delay
withhold: withholding; serve: server cashier staff; pick pack: picker packer; collect: collection pickup; drop_off: destination
chase: reminder; pledge: pledge; award: award; disburse pay_out: disbursement; escalate: escalation; merge: merge; work_on: assignee owner
click: click; unsubscribe opt_out: unsubscribe; tip: tip; scrap: scrap; inspect: inspector inspection; interview: interviewer interview
promote: promotion; source: source recruiter; clock_in: start; clock_out: end; run_out lapse: expiry expiration end; insure underwrite: carrier
grow: growth; specialize: specialty; meet: meeting appointment; refer: referral source; apply: application applicant`;
