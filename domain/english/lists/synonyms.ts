const PEOPLE = `
person people individual human; man male; woman female; child kid; friend pal buddy; spouse partner; parent guardian
customer client buyer purchaser shopper consumer patron; customer client account; user account member; guest visitor
staff employee worker personnel; employee staff_member team_member colleague coworker associate; staff workforce crew
manager supervisor boss superior; head leader chief boss; chair chairman chairperson; ceo chief_executive
representative rep agent; salesperson sales_rep seller salesman; delegate representative; assignee owner handler
reporter requester requestor submitter; creator author; owner proprietor holder; founder creator
contact contact_person; candidate applicant nominee; participant attendee entrant; contestant competitor participant
member participant; lead prospect; subscriber follower; donor contributor benefactor sponsor
investor backer shareholder; volunteer helper; tenant renter lessee; landlord lessor
resident inhabitant citizen dweller; passenger traveler rider; tourist visitor traveler
teacher instructor professor lecturer faculty educator tutor; student pupil learner; advisor adviser mentor counselor
graduate alumnus; principal headmaster; scientist researcher; expert specialist
technician mechanic repairman engineer; developer programmer engineer coder; architect designer
lawyer attorney solicitor; judge referee umpire; reviewer critic rater; doctor physician clinician medic
nurse caregiver carer; veterinarian vet; pilot aviator; driver motorist chauffeur; author writer
journalist reporter correspondent; host presenter anchor; director filmmaker; actor actress performer
singer vocalist artist musician; artist performer; painter artist; composer songwriter; player athlete sportsman
player participant gamer; coach trainer manager; captain skipper; winner champion victor; opponent rival competitor
fan supporter; entrepreneur businessman; voter elector; chef cook; recipient receiver addressee
viewer spectator audience; dependent dependant`;

const NAMES_AND_TRAITS = `
surname last_name family_name; forename first_name given_name christian_name personal_name; name full_name
name title label; nickname alias; username login user_name handle login_name; id identifier identification
id code key; id number; sex gender; nationality citizenship; nationality country
birthday birth_date date_of_birth birthdate birth; birthplace birth_place place_of_birth hometown
job occupation profession career; job position role post; job_title role position; job work
phone telephone phone_number telephone_number contact_number; mobile cell cellphone cell_phone mobile_phone phone
email email_address e-mail mail; website site url homepage web_address; link url; password passcode; race ethnicity
category type kind sort class; category classification group; type form variety; genre style category type
topic theme subject; description detail; detail information; description summary overview abstract
title heading headline subject; note comment remark; feedback review comment; status state; stage phase step
status condition; level tier grade; tag label keyword; feature characteristic attribute property trait
color hue shade; reason cause; purpose goal aim objective; target goal quota; result outcome; method way mode means
source origin; version edition release revision; priority urgency importance; satisfaction csat; skill ability competence
specialty speciality specialization expertise; hobby interest pastime; preference favorite; language tongue
religion faith denomination; abbreviation acronym short_name code; flag indicator; photo picture image photograph`;

const ORGANISATIONS_AND_PLACES = `
company firm business enterprise corporation organization; company employer; institution institute organization
department division unit; department team; team squad club; group team; club society association
committee board council panel; agency bureau; branch office site; subsidiary affiliate; industry sector
government administration; charity nonprofit; supplier vendor provider seller; merchant retailer dealer seller vendor
distributor wholesaler; manufacturer maker producer; brand make marque manufacturer; carrier shipper courier
airline carrier airway; publisher press; band group; bank lender; university college school; school academy
hospital clinic; store shop outlet; warehouse depot storehouse; factory plant mill; restaurant eatery diner
cafe coffee_shop; bar pub; hotel inn; cinema theater movie_theater; museum gallery; farm ranch; nation country
state province; city town; city municipality; village town; region area territory zone; district area region
neighborhood district; location place site; location position; location address; venue location place site
residence home address; street road avenue; highway motorway freeway
postcode zip zip_code postal_code zipcode post_code; headquarters head_office base; building structure; apartment flat
house home; property real_estate; dorm dormitory residence_hall; room chamber; bathroom washroom restroom toilet
floor story storey level; stadium arena; track circuit racetrack; station stop terminal; airport airfield aerodrome
port harbor; mountain peak mount summit; river stream waterway; sea ocean; island isle; forest woods; border boundary
amenity facility; origin departure source; destination arrival`;

