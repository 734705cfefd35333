/** Spellings and codings of one value. */
export const VALUES = `
f female woman girl lady; m male man boy gentleman; nonbinary non-binary nb x; yes y true t 1; no n false 0
canceled cancelled cancel void voided; complete completed done finished; closed resolved; open opened
in_progress in-progress in_process ongoing underway wip; pending waiting awaiting; on_hold paused suspended
waitlisted waitlist wait_list waiting_list; withdrawn withdrew dropped_out drop_out dropout; no_show no-show noshow
todo to_do not_started; active enabled; inactive disabled deactivated; approved accepted; rejected declined denied
failed fail failure unsuccessful; passed pass; success successful succeeded paid; income revenue turnover; trial trialing trialling; shipped dispatched sent; paid settled
unpaid outstanding; overdue past_due late; refunded refund; returned return; won win w closed_won; lost loss l closed_lost
vacant empty unoccupied; lodging hotel accommodation; meals meal food; airfare flight; taxi cab; petrol gasoline gas
urgent critical; high hi h; medium med mid m; low lo l; small s; large l; extra_large xl
married m; single unmarried s; divorced d; widowed w; full_time full-time fulltime ft; part_time part-time parttime pt
contractor contract; north n northern; south s southern; east e eastern
west w western; northeast north_east ne; northwest north_west nw; southeast south_east se; southwest south_west sw
central center centre; gray grey; autumn fall; unknown n/a na; credit_card cc; check cheque; email e-mail
phone telephone; online web; phd ph.d. doctorate doctoral; professor prof
undergraduate undergrad ug; postgraduate graduate pg
hr human_resources; it information_technology; qa quality_assurance; r&d research_and_development
math maths mathematics; monday mon; tuesday tue tues; wednesday wed; thursday thu thur thurs
friday fri; saturday sat; sunday sun; annual yearly annually; monthly month; weekly week; daily day
january jan; february feb; march mar; april apr; june jun; july jul; august aug; september sep sept; october oct
november nov; december dec; usd us_dollar; eur euro; gbp sterling; jpy yen; inr rupee; chf swiss_franc`;

/** What owners say, then what tools store for it, as a whole value or most of one. These go one way only. */
export const STORED_AS = `
turn_down turn_away knock_back refuse: declined denied rejected refused; call_off: cancelled canceled; sign_off: approved
waiting_for_approval awaiting_approval pending_approval unapproved: requested submitted pending pending_approval awaiting_approval
in_force: active; in_house: checked_in; freeze: frozen; pause: on_hold frozen; go_through: succeeded successful
part_paid partly_paid partially_paid part_pay: partial partially_paid part_paid; partly: partially
write_off: written_off uncollectible bad_debt; chargeback: dispute disputed; bounce: bounced cleaned; opt_out: unsubscribed
unshipped unsent: unfulfilled; shipped: fulfilled despatched dispatched; despatched dispatched: shipped despatched dispatched
on_the_way en_route: in_transit; undelivered: delivery_failed; send_back: returned return; back_order: backordered; sold_out: out_of_stock
not_renew not_renewing: non_renewing; trialist triallist: trial trialing; freemium: free; yearly annual: year one_year 1_year; quarterly: quarter
one_off: one_time single once; one_time: one_off once; recurring regular: recurring monthly; repeat: returning; first_time: new
quit resign: resigned resignation voluntary voluntarily; fire sack dismiss let_go: dismissed dismissal involuntary involuntarily fired for_cause
lay_off layoff redundant: redundancy laid_off layoff; leaver: terminated separated resigned left; temp: temporary; perm: permanent
work_from_home from_home wfh remotely: remote; in_office in_person onsite: on_site in_office in_person; salaried: salary; freelancer: freelance contractor
holiday annual_leave pto: vacation annual_leave holiday pto; vacation: annual_leave holiday pto; sickness illness off_sick ill: sick sickness
maternity paternity: parental; intern: internship; jobless: unemployed; pensioner: retired; divorcee: divorced
corporate: company business organization organisation; business b2b: corporate commercial; b2c: consumer; nonprofit: charity non_profit
mobile cell cellphone: cellular mobile smartphone; landline: telephone; computer pc: desktop; iphone: ios; mac: macos; seo: organic_search
ppc: cpc paid_search; adwords: google_ads; fb: facebook; insta ig: instagram; text_message: sms; live_chat: chat; word_of_mouth: referral
bank_transfer wire: ach bacs wire eft bank_transfer; direct_debit: dd; standing_order: so; amex: american_express; american_express: amex
cash_machine cashpoint: atm; cash_on_delivery: cod; e_wallet: ewallet; gift_voucher: gift_card; credit_note: credit_memo; credit_memo: credit_note
pound: gbp; dollar: usd; flight airfare flying: airline air_travel airfare; fuel: petrol diesel gasoline; ad advert: advertising
wage salary: payroll wage salary; payroll: wage salary; electric: electricity; stationery: office_supplies; saas: software; rideshare: taxi
takeaway takeout to_go: takeaway takeout take_out to_go; eat_in: dine_in for_here; dine_in: eat_in for_here; in_store: pos point_of_sale
drink: beverage; beverage: drink; starter: appetizer; pudding: dessert; veggie: vegetarian; clothes clothing: apparel; shoe: footwear
fridge: refrigerator; washing_machine: washer; tv telly: television; aircon air_conditioning: hvac; car: auto automobile motor; motorbike: motorcycle
bike: bicycle; e_bike ebike: electric_bike; lorry: truck; flat: apartment; condo: condominium; whole: entire; rented: occupied leased
empty unlet: vacant; defect: bug; bug: defect; enhancement: feature; resolved: solved; solved: resolved; stuck: blocked; blocker: blocked
unhappy dissatisfied: bad dissatisfied unsatisfied; happy: satisfied; incoming: inbound; outgoing: outbound; unanswered: missed no_answer
breach: violated breached; met: within achieved; air: flight; sea: ship ocean; come_back: returned; comp: complimentary; veg: vegetable
rolling monthly: month_to_month; half_board: hb; full_board: fb; bed_and_breakfast: bb; ota: online_ta; tech: technical technology
autopay: automatic; e_check echeck: electronic_check; developer: software_engineer programmer; question enquiry query: inquiry
breakdown: failure; preventative: preventive; delivery: goods_in; senior: sr; junior: jr; vice_president: vp`;
