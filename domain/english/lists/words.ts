/** Closed-class words. WordNet knows several only as rare nouns, such as "in" for inch. */
export const FUNCTION_WORDS = `
a an the this that these those each every either neither any some no all both another such
i me my mine you your yours he him his she her hers it its we us our ours they them their theirs
myself yourself himself herself itself ourselves yourselves themselves who whom whose which what when where why how
whoever whatever whichever whenever wherever anyone anybody anything someone somebody something everyone everybody
everything nobody nothing none and or nor but if unless because although though whether while whereas than as so
of in on at by for from to with without within into onto upon about among amongst between during per via since until
till towards toward versus vs besides despite except against across plus minus
could would shall should might must not yes thus`;

/** Words, or uses of words, that the sources lack: n for noun, v for verb, a for adjective. */
export const NEWER_WORDS = `
id app url sku kpi api faq gpa cpu gpu isbn pdf ceo cto cfo vip sla po dvd cd tv pc mp menu login logon logout: n
signup: n
signin username hostname filename nickname timestamp timezone datetime postcode zipcode barcode playlist podcast: n
website webpage homepage webinar workflow workspace dataset metadata database smartphone laptop checkout checkin: n
assignee attendee invitee requester requestor approver reviewer payee mentee enrollee shipper reseller subcategory: n
subtotal subtask subregion headcount backlog roadmap changelog chargeback markup markdown uptime downtime runtime: n
lifecycle helpdesk hashtag emoji startup freelancer onboarding timesheet payslip paycheck advisor forename: n
timeline timeseries scatterplot scattergram scattergraph scatterchart barchart bargraph barplot linechart linegraph: n
lineplot piechart heatmap gridline tooltip viz: n
parameterize trellis facet subgroup visualise colour: v
pageview ecommerce fintech wifi inbox voicemail handset touchpoint upsell: n
shareholding stakeholder spend epic repo commit chatbot analytics gamer rater birthdate passcode todo: n
taxability deliverability clickthrough upcharge: n
rideable reimbursable refundable giftable trackable bookable: a
substring rollout referrer upvote: n
email blog tweet text download upload backorder reorder restock churn invoice message: n v
onboard unsubscribe reassign unassign reopen deactivate archive escalate refund deploy: v
unassigned unshipped unresolved undelivered unbilled unread online offline onsite inbound outbound billable overdue: a
multiracial multiplayer headquartered pricy lexicographic lexicographical: a`;

/** Words that only look inflected. */
export const OWN_LEMMAS = `
news goods data media series species status bus gas lens campus census bonus alias canvas atlas chaos diabetes
headquarters physics mathematics economics politics athletics electronics logistics analytics ethics genetics
gymnastics linguistics aerobics premises means opera agenda stamina visa left ground rent bit wound bore seed feed
weed breed need speed bed number offer owner interest forest meter counter customer former liver matter master proper
modest earnest honest always sometimes perhaps overseas odds customs sms gps ios os aws dns cms sas`;

/** Forms whose likeliest reading the counts get wrong: a lemma, then its part of speech. */
export const IRREGULAR_FORMS = `
people: person noun; men: man noun; women: woman noun; children: child noun; feet: foot noun; teeth: tooth noun
alumni: alumnus noun; criteria: criterion noun; indices: index noun; salespeople: salesperson noun; bases: base noun
actuals: actual noun
am is are was were been being: be verb; has had: have verb; does did done: do verb; born: bear verb
best better: good adjective; worst worse: bad adjective; elder eldest: old adjective
further furthest farther farthest: far adjective`;
