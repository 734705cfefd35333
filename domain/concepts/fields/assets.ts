/** Equipment, fixed assets and software licences. */

import type { Concept, Field } from '../concept.ts';

const RETIRED = 'retired disposed sold scrapped written_off decommissioned archived recycled lost stolen';

const ASSET: Concept = {
  nouns: 'asset device item',
  files: 'equipment register inventory intune jamf assets snipe hardware laptops',
  signs:
    'asset_tag serial warranty model assigned_to depreciation book_value useful_life custodian asset+purchase serial+manufacturer device+os',
  said: 'equipment kit hardware',
  shows: 'model owner status',
  roles: {
    amount: {
      type: 'money',
      headings: 'purchase_cost purchase_price acquisition_cost original_cost cost cost_ex_vat historical_cost',
      said: 'purchase_price purchase_cost original_cost capex',
      verbs: 'pay_for',
    },
    book_value: {
      type: 'balance',
      headings: 'book_value nbv written_down_value wdv carrying_amount depreciated_value current_value',
      said: 'book_value net_book_value nbv written_down_value wdv carrying_value current_value',
    },
    written_down: {
      type: 'balance',
      headings: 'accumulated_depreciation accum_depreciation depreciation_to_date',
      said: 'accumulated_depreciation',
    },
    owner: {
      type: 'party',
      headings: 'assigned_to checked_out_to issued_to allocated_to custodian holder user assigned_user',
      said: 'user holder owner custodian',
      verbs: 'use hold assign_to issue_to belong_to check_out_to',
    },
    model: { type: 'text', headings: 'model make_model' },
    brand: { type: 'text', headings: 'manufacturer make brand', said: 'manufacturer make brand maker' },
    site: { type: 'text', headings: 'location site office building room', said: 'location site office' },
    system: { type: 'text', headings: 'os operating_system platform', said: 'os operating_system' },
    bought_on: { type: 'date', headings: 'purchase purchased acquired acquisition bought in_service' },
    warranty_ends_on: {
      type: 'deadline',
      headings: 'warranty_expiry warranty_expires warranty_expiration warranty_end warranty_until warranty',
      said: 'warranty',
      verbs: 'expire run_out lapse',
    },
    disposed_on: { type: 'date', headings: 'disposal disposed retired decommissioned written_off' },
    seen_on: { type: 'date', headings: 'last_check_in last_seen last_sync last_contact' },
  },
  states: {
    retired: { is: `status ~ '${RETIRED}' | disposed_on`, said: 'out_of_service no_longer_in_use' },
    live: {
      is: "status ~ 'in_use in_service deployed assigned active' | not retired",
      said: 'in_use in_service deployed',
    },
    spare: {
      is: "status ~ 'spare available in_stock in_storage storage ready_to_deploy unassigned' | not owner and not retired?",
      said: 'spare unused not_in_use in_storage',
      nouns: 'spare',
    },
    in_repair: {
      is: "status ~ 'repair broken faulty damaged maintenance'",
      said: 'broken faulty in_repair in_for_repair out_for_repair away_being_repaired being_repaired',
    },
    under_warranty: { is: 'warranty_ends_on >= today', said: 'under_warranty in_warranty covered_by_warranty' },
    out_of_warranty: {
      is: 'warranty_ends_on < today',
      said: 'out_of_warranty off_warranty past_warranty expired lapsed',
    },
    fully_depreciated: { is: 'book_value <= 0', said: 'fully_depreciated fully_written_down' },
  },
  events: {
    buying: { verbs: 'buy purchase acquire', nouns: 'purchase addition', date: 'bought_on' },
    disposing: { verbs: 'dispose_of retire decommission get_rid_of', nouns: 'disposal', date: 'disposed_on' },
    checking_in: { verbs: 'check_in sync', date: 'seen_on' },
  },
  metrics: {
    net_book_value: {
      is: 'sum(book_value | amount - written_down)',
      unit: 'money',
      isBalance: true,
      said: 'nbv book_value',
    },
  },
};

const LICENCE: Concept = {
  nouns: 'licence license subscription tool app',
  files: 'software licences licenses',
  signs: `license+vendor licence+vendor seat+vendor software+renewal seat_used seat_assigned seat_purchased license_key
    license_type+seat licence_type+seat`,
  shows: 'supplier amount renews_on',
  roles: {
    amount: { type: 'money', headings: 'annual_cost yearly_cost annual_spend contract_value cost monthly_cost' },
    owner: { type: 'party', headings: 'business_owner owner admin', verbs: 'responsible_for manage' },
    seats: {
      type: 'quantity',
      headings: 'seats seats_purchased licenses licences licenses_purchased licences_purchased seats_bought',
      said: 'seat',
    },
    seats_used: {
      type: 'quantity',
      headings: 'seats_used seats_assigned seats_in_use licenses_used licences_used licenses_assigned used assigned',
      said: 'used_seat seats_in_use',
    },
    renews_on: { type: 'deadline', headings: 'renewal renews next_renewal contract_end expiry expiration' },
  },
  states: {
    underused: { is: 'seats_used < seats', said: 'underused under_used' },
    overused: { is: 'seats_used > seats', said: 'over_allocated overallocated oversubscribed' },
  },
  events: { renewing: { verbs: 'renew come_up_for_renewal up_for_renewal', nouns: 'renewal', date: 'renews_on' } },
  metrics: {
    unused_seats: {
      is: 'sum(seats - seats_used)',
      said: 'spare_seats free_seats unassigned_seats unused_licences unused_licenses spare_licences spare_licenses',
    },
    seat_utilisation: {
      is: 'percent(sum(seats_used), sum(seats))',
      unit: 'percent',
      said: 'utilisation utilization seat_utilization licence_utilisation license_utilization',
    },
  },
};

export const ASSETS: Field = { asset: ASSET, software_licence: LICENCE };