const MONEY_AND_TRADE = `
price cost; price fee; fee charge cost; fare price; price unit_price rate; amount sum total; value worth; money fund cash
budget funding fund; salary pay wage earnings compensation remuneration; income earnings salary; bonus incentive
tip gratuity; pension retirement; revenue sale turnover income takings; revenue earnings proceeds
profit earnings gain; profit margin; loss deficit; expense cost spending expenditure spend outlay
discount reduction markdown rebate; tax duty vat levy; fine penalty; debt liability; loan credit; balance outstanding
asset holding; wealth fortune net_worth; share stock equity; investment stake; donation gift contribution
grant funding subsidy; scholarship bursary; refund reimbursement repayment; payment remittance settlement
invoice bill; order purchase; transaction payment; deal opportunity; quote quotation estimate; offer bid proposal
contract agreement; subscription membership; plan tier package; policy insurance coverage; voucher coupon
promotion campaign appeal; advertisement ad advert commercial; goods product item merchandise commodity article
item line_item; catalog directory; stock inventory on_hand; quantity amount number count; quantity unit volume
part component; material substance; shipment delivery consignment; freight shipping postage shipping_cost
cargo freight load; package parcel; batch lot; booking reservation appointment; booking stay; expense claim; rental lease rent; warranty guarantee
energy electricity power usage consumption kwh; emission co2 carbon; comment feedback remark verbatim
opportunity deal pipeline pipe; owner rep salesperson seller; product sku item; fee charge commission; vendor supplier payee merchant
gross_pay gross_earnings gross_wage wage; net_pay take_home take_home_pay; contractor subcontractor subbie
tenure years_at_company length_of_service; raise hike pay_rise increase; scrap reject waste; vehicle wagon
stoppage downtime; channel source origin method; commute distance; unsubscribe opt_out; last_login last_seen last_active
customer organization; agent assignee; office location; channel via; arrival check_in; departure check_out; night los length_of_stay
contributor author; manager reporting_to reports_to; tenant resident; supporter donor giver
first 1st; second 2nd; third 3rd
seat quantity license; traffic session visit; grantee recipient; area neighborhood; labor wage pay; payroll pay
cart basket; churn attrition cancellation; forecast projection prediction`;

const MEASURES_AND_TIME = `
height tallness stature; elevation altitude height; weight mass; width breadth; size dimension; area size surface_area
length distance; distance mileage; odometer mileage; duration length; duration runtime running_time time; speed velocity pace
power strength; capacity seat seating; population populace inhabitant resident; attendance turnout crowd audience headcount; headcount guest_count
headcount employee staff; percent percentage; proportion share ratio fraction percentage; rate ratio percentage
average mean; count number tally; frequency occurrence; score point mark; grade mark score; rating score star
rank ranking position standing place; limit cap maximum ceiling; growth increase rise; decrease decline drop
difference gap; probability chance likelihood odds; rain rainfall precipitation; usage use consumption utilization
output production produced yield; tenure seniority; experience seniority; delay lateness lag late; date day; time timestamp
period term span; semester term; start beginning commencement; end finish completion; deadline due_date due
expiry expiration; schedule timetable calendar agenda; hire_date start_date joining_date
signup registration enrollment; leave time_off vacation holiday absence; creation opening; foundation establishment`;

const WORK_AND_RECORDS = `
ticket issue case request; problem issue fault trouble; bug defect fault error; incident accident; incident event
damage harm loss; outage downtime; task job assignment todo; project initiative program; activity action
process procedure; sprint iteration; event occasion; meeting appointment; meeting conference; task mission
conference convention congress; workshop seminar; complaint grievance; inquiry enquiry query question
answer response reply; survey poll questionnaire; message text; post entry; record entry; log history
change modification update; document file paper; paper article publication; report statement
journal magazine periodical; book publication volume title; content text body; chapter section; draft version
copy duplicate; folder directory; template pattern; list listing; permission privilege access right; license permit
certificate certification credential qualification; rule regulation policy; requirement prerequisite
approval authorization; inspection check audit; repair fix maintenance; solution resolution fix
evaluation assessment appraisal review; equipment gear apparatus; device machine appliance; asset device equipment kit hardware; tool instrument
computer pc; application app program software; operating_system os platform; server host; channel medium
notification alert; visit session; view pageview impression; download install; connection link relationship
risk hazard danger; safety security`;

