/** Abbreviations that mean one thing in nearly any schema, and so are expanded in table and column names. */
export const ABBREVIATIONS = `
#: number; %: percent; &: and; no num nbr nr: number; abbr abbrev: abbreviation; acct acnt accnt: account
addr: address; adj: adjustment; admin: administrator; agcy: agency; agt: agent; amt amnt: amount
appt: appointment; appl: application; approx: approximate; apt: apartment; assn assoc: association; asst: assistant
attr attrib: attribute; avail: available; avg: average; bal: balance; bdate bday: birth_date; bldg: building; bk: book
brnd: brand; bgt: budget; biz: business; calc: calculated; categ ctg ctgy: category; cert: certificate; chg: charge
chk ck: check; chnl: channel; cls: class; clnt: client; cmpny: company; cmt: comment; cnt: count; cntry ctry: country
cnty: county; coeff: coefficient; config cfg: configuration; coord: coordinate; corp: corporation; cred: credit
crs: course; curr ccy: currency; cust cstmr: customer; cty: city; dept dpt: department
desc descr dsc: description; dest dst: destination; diag: diagnosis; diam: diameter; diff: difference; div: division
dlv dlvry deliv: delivery; dob: date_of_birth; doj: date_of_joining; dt: date; dttm: date_time; dtl: detail
dur: duration; edu educ: education; eff: effective; elev: elevation; emp empl: employee; enr enrl: enrollment
env: environment; eqp eqpt: equipment; err: error; eval: evaluation; evt: event; fav fave: favorite
fk: foreign_key; flt: flight; flg: flag; flr: floor; fmt: format; fname fn: first_name; lname: last_name
mname: middle_name; freq: frequency; frt: freight; fy: fiscal_year; gov govt: government; grd: grade; grp: group
hdr: header; hgt ht: height; hist: history; hosp: hospital; hq: headquarters; hrs: hours; idx: index
img: image; info: information; inst: institution; instr: instructor; intl: international; itm: item; jrnl: journal
lang: language; lat: latitude; lbl: label; len: length; lic: license; init: initial; lng lon: longitude
loc locn: location; lvl: level; maint: maintenance; max: maximum; min: minimum; mins: minutes; mbr: member
mfg: manufacturing; mfr mfgr manuf: manufacturer; mgmt mgt: management; mgr mngr: manager; misc: miscellaneous
mkt: market; mktg: marketing; mth mnth: month; msg: message; mtg: meeting; natl: national; nm: name; obj: object
ofc: office; opp oppty: opportunity; ord: order; org: organization; orig: original; param: parameter
pct perc pcnt: percent; pers: person; phn: phone; pkg: package; pmt pymt pymnt: payment; pref: preference
prereq: prerequisite; prev: previous; prc: price; prio pri: priority; prod prd: product; prof: professor
prog pgm: program; proj prj: project; promo: promotion; prov: province; pts: points; purch: purchase
pwd passwd: password; qtr: quarter; qty qnty: quantity; rcpt: receipt; rcvd recd: received; ref: reference
reg: registration; rgn: region; req rqst: request; resp: response; rm: room; rnk: rank; rpt: report; rsn: reason
rsv resv: reservation; rtg: rating; sal: salary; sch: school; sched: schedule; sect: section; secs: seconds
sem: semester; seq: sequence; sess: session; shp shpmt: shipment; spec: specification; sqft: square_feet; src: source
ssn: social_security_number; std: standard; stk: stock; stmt: statement; sts: status; stu: student; subj: subject
supp suppl splr: supplier; svc srv: service; sys: system; sz: size; tbl: table; tchr: teacher; tel: telephone
tgt: target; tix: tickets; tkt: ticket; tm: time; tot ttl: total; txn trx tran: transaction; ts: timestamp; txt: text
typ: type; tz: timezone; univ uni: university; uom: unit_of_measure; upd: updated; usr: user; val: value; veh: vehicle
ver vers: version; vnd vndr: vendor; vol: volume; whs whse wh: warehouse; wk: week; wks: weeks; wt wgt: weight
yr: year; yrs: years; yn: yes_or_no; ytd: year_to_date; mtd: month_to_date; qtd: quarter_to_date; doc: document
docs: documents; pic: picture; popn: population; pnr: booking_reference; addl: additional; alloc: allocation
bkg: booking; cmpgn: campaign; conf: conference; ctrl: control; dflt: default; drv: driver; ext: extension
gndr: gender; lib: library; lmt: limit; mdl: model; mtl matl: material; occ: occupation; pln: plan
qual: qualification; rnd: round; rte: route; scr: score; sls: sales; spd: speed; stn: station; tsk: task; wd: width
impr: impressions; invc: invoice; recv: received; disb: disbursement; reimb: reimbursement; cpty: counterparty
plt: pallet; plts: pallets; ctn: carton; pcs: pieces; cnsgn: consignee; dlvy: delivery; bckt: bucket; pymts pmts: payments
txns: transactions; empid: employee_id; hdct: headcount; invty: inventory; prem: premium; depr: depreciation
xfer: transfer; acq: acquisition; attn: attention; ack: acknowledge; dlvd: delivered; shpd: shipped; ordd: ordered`;

