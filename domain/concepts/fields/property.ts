/** Homes and premises that are listed, sold or let. */

import type { Field, RoleConcept, StateConcept } from '../concept.ts';

const PREMISES: Readonly<Record<string, RoleConcept>> = {
  bedrooms: { type: 'level', headings: 'bedrooms beds br bd bedroom_count number_of_bedrooms', said: 'bedroom bed br' },
  bathrooms: { type: 'level', headings: 'bathrooms baths ba number_of_bathrooms', said: 'bathroom bath' },
  floor_area: {
    type: 'quantity',
    headings: `square_feet sqft sq_ft square_footage living_area square_feet_living square_feet_liv sqft_living floor_area
      rsf sqm area size`,
    said: 'size square_footage square_feet sqft sq_ft floor_area floor_space living_space',
  },
  plot_area: {
    type: 'quantity',
    headings: 'lot_size lot_area square_feet_lot sqft_lot acres',
    said: 'lot_size plot lot',
  },
  garage: { type: 'level', headings: 'garage garage_cars garage_spaces parking_spaces', said: 'garage parking' },
  basement: {
    type: 'level',
    headings: 'basement square_feet_basement sqft_basement square_feet_bsmt total_bsmt_sf',
    said: 'basement',
  },
  service_charge: {
    type: 'level',
    headings: 'hoa hoa_fee hoa_dues hoa_month association_fee service_charge',
    said: 'hoa hoa_fee hoa_dues association_fee service_charge',
  },
  district: {
    type: 'text',
    headings: 'neighbourhood_cleansed neighborhood neighbourhood suburb district subdivision area locality borough',
    said: 'area neighbourhood neighborhood suburb district part_of_town',
  },
  type: { type: 'text', headings: 'property_type home_type prop_type unit_type building_type', said: 'property_type' },
};

const STUDIO: StateConcept = { is: 'bedrooms = 0', nouns: 'studio' };

