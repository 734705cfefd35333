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
draw drawn tie tied d; urgent critical; high hi h; medium med mid m; low lo l; small s; large l; extra_large xl
married m; single unmarried s; divorced d; widowed w; full_time full-time fulltime ft; part_time part-time parttime pt
contractor contract; left l left-handed; right r right-handed; north n northern; south s southern; east e eastern
west w western; northeast north_east ne; northwest north_west nw; southeast south_east se; southwest south_west sw
central center centre; gray grey; autumn fall; unknown n/a na; credit_card cc; check cheque; email e-mail
phone telephone; online web; democrat democratic dem; republican rep gop; phd ph.d. doctorate doctoral; professor prof
assistant_professor asstprof; associate_professor assocprof; undergraduate undergrad ug; postgraduate graduate pg
hr human_resources; it information_technology; qa quality_assurance; r&d research_and_development; cs computer_science
math maths mathematics; sci-fi science_fiction; monday mon; tuesday tue tues; wednesday wed; thursday thu thur thurs
friday fri; saturday sat; sunday sun; annual yearly annually; monthly month; weekly week; daily day
january jan; february feb; march mar; april apr; june jun; july jul; august aug; september sep sept; october oct
november nov; december dec; usd us_dollar; eur euro; gbp sterling; jpy yen; inr rupee; chf swiss_franc`;