/** Abbreviations with several meanings, or that are words too. Names keep them; a question may mean any of these. */
export const AMBIGUOUS_ABBREVIATIONS = `
acc: account accuracy accessory; act: activity actual; ad: advertisement; alt: altitude alternative; app: application
auth: author authorization; ave: average avenue; blvd: boulevard; cap: capacity; cat: category; co: company county
comm: commission; comp: compensation company competition; cur: current currency; curr: current
dep: departure department deposit; desc: descending; asc: ascending; dev: developer development
dir: director direction; disc: discount; dist: distance district; doc: doctor; dr: doctor; eng: engineering english
est: estimated established; fac: facility; ln: loan line; exec: executive; exp: expiry experience expense; gen: gender general; grad: graduate
hr: hour human_resources; id: identifier; inv: invoice inventory; lab: laboratory; long: longitude
med: medicine median medium; min: minute; mo: month; mos: months; mon: month monday; op: operation; ops: operations
pat: patient; perf: performance; pop: population; prod: production; prop: property; pt: point part_time patient; ft: full_time
pub: publisher publication; rec: record; rd: road round; rep: representative; reps: representatives
res: result reservation; rev: revenue review revision; sec: second section; st: street state; stat: status statistic
stats: statistics; sub: subscription; subs: subscriptions; tech: technician; temp: temperature temporary
vet: veterinarian; zip: zip_code postal_code; gpa: grade_point_average; gdp: gross_domestic_product
gnp: gross_national_product; mpg: miles_per_gallon; hp: horsepower; po: purchase_order; mrr: monthly_recurring_revenue
arr: arrival annual_recurring_revenue; aov: average_order_value; eta: estimated_arrival; csat: customer_satisfaction
nps: net_promoter_score; pto: paid_time_off; sku: stock_keeping_unit; pr: pull_request
pm: project_manager product_manager; qa: quality_assurance; cogs: cost_of_goods_sold; msrp rrp: list_price
yoy: year_over_year; mom: month_over_month; qoq: quarter_over_quarter; ae: account_executive; sev: severity
cal: calorie; cd: code; fl: flight floor; ins: insurance; nat: nationality; ph: phone; pos: position; stud: student
trans: transaction; ctr: center click_through_rate; conv: conversion; cpc: cost_per_click; os: operating_system
pf: power_factor; ot: overtime; gl: general_ledger; ee: employee; gp: gross_profit
del: delivery; coll: collection; sched: scheduled; cxl canc: cancelled; pax: passenger guest; dom: days_on_market
soh: stock_on_hand; moq: minimum_order_quantity; aht: average_handle_time; frt: first_response_time; fte: full_time_equivalent
acv: annual_contract_value; tcv: total_contract_value; cac: customer_acquisition_cost; cpm: cost_per_thousand; los: length_of_stay
adr: address average_daily_rate; wo: work_order; convo: conversation; dupe dup: duplicate; neg: negative; imp: impression import
pos: positive; app: applicant; reqs: requisitions; sig: signature; mod: modifier; cust: customer; merch: merchandise
rego: registration; resi: residential; reno: renovation; refurb: refurbished; demo: demonstration; promo: promotional`;