export const PROPERTY: Field = {
  listing: {
    nouns: 'listing property home',
    files: 'airbnb zillow mls rentals listings rightmove redfin',
    signs: 'bedrooms bathrooms listing host square_feet room_type minimum_nights beds+baths asking_price accommodates',
    said: 'place house rental short_let holiday_let vacation_rental',
    shows: 'district bedrooms price',
    roles: {
      ...PREMISES,
      price: {
        type: 'level',
        headings: 'price list_price asking_price listing_price nightly_price',
        said: 'asking_price list_price asking nightly_rate nightly_price',
        verbs: 'ask list_for list_at',
      },
      owner: {
        type: 'party',
        headings: 'host listing_agent agent negotiator broker landlord',
        said: 'agent host realtor',
      },
      sleeps: { type: 'level', headings: 'accommodates sleeps max_guests person_capacity', verbs: 'sleep accommodate' },
      shortest_stay: { type: 'level', headings: 'minimum_nights minimum_stay', said: 'minimum_stay min_stay' },
      rating: { type: 'level', headings: 'review_scores_rating rating' },
      days_listed: { type: 'level', headings: 'days_on_market dom', said: 'days_on_market time_on_market dom' },
      listed_on: { type: 'date', headings: 'listed list listing on_market instructed' },
    },
    states: {
      studio: STUDIO,
      open: {
        is: "status ~ 'active available for_sale to_let for_rent'",
        said: 'on_the_market for_sale available unsold',
      },
      under_offer: {
        is: "status ~ 'under_offer under_contract pending contingent sstc stc sale_agreed'",
        said: 'under_offer under_contract in_escrow',
      },
    },
    events: { listing: { verbs: 'list come_on_the_market', nouns: 'new_listing', date: 'listed_on' } },
  },
  property_sale: {
    nouns: 'sale home house property',
    files: 'mls housing',
    signs: `sale_price+bedrooms sale_price+beds sold_price close_price sale_price+square_feet sale_price+year_built
      parcel dom days_on_market assessed price_paid sale_price+lot`,
    shows: 'district amount sold_on',
    roles: {
      ...PREMISES,
      amount: {
        type: 'money',
        headings: 'sale_price sold_price close_price price_paid sale_amount selling_price',
        said: 'price sale_price sold_price selling_price house_price home_price',
        verbs: 'sell_for go_for fetch',
      },
      sale_terms: { type: 'text', headings: 'sale_condition sale_type special_listing_conditions' },
      assessed: {
        type: 'level',
        headings: 'assessed_value assessment appraised_value tax_value',
        said: 'assessment assessed_value valuation',
      },
      asking: { type: 'level', headings: 'list_price asking_price listing_price', said: 'asking_price asking' },
      days_listed: {
        type: 'level',
        headings: 'days_on_market dom',
        said: 'days_on_market time_on_market days_to_sell time_to_sell',
        otherwise: 'sold_on - listed_on',
      },
      listed_on: { type: 'date', headings: 'listed list listing on_market' },
      sold_on: { type: 'date', headings: 'sold sale close closing completion transfer settlement' },
    },
    states: {
      studio: STUDIO,
      over_asking: { is: 'amount > asking', said: 'over_asking above_asking over_list above_list over_ask' },
      foreclosed: {
        is: "sale_terms ~ 'foreclosure foreclosed reo bank_owned repossession'",
        nouns: 'foreclosure repossession',
      },
      under_asking: { is: 'amount < asking', said: 'under_asking below_asking under_list below_list under_ask' },
    },
    events: {
      selling: { verbs: 'sell close change_hands', nouns: 'closing completion', date: 'sold_on' },
      listing: { verbs: 'list', date: 'listed_on' },
    },
    metrics: {
      price_per_square_foot: {
        is: 'sum(amount, floor_area) / sum(floor_area, amount)',
        date: 'sold_on',
        unit: 'money',
        said: 'price_per_sqft price_per_sq_ft ppsf psf',
      },
      sale_to_list_ratio: {
        is: 'percent(sum(amount, asking), sum(asking, amount))',
        date: 'sold_on',
        unit: 'percent',
        said: 'sale_to_list list_to_sale list_to_sale_ratio sold_to_list',
      },
      average_days_on_market: { is: 'avg(days_listed)', date: 'sold_on' },
    },
  },
  lease: {
    nouns: 'lease tenancy',
    files: 'rent leases tenancies appfolio buildium yardi',
    signs: 'tenant rent lease deposit unit move_in market_rent resident+unit tenancy',
    said: 'apartment flat door',
    shows: 'building customer rent',
    roles: {
      ...PREMISES,
      customer: {
        type: 'party',
        headings: 'tenant resident lessee occupant renter',
        said: 'tenant resident renter occupant',
        verbs: 'live_in live_at occupy',
      },
      building: { type: 'text', headings: 'property building block complex', said: 'building block complex property' },
      rent: {
        type: 'money',
        headings: 'rent monthly_rent actual_rent contract_rent lease_rent base_rent rent_pcm passing_rent',
        verbs: 'rent_for',
      },
      market_rent: {
        type: 'money',
        headings: 'market_rent asking_rent advertised_rent erv',
        said: 'asking_rent market_rate asking',
        verbs: 'ask ask_for',
      },
      deposit: {
        type: 'money',
        headings: 'security_deposit deposit deposit_held sec_dep bond',
        said: 'deposit security_deposit bond',
      },
      debt: {
        type: 'balance',
        headings: 'past_due arrears balance_due balance delinquent rent_owed',
        said: 'arrears back_rent delinquency',
      },
      joined_on: { type: 'date', headings: 'move_in moved_in lease_start lease_from tenancy_start' },
      left_on: { type: 'date', headings: 'move_out moved_out vacated' },
      expires_on: {
        type: 'deadline',
        headings: 'lease_end lease_to lease_expiry lease_expiration tenancy_end end expiry',
        said: 'expiry expiration renewal lease_up',
        verbs: 'end renew be_up come_up up_for_renewal come_up_for_renewal',
      },
    },
    states: {
      studio: STUDIO,
      vacant: {
        is: "status ~ 'vacant void empty available unoccupied' | customer ~ 'vacant' | not customer",
        said: 'vacant empty unoccupied unlet unrented available',
        nouns: 'vacancy void',
      },
      occupied: { is: "marked('occupied') | not vacant", said: 'occupied let rented leased tenanted' },
      on_notice: { is: "status ~ 'notice ntv' | marked('notice')", said: 'on_notice given_notice gave_notice' },
      below_market: { is: 'rent < market_rent and occupied?', said: 'below_market under_market under_rented' },
    },
    events: {
      joining: { verbs: 'move_in', nouns: 'move_in', date: 'joined_on' },
      ending: { verbs: 'move_out vacate leave left', nouns: 'move_out', date: 'left_on' },
    },
    metrics: {
      occupancy: { is: 'share(occupied)', unit: 'percent', isBalance: true, said: 'occupancy_rate occupancy_%' },
      vacancy_rate: { is: 'share(vacant)', unit: 'percent', isBalance: true, said: 'void_rate vacancy_%' },
      rent_roll: {
        is: 'sum(rent)',
        where: 'occupied?',
        unit: 'money',
        isBalance: true,
        said: 'scheduled_rent in_place_rent contracted_rent',
      },
      loss_to_lease: { is: 'sum(market_rent - rent)', where: 'occupied?', unit: 'money', isBalance: true },
      vacancy_loss: { is: 'sum(market_rent)', where: 'vacant', unit: 'money', isBalance: true, said: 'lost_rent' },
      rent_per_square_foot: {
        is: 'sum(rent, floor_area) / sum(floor_area, rent)',
        unit: 'money',
        said: 'rent_per_sqft rent_per_sq_ft rent_psf',
      },
    },
  },
};
