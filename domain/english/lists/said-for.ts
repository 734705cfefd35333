// What owners say, then the headings that tools give the same thing. Unlike synonyms, these go one way only.

const SALES = `
rep salesperson sales_rep seller: account_executive sales_person sales_agent deal_owner opportunity_owner; ae: owner
deal_size deal_value contract_value: amount acv tcv; account_manager: owner csm; success_manager: csm
vertical: industry; company_size: number_of_employees employee_count; loss_reason: lost_reason
weighted_pipeline weighted_value weighted_amount: expected_revenue forecast_amount; last_touch: last_activity last_contacted
referral_source acquisition_channel: lead_source original_source; ltv clv: lifetime_value total_spent
monthly_bill: monthly_charges; lifetime_value lifetime_spend: ltv clv cltv total_spent; salesperson: sales_man sold_by; geography geo: region territory`;

const SHOPS = `
promo_code coupon_code voucher_code coupon: discount_code promotion_code; discount_code promo: coupon voucher
postage delivery_fee delivery_charge delivery_cost: shipping freight; shipping: postage freight delivery_fee delivery_charge
vat gst sales_tax: tax; tax: gst hst; tender payment_type: payment_method payment_mode; payment_method: tender payment_type payment_mode
barista waiter waitress bartender cashier server: employee staff team_member; till: register device terminal
dish: menu_item item; diner: cover guest party_size; cover: guest party_size pax; party_size group_size: cover pax guest
selling_price sale_price: sell_price retail_price unit_price; retail_price: sell_price rrp msrp list_price
cost_price purchase_price buying_price: unit_cost cost_per_item; cogs: cost_of_goods cost_of_sales
product_category: product_type product_line; storefront marketplace: sales_channel; ship_method shipping_method: ship_mode ship_via`;

const MONEY = `
card_type card_network: card_brand; chargeback: dispute; processing_fee transaction_fee: fee
failure_reason: decline_reason failure_message failure_code; recurring_revenue: mrr; arr: annual_recurring_revenue
mrr: monthly_recurring_revenue; billing_cycle billing_frequency: interval billing_period; churn_reason: cancel_reason cancellation_reason
renewal renewal_date: next_billing current_period_end current_term_end expiration expiry; subscription_fee membership_fee: dues
arrears delinquency: past_due overdue balance_due; receivable payable: balance_due amount_due open_balance
pretax before_tax ex_vat excluding_vat: subtotal net_amount; after_fee: net; payment_term: terms
ageing aging: bucket; cardholder: card_member card_holder; nominal gl_code: account_code; narration: memo description
payee: counterparty beneficiary paid_to; claimant: employee submitter; cost_center cost_centre: department`;

const STOCK = `
stock stock_level in_stock: on_hand quantity_available soh; left_in_stock: on_hand inventory_quantity stock
reorder_point minimum_stock par_level: reorder_level; reorder_level: reorder_point minimum_stock par_level
serial serial_number: s_n sn; shelf: bin; on_order: incoming; best_before use_by sell_by: expiry expiration; part_number: sku item_code stock_code
courier haulier hauler: carrier; courier: driver rider; tracking_number: awb waybill tracking_code; postcode: pincode
eta: estimated_delivery expected_delivery promise_date; pickup: collection; collection: pickup; consignee: recipient ship_to
origin: from pickup; destination: to drop_off; number_plate plate: registration; proof_of_delivery: pod`;

const SUPPORT_AND_CODE = `
first_response: first_reply; first_reply: first_response; response_time: reply_time; reply_time: response_time
handle_time: aht talk_time; queue: group; severity: priority; satisfaction_score: csat; happiness: satisfaction
line_added lines_added: additions insertions; line_removed lines_removed lines_deleted: deletions; merger: merged_by
target_branch: base_ref; source_branch: head_ref; release: fix_version milestone; estimate: story_points; sprint: cycle
chargeable: billable; billable: chargeable; billed: invoiced; invoiced: billed; charge_out_rate: billable_rate bill_rate`;