const SUBJECTS = `
course class module curriculum; course subject; lesson class lecture; exam test examination quiz
major field discipline subject; degree diploma qualification; homework assignment; training education; research study
thesis dissertation; classroom room; film movie picture motion_picture; show program; series show; song track tune
album record; concert gig show performance; character role; award prize honor trophy; exhibition exhibit show
festival carnival gala fair; party celebration; wedding marriage; painting artwork; sculpture statue; play drama
channel station network; video clip; news story; competition contest tournament championship; match game fixture
race contest; sport athletics; league division; win victory; loss defeat; draw tie; election poll; vote ballot
debate discussion; war conflict battle; crime offense; medicine medication drug
disease illness sickness condition ailment; treatment therapy; operation surgery procedure; injury wound
death fatality casualty; dose dosage; car automobile auto vehicle; truck lorry; bike bicycle cycle
aircraft airplane plane aeroplane; ship boat vessel; train railway; railway railroad rail; engine motor
fuel gas petrol gasoline; trip journey voyage travel tour; route path line; luggage baggage; taxi cab; food dish meal
drink beverage; flavor taste; flight airfare; animal creature; pet animal; breed species; clothing clothes apparel garment
shoe footwear; storm hurricane; weather climate`;

const TRADES = `
allergy hypersensitivity; symptom sign; checkup examination; vaccine vaccination immunization; ward unit
diagnosis condition; claim request; premium payment; deductible excess; policyholder insured; mortgage home_loan
interest yield; ticker symbol; deposit down_payment; withdrawal debit; transfer remittance; currency money
ledger account; payroll salary; commission fee; benefit perk; allowance stipend; resume cv; vacancy opening job
termination dismissal departure; intern trainee apprentice; contractor freelancer consultant; shift rota roster
secretary assistant; executive officer; clerk cashier; waiter server; caretaker keeper custodian
professional specialist practitioner expert; politician lawmaker legislator; mayor leader; police officer cop
soldier serviceman; prisoner inmate; suspect defendant; lawsuit case suit; verdict ruling judgment
law statute act legislation; constituency district; ruler monarch sovereign; capital capital_city; continent landmass
conductor maestro; orchestra ensemble band; lyric word; playlist list; cartoon animation; episode installment
comic cartoon; novel book; reader subscriber; isbn book_number; library archive; collection set; poster banner
logo emblem; furniture furnishing; bedroom bedchamber; garage parking; garden yard; elevator lift; pool swimming_pool
gym fitness_center; church temple chapel; bridge overpass; campus site; laboratory lab; mall shopping_center
resort hotel; shelter refuge; storm windstorm tempest cyclone; earthquake quake; temperature heat; humidity moisture
wind breeze; emission pollution; energy power electricity; waste garbage trash rubbish; crop harvest produce
cattle cow livestock; dog hound; bird fowl; acceleration pickup; horsepower power; fuel_economy mileage mpg
transmission gearbox; tire tyre; fleet vehicle; license_plate registration plate; stopover layover; takeoff departure
landing arrival; origin starting_point; lifespan lifetime life_expectancy longevity; exercise workout sport
foul penalty violation; season year; lineup roster squad; round stage; medal award; ingredient component
recipe formula; serving portion; calorie kcal energy; portion serving quantity; interaction interplay; census population; sample specimen
experiment trial test; measurement reading; sensor detector; transcript record; tuition fee; admission entry
detention detainment; presentation talk speech; citation reference; paragraph passage; phrase expression; word term
format layout; setting configuration option; backup copy; repository repo; deployment release rollout
feature function functionality; memory ram; storage disk; screen display monitor; browser client
latency response_time delay; volume loudness; shape form; margin markup; sku product_code item_number; barcode upc ean
serial serial_number; sequence order; segment group cohort; referrer source; newsletter mailing; like upvote
chat conversation`;

const VERBS_AND_ADJECTIVES = `
buy purchase; start begin commence; end finish complete; found establish create; build construct
make produce manufacture; hire employ recruit; live reside; ship send dispatch; book reserve; enroll register
join sign_up; manage supervise oversee; own possess; supply provide; fix repair resolve; publish release issue
leave depart; quit resign; locate situate; teach instruct; approve accept; reject decline deny refuse
change modify update edit; delete remove; rent lease; use utilize; attend participate; main primary principal chief
current present; previous prior former; annual yearly per_year; hourly per_hour; daily per_day day_rate; monthly per_month pcm; foreign international overseas; domestic local national
available in_stock; overdue late past_due; total overall gross; official formal; actual real
planned scheduled expected`;

/** Words that are interchangeable as names of tables and columns. One spelling stands for British and American. */
export const SYNONYMS = [
  PEOPLE,
  NAMES_AND_TRAITS,
  ORGANISATIONS_AND_PLACES,
  MONEY_AND_TRADE,
  MEASURES_AND_TIME,
  WORK_AND_RECORDS,
  SUBJECTS,
  TRADES,
  VERBS_AND_ADJECTIVES,
].join('\n');
