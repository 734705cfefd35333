/**
 * Kinds of row that business tools export, one to a line, in three parts: what the rows are called, their usual name
 * first; words in the name of a file of them; and headings that tell of them. A heading such as Date tells nothing alone, so
 * `+` joins those that tell together. A question mark stands for headings that are questions.
 */
export const ROW_KINDS = `
opportunity deal opp | pipeline opps salesforce hubspot pipedrive crm | stage close_date probability forecast opportunity next_step expected_revenue
deal opportunity opp | pipeline hubspot pipedrive crm | deal deal_stage deal_owner pipeline close_date won_time lost_reason
lead prospect | crm funnel | lead lead_status lead_source converted lead_score company
contact person | mailchimp audience crm directory | first_name last_name email phone job_title lifecycle company
subscriber contact member person | mailchimp klaviyo audience newsletter mailing | optin opt_in member_rating subscribed unsubscribed email confirm_time
issue ticket work_item card | jira backlog linear youtrack github gitlab devops | issue issue_type assignee reporter sprint story_points epic resolution milestone labels cycle
ticket case request issue conversation | zendesk freshdesk helpdesk support intercom servicenow desk | ticket requester assignee agent satisfaction first_reply first_response solved subject sla
task todo to_do card item | asana trello monday clickup todoist planner board | task assignee due_date section completed parent_task blocked_by bucket
incident alert page | pagerduty opsgenie oncall | incident urgency severity escalation acknowledged acknowledge postmortem
incident ticket | servicenow | caller assignment_group short_description
pull_request pr | github gitlab | merged merged_at reviewers additions deletions branch
response respondent person participant submission reply entry vote sample sample_size | survey poll questionnaire form feedback nps csat typeform surveymonkey qualtrics | respondent collector response submitted timestamp ?
review rating | trustpilot feedback | review rating stars reviewer verified
card_transaction transaction entry | amex visa mastercard card activity | card_number card_member posted_date transaction_date merchant debit credit cardholder
transaction entry txn bank_transaction | bank statement checking chequing savings ledger activity history paypal monzo revolut wise | balance+date description+amount date+amount+category date+amount+description transaction gross+fee+net settlement+type settlement+fee fee+type+total debit credit payee paid_in paid_out money_in money_out withdrawal deposit post_date posting_date value_date counterparty memo narrative sort_code
entry posting transaction journal_line | journal ledger gl xero quickbooks | debit credit account_code journal memo split nominal
payment charge transaction | stripe square paypal adyen braintree gocardless | fee refunded captured card_brand decline statement_descriptor dispute payout
payment transaction expense | spend spending expenditure payables | supplier vendor payee expense_type transaction_number cost_center amount
expense claim receipt transaction | expensify concur ramp brex pleo spend spending | merchant receipt reimbursable reimbursed expense submitter
invoice bill | receivables ar billing aging ageing xero quickbooks freshbooks | invoice invoice_date due_date amount_due balance_due outstanding terms
bill invoice | payables ap | bill vendor supplier due_date
subscription sub | chargebee recurly billing mrr | subscription plan mrr trial current_period renewal billing_interval
customer subscriber subs account client person user | churn telco | tenure churn contract monthly_charges lifetime_value total_spent
order sale | shopify woocommerce etsy amazon ebay | order fulfillment shipping subtotal billing discount_code buyer
line line_item | | line unit_price
sale transaction | pos till retail takings square | quantity unit_price receipt cashier register gross_sales net_sales store
purchase_order po order | purchasing procurement | po supplier vendor ordered received
product item sku | inventory stock catalog catalogue pricelist | sku barcode on_hand in_stock reorder variant handle
shipment parcel package delivery consignment | shipping shipstation freight dispatch fedex ups dhl | tracking carrier ship_date consignee weight service delivered
employee person staff worker staff_member | roster hr hris staff personnel directory census bamboohr workday attrition | employee hire_date job_title department manager termination salary employment
paycheck payslip pay_stub paycheque | payroll gusto adp paychex | gross_pay gross_earnings net_pay pay_period pay_date withholding deduction overtime
candidate applicant application person | recruitment recruiting hiring greenhouse lever workable ats | candidate recruiter applied interview offer screen
role opening vacancy position job requisition | recruitment hiring | hiring_manager openings filled requisition
leave_request absence request booking | leave pto timeoff vacation absence holiday | from_date+to_date employee+start employee+from leave_type absence_type approver approved days time_off
time_entry entry timesheet log | timesheet timesheets toggl harvest clockify tempo hours time | billable hours duration project task client billable_rate
shift | rota roster schedule deputy | shift clock_in clock_out break start_time end_time
campaign | ads adwords marketing mailchimp | campaign impressions clicks ctr cpc open_rate
session visit | analytics traffic shoppers | session bounce exit browser visitor landing_page page_views traffic
event | mixpanel amplitude segment audit | event event_name event_timestamp event_time distinct_id user_agent actor
call | calls aircall phone dialer | caller call direction talk_time wait_time disposition
booking reservation stay | airbnb hotel pms | guest check_in check_out nights room arrival confirmation adults
appointment visit booking | calendly clinic diary | patient appointment provider practitioner no_show invitee
registration attendee registrant person guest | eventbrite webinar rsvp | attendee attendee+email attendee+event ticket+event ticket_type checked_in attended rsvp registered
donation gift contribution | giving fundraising | donor fund appeal gift pledge
member person | membership | membership member joined renewal dues
student pupil learner person | gradebook enrollment class canvas | student grade gpa guardian homeroom
patient person | clinic | patient diagnosis mrn admitted
trip ride journey | uber lyft taxi mileage | pickup drop_off fare start_station end_station trip driver
reading interval measurement | meter sensor telemetry energy weather | kwh reading meter sensor humidity temperature power_factor voltage reactive
asset device item | equipment register inventory intune jamf | asset_tag serial warranty model assigned_to depreciation
work_order job | maintenance cmms | work_order technician asset labor downtime
listing property home | airbnb zillow mls rentals | bedrooms bathrooms listing host square_feet room_type minimum_nights
lease tenancy | rent | tenant rent lease deposit unit
loan | lending portfolio tape | loan principal interest_rate borrower maturity collateral fico ltv dti dpd apr charge_off origination
claim | insurance | claim policy claimant adjuster loss_date
grant award | grants funding | amount_awarded award_date grantee funder grant_programme
enrollment registration | lms moodle teachable thinkific | course+enrolled course+progress course+completed
return rma | returns | rma return_reason restock
movement transaction | movements | movement quantity_in quantity_out
run batch | production | scrap downtime good_quantity machine+operator
policy | policies | policy+premium insured effective_date
quote estimate proposal | quotes estimates | quote valid_until
post | instagram linkedin tiktok social | likes shares reach permalink
commit | git | sha committer insertions
person individual | | age+gender age+sex age+education marital occupation birth first_name+last_name
trade transaction | brokerage portfolio | symbol ticker shares commission side settlement`;
