// The English of running a business, in which WordNet is weak. The words of any one subject are left to WordNet.

const PEOPLE = `
person people individual; man male; woman female; child kid; spouse partner; parent guardian; dependent dependant
customer client buyer purchaser shopper consumer patron; customer client account; customer organization; user account member
guest visitor; staff employee worker personnel; employee staff_member team_member colleague coworker associate
staff workforce crew; manager supervisor boss superior; manager reporting_to reports_to; head leader chief boss
chair chairman chairperson; ceo chief_executive; executive officer; secretary assistant; clerk cashier; waiter server
representative rep agent; salesperson sales_rep seller salesman; owner rep salesperson seller; assignee owner handler
agent assignee; reporter requester requestor submitter; creator author; contributor author; owner proprietor holder
contact contact_person; candidate applicant; participant attendee; member participant; lead prospect; subscriber follower
donor contributor benefactor sponsor; supporter donor giver; grantee recipient; recipient receiver addressee
investor backer shareholder; volunteer helper; tenant renter lessee; tenant resident; landlord lessor; policyholder insured
passenger traveler rider; teacher instructor tutor; coach trainer; student pupil learner; advisor adviser mentor
expert specialist; technician mechanic engineer; developer programmer engineer; lawyer attorney solicitor
doctor physician clinician; nurse caregiver carer; veterinarian vet; intern trainee apprentice
contractor freelancer consultant; contractor subcontractor subbie; rival competitor`;

const HEADINGS = `
surname last_name family_name; forename first_name given_name; name full_name; name title label; nickname alias
username login user_name handle login_name; id identifier; id code key; id number; sex gender; nationality citizenship
birthday birth_date date_of_birth birthdate birth; birthplace birth_place place_of_birth; job occupation profession
job position role post; job_title role position; job work; phone telephone phone_number telephone_number contact_number
mobile cell cellphone cell_phone mobile_phone phone; email email_address e-mail mail; website site url homepage web_address
link url; password passcode; race ethnicity; category type kind sort class; category classification group
segment group cohort; topic theme subject; description detail; detail information; description summary overview
title heading headline subject; note comment remark; feedback review comment; comment feedback remark verbatim
status state; status condition; stage phase step; level tier grade; tag label keyword; feature attribute property
reason cause; purpose goal aim objective; target goal quota; result outcome; method way mode means; source origin
channel source origin method; channel medium; channel via; version edition release revision; priority urgency importance
satisfaction csat; skill competence; specialty speciality specialization expertise; flag indicator
photo picture image photograph; serial serial_number; sequence order; first 1st; second 2nd; third 3rd`;

const ORGANISATIONS_AND_PLACES = `
company firm business enterprise corporation organization; company employer; institution institute organization
department division unit; department team; group team; committee board panel; branch office site; office location
subsidiary affiliate; industry sector; charity nonprofit; supplier vendor provider seller; vendor supplier payee merchant
merchant retailer dealer seller vendor; distributor wholesaler; manufacturer maker producer; brand make manufacturer
carrier shipper courier; bank lender; store shop outlet; warehouse depot; factory plant; laboratory lab; nation country
state province; city town; region area territory zone; district area region; neighborhood district; area neighborhood
location place site; location address; venue location place site; residence home address; street road
postcode zip zip_code postal_code zipcode post_code; headquarters head_office; apartment flat; house home
property real_estate; floor story storey level; amenity facility`;