const PEOPLE = `
hourly_rate hourly_pay hourly_wage: wage pay_rate rate; pay_rate: wage hourly_rate; salary: pay_rate base_pay ctc annual_rate
base_pay basic_pay: base_salary salary; wage_bill labor_cost labour_cost: total_pay gross_pay; overtime: ot
earner: salary income total_pay gross_pay; spender: spend spent
pension: superannuation; line_manager: supervisor reports_to reporting_to; length_of_service years_of_service: years_at_company tenure
leaving_date exit_date: termination_date date_of_termination; last_day: termination_date
leaving_reason exit_reason reason_for_leaving: termination_reason term_reason; leaver quit resign: attrition termination terminated exited
turnover: attrition; schooling qualification: education; pto annual_leave: vacation holiday; appraisal: performance_rating performance_score
contract_type: employment_type; seniority: job_level; vacancy: requisition; absence: absenteeism`;

const STAYS_AND_PROPERTY = `
sleep: accommodates capacity maximum_guests; bed: bedroom; bath: bathroom; bedroom: bed br; bathroom: bath ba
nightly_rate room_rate daily_rate: adr; kid: children dependents; booking_date: booked_on booked_at; ota: channel
board meal_plan: meal; building: property; square_footage floor_area floor_space: square_feet living_area
asking_rent: market_rent; asking_price: list_price; bond: deposit; tenancy: lease; apartment flat: unit; landlord: owner host
mortgage: housing; cleanest: cleanliness; stylist therapist: staff provider practitioner; insurer underwriter: carrier`;

const MARKETING = `
ad_spend: cost amount_spent; conversion: key_event goal_completion; conversion_value: purchase_value; ad_set: ad_group; ad_group: ad_set
click_through_rate: ctr; cost_per_click: cpc; cost_per_acquisition: cpa cost_per_conversion; return_on_spend: roas
cpa: cost_per_conversion cost_per_result; subject_line: subject; audience: list ad_set; spam_complaint spam_report: abuse_complaint
unsub: unsubscribe; visitor: user; new_visitor first_time_visitor: new_user; pageview hit: view page_view; page_view: view screen_view
url: page path; search_term: query keyword; keyword: query search_term; time_on_site: session_duration engagement_time
dau: daily_active_users; mau: monthly_active_users; retweet: repost share; nps: recommend`;

const GIVING_LEARNING_AND_MAKING = `
donor supporter: constituent; appeal: campaign; fund: designation; funder: funding_organization; paid_out: disbursed
theme: classification; charity: recipient_organization; learner student trainee rider: user participant; progress: percent_complete completion
mark: score grade; pass_mark: passing_score; breakdown: downtime; defect reject: scrap defective; scrap: defect defective
machine: equipment work_center; electricity: kwh; carbon: co2; meter: mpan mprn nmi; tonnage: weight`;

/** A yes/no column is named for what happened, in a word that its owner may not use. */
export const SAID_FOR_FLAGS = `
convert conversion purchase buy buyer: revenue converted conversion purchased; leave leaver cancel cancellation lose: churn attrition exited
churn: exited attrition cancelled; subscribe subscriber opt_in: accepts_marketing consent newsletter; thank: acknowledged
show_up turn_up come: attended checked_in; repeat returning: repeated; expense claim_back: reimbursable; fraudulent: fraud`;

/** What owners say, then the yes/no columns that it denies. */
export const OPPOSITES = `
late delayed: on_time; on_time punctual: late delayed; breach violate violation miss: made_sla met_sla within_sla
meet within: sla_breach sla_violate; no_show absent absentee: attend checked_in present show_up; show_up turn_up attend: absent
opt_out unsubscribe: opt_in subscribe accept_marketing consent; first_time new: repeat returning; stay retain remain: churn attrition exit
fail: pass success successful; pass: fail; part_time: full_time; full_time: part_time; reject decline: approve accept
lose: win; open: close resolve; disable: enable; sold_out out_of_stock: in_stock; vacant empty: occupy; occupy: vacant
weekday: weekend; private: public; public: private; tax_exempt tax_free: taxable; still_sell: discontinue`;

export const SAID_FOR = [
  SALES,
  SHOPS,
  MONEY,
  STOCK,
  SUPPORT_AND_CODE,
  PEOPLE,
  STAYS_AND_PROPERTY,
  MARKETING,
  GIVING_LEARNING_AND_MAKING,
].join('\n');