/** Two neighbouring words of a name that settle each other's meaning, then what they stand for. */
export const ABBREVIATED_PAIRS = `
yes_no: yes no; or_no: or no; no_show: no show; no_shows: no shows; y_n: yes or no; f_name: first name
l_name: last name; duration_min: duration minutes; time_min: time minutes; length_min: length minutes
runtime_min: runtime minutes; dep_time: departure time; dep_date: departure date; arr_time: arrival time
arr_date: arrival date; fl_no: flight number; exp_date: expiry date; inv_no: invoice number; inv_date: invoice date
acc_no: account number; acc_type: account type; acc_bal: account balance; ph_no: phone number
trans_id: transaction id; trans_date: transaction date; e_mail: email; cat_id: category id; cat_name: category name
stud_id: student id; sq_ft: square feet; sq_km: square kilometers; cost_ctr: cost center
work_ctr: work center; qty_ord: quantity ordered; qty_shp: quantity shipped; qty_ship: quantity shipped
qty_rec: quantity received; qty_bo: quantity backordered; qty_oh: quantity on hand; ext_price: extended price
ext_cost: extended cost; ext_amt: extended amount; ext_amount: extended amount; ext_id: external id; disc_%: discount percent
disc_pct: discount percent; disc_amt: discount amount; req_date: requested date; so_line: sales order line
so_no: sales order number; so_number: sales order number; conv_rate: conversion rate; conv_value: conversion value
reg_hours: regular hours; reg_hrs: regular hours; reg_pay: regular pay; ot_hours: overtime hours; ot_hrs: overtime hours
ot_pay: overtime pay; to_st: to state; est_hours: estimated hours; est_cost: estimated cost; inv_amt: invoice amount
rec_date: received date; term_date: termination date; ee_id: employee id; ee_name: employee name
cur_bal: current balance; cur_balance: current balance; curr_bal: current balance; int_rt: interest rate
int_rate: interest rate; mat_dt: maturity date; mat_date: maturity date; pst_due: past due; term_mo: term months
term_mos: term months; prin_bal: principal balance; risk_cat: risk category; co_amt: charge off amount
curr_manager: current manager; curr_role: current role; curr_balance: current balance; wo_#: work order number`;

/** Words that headings shorten in many ways, by their end or their vowels: `insp`, `rslt`, `offcr`. */
export const SHORTENED = `
address adjustment amount approval approved approver assigned attendance balance borrower branch broker budget
cancelled carrier category certificate charge claim collateral comment commission complaint completed condition
contact contract correction cosigner coverage created critical customer deductible delinquent department deposit
description discount dispatch disposition district driver effective employee establishment estimate expense
facility frequency household incident indicator inspection inspector installment insurance interest internal inventory invoice
ledger location maintenance manager maturity member merchant method neighborhood number officer operator outstanding
patient payment permit policy practitioner premium principal priority procedure process product property provider purchase
quantity reason received recovery region reported requested resolution result return revenue scheduled service severity
shipment status student submitted subscription supervisor supplier technician tenant territory transfer treatment
vehicle vendor violation volunteer warehouse warranty`;

export const CHAT_SHORTHAND = `
pls plz plse: please; thx thnx thanx tnx ty: thanks; u: you; ur: your; r: are; y: why; n: and; b4: before
w/ w: with; w/o wo: without; w/in: within; b/w btwn btw: between; bc b/c cuz coz: because; abt: about; thru: through
tho: though; wat wut wht: what; whats: what_is; whos: who_is; wheres: where_is; hw: how; hm: how_many; mny: many
ppl: people; gimme: give_me; lemme: let_me; wanna: want_to; gonna: going_to; gotta: got_to; dunno: do_not_know
tmrw tmr tmw: tomorrow; tdy 2day: today; yday ystrdy: yesterday; rn: right_now; atm: at_the_moment; lst: last list
nt: not; nxt: next; ea: each; vs: versus; incl: including; excl: excluding; esp: especially; ok k kk: okay; yep yup yeah: yes
nope nah: no; nvm: never_mind; idk: i_do_not_know; fyi: for_your_information; asap: as_soon_as_possible
btw: by_the_way; eg e.g: for_example; ie i.e: that_is; gt: greater_than; lt: less_than; frm: from; shw: show
wknd: weekend; wkly: weekly; mthly: monthly; yrly: yearly; alpha: alphabetical; uniq: unique; da teh: the; @: at`;

/** Letter strings that stay as they are, and may be a piece of a run-together name. */
export const INITIALISMS = `
id uuid guid url uri sku gpa gdp gnp iso iata icao isbn issn vin vat iban upc ean usd eur gbp mpg mph rpm api sla nps
csat mrr aov utm crm erp zip pin sex age tax fee row key day job log tag geo utc ip html json saas via paperless checksum kvarh kvah kvar kva mwh`;