const MONEY_AND_TRADE = `
price cost; price fee; fee charge cost; fee charge commission; fare price; price unit_price rate; amount sum total
value worth; money fund cash; budget funding fund; salary pay wage earnings compensation remuneration
income earnings salary; gross_pay gross_earnings gross_wage wage; net_pay take_home take_home_pay; labor wage pay
payroll pay; payroll salary; raise hike pay_rise increase; bonus incentive; benefit perk; allowance stipend; tip gratuity
pension retirement; revenue sale turnover income takings; revenue earnings proceeds; profit earnings gain; profit margin
margin markup; loss deficit; expense cost spending expenditure spend outlay; expense claim
discount reduction markdown rebate; tax duty vat levy; fine penalty; debt liability; loan credit; mortgage home_loan
balance outstanding; asset holding; share stock equity; investment stake; interest yield; deposit down_payment
withdrawal debit; transfer remittance; ledger account; donation gift contribution; grant funding subsidy; tuition fee
refund reimbursement repayment; payment remittance settlement; premium payment; deductible excess; invoice bill
order purchase; transaction payment; opportunity deal pipeline pipe; quote quotation estimate; offer bid proposal
contract agreement; subscription membership; plan tier package; seat quantity license; policy insurance coverage
voucher coupon; promotion campaign appeal; advertisement ad advert; goods product item merchandise article
item line_item; product sku item; sku product_code item_number; barcode upc ean; cart basket; stock inventory on_hand
quantity amount number count; quantity unit volume; part component; batch lot; scrap reject waste
shipment delivery consignment; freight shipping postage shipping_cost; cargo freight load; package parcel
booking reservation appointment; booking stay; arrival check_in; departure check_out; night los length_of_stay
rental lease rent; warranty guarantee; churn attrition cancellation; forecast projection prediction`;

const MEASURES_AND_TIME = `
width breadth; size dimension; area size; length distance; distance mileage; odometer mileage; commute distance
duration length; duration runtime running_time time; latency response_time delay; capacity seat seating
attendance turnout headcount; headcount guest_count; headcount employee staff; percent percentage
proportion share ratio fraction percentage; rate ratio percentage; average mean; count number tally; score point mark
grade mark score; rating score star; rank ranking position; limit cap maximum ceiling; growth increase rise
decrease decline drop; difference gap; probability chance likelihood; usage use consumption utilization
energy electricity power usage consumption kwh; emission co2 carbon; output production produced yield
measurement reading; tenure seniority; experience seniority; tenure years_at_company length_of_service
delay lateness lag late; date day; time timestamp; period term; start beginning commencement; end finish completion
deadline due_date due; expiry expiration; schedule timetable calendar agenda; shift rota roster
hire_date start_date joining_date; signup registration enrollment; leave time_off vacation holiday absence
termination dismissal departure; creation opening; last_login last_seen last_active`;

const WORK_AND_RECORDS = `
ticket issue case request; claim request; problem issue fault trouble; bug defect fault error; incident accident
incident event; damage loss; outage downtime; stoppage downtime; task job assignment todo; project initiative program
activity action; process procedure; sprint iteration; meeting appointment; workshop seminar; course class module
lesson class; exam test; complaint grievance; inquiry enquiry query question; answer response reply
survey poll questionnaire; message text; chat conversation; record entry; log history; change modification update
document file paper; report statement; content text body; draft version; copy duplicate; folder directory; list listing
permission privilege access; license permit; certificate certification credential qualification; rule regulation policy
approval authorization; inspection check audit; repair fix maintenance; solution resolution fix
evaluation assessment appraisal review; resume cv; vacancy opening job; equipment gear; device machine appliance
asset device equipment kit hardware; computer pc; application app program software; operating_system os platform
server host; repository repo; deployment release rollout; setting configuration option; notification alert
traffic session visit; view pageview impression; download install; referrer source; newsletter mailing
unsubscribe opt_out; risk hazard; car auto vehicle; fleet vehicle; vehicle wagon; truck lorry; bike bicycle
license_plate registration plate; fuel gas petrol gasoline; trip journey travel; flight airfare; medicine medication drug`;

const VERBS_AND_ADJECTIVES = `
buy purchase; start begin commence; end finish complete; make produce manufacture; hire employ recruit
ship send dispatch; book reserve; enroll register; join sign_up; manage supervise oversee; supply provide
fix repair resolve; publish release issue; leave depart; quit resign; approve accept; reject decline deny refuse
change modify update edit; delete remove; rent lease; attend participate; main primary principal; current present
previous prior former; annual yearly per_year; hourly per_hour; daily per_day day_rate; monthly per_month pcm
foreign international overseas; domestic local national; available in_stock; overdue late past_due; total overall gross
actual real; planned scheduled expected`;

/** Words that are interchangeable as names of tables and columns. One spelling stands for British and American. */
export const SYNONYMS = [
  PEOPLE,
  HEADINGS,
  ORGANISATIONS_AND_PLACES,
  MONEY_AND_TRADE,
  MEASURES_AND_TIME,
  WORK_AND_RECORDS,
  VERBS_AND_ADJECTIVES,
].join('\n');
