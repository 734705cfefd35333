/** Shipments, couriers, haulage, trips, fleets and fuel. */

import type { Concept, Field } from '../concept.ts';

const MILES = 'miles distance_miles distance_mi miles_driven trip_miles business_miles loaded_miles';
const KILOMETRES = 'km kms kilometres kilometers distance_km km_driven';

/** What anything that goes by road may have. */
const ROAD: Concept['roles'] = {
  driver: {
    type: 'party',
    headings: 'driver courier rider delivered_by delivery_person',
    said: 'driver courier rider',
    verbs: 'drive',
  },
  vehicle: {
    type: 'text',
    headings: 'vehicle truck van tractor registration reg vehicle_registration license_plate number_plate plate vrn',
    said: 'vehicle truck van lorry reg plate',
  },
  distance: {
    type: 'quantity',
    headings: `distance trip_distance distance_m distance_meters ${MILES} ${KILOMETRES}`,
    said: 'distance mileage',
    verbs: 'drive travel cover',
  },
  miles: { type: 'quantity', headings: MILES, said: 'mile' },
  kilometres: { type: 'quantity', headings: KILOMETRES, said: 'km kilometre kilometer' },
};

const ROUTE: Concept['roles'] = {
  ...ROAD,
  origin: {
    type: 'text',
    headings: `origin ship_from from_city start_station from_station pickup_location pickup_zone pickup_city pickup_address
      pickup collection_town coll_town collection start_location from`,
    said: 'origin starting_point start_point pickup_point',
    verbs: 'ship_from send_from start_from start_at leave_from depart_from',
  },
  destination: {
    type: 'text',
    headings: `destination ship_to to_city end_station to_station drop_off_location dropoff_location drop_off_zone
      dropoff_zone delivery_city delivery_town del_town delivery_address drop_off dropoff end_location to`,
    said: 'destination end_point',
    verbs: 'ship_to send_to deliver_to go_to end_at end_up finish_at drop_off_at',
  },
  route: { type: 'text', headings: 'route lane round', said: 'route lane round' },
};

const SHIPMENT: Concept = {
  nouns: 'shipment parcel package delivery consignment drop label',
  files: 'shipping shipstation freight dispatch fedex ups dhl deliveries shippo',
  signs: `tracking carrier ship_date consignee weight service delivered courier waybill awb freight shipment_mode
    delivered+driver delivered+promised delivery+attempt origin+destination+delivery
    driver+failure driver+recipient driver+customer+status driver+customer+distance driver+address`,
  shows: 'customer carrier status',
  roles: {
    ...ROUTE,
    carrier: {
      type: 'party',
      headings: 'carrier courier shipping_provider shipping_carrier haulier forwarder freight_forwarder ship_via',
      said: 'carrier courier haulier forwarder shipping_company',
      verbs: 'ship_with send_with carry',
    },
    service_level: {
      type: 'text',
      headings: 'service service_level service_type shipping_service shipping_method ship_mode shipment_mode mode',
      said: 'service service_level shipping_method mode mode_of_transport',
    },
    recipient: { type: 'party', headings: 'recipient consignee receiver', said: 'recipient consignee' },
    freight: {
      type: 'cost',
      headings: `shipping_cost freight_cost freight freight_charge carrier_fee postage label_cost delivery_cost
        shipping_charge delivery_fee delivery_charge`,
      said: 'freight freight_cost freight_spend shipping_cost shipping_spend postage carriage delivery_charge',
      verbs: 'spend_on_shipping spend_on_freight spend_on_postage pay_for_shipping',
    },
    weight: {
      type: 'quantity',
      headings: 'weight weight_kg weight_kilograms weight_lb weight_oz weight_grams gross_weight actual_weight',
      said: 'tonnage',
      verbs: 'weigh',
    },
    kilograms: { type: 'quantity', headings: 'weight_kg weight_kilograms kg', said: 'kilo kg kilogram' },
    attempts: { type: 'quantity', headings: 'attempts delivery_attempts', said: 'attempt try' },
    failure_reason: {
      type: 'text',
      headings: 'failure_reason fail_reason failed_reason exception_reason exception delay_reason',
      said: 'failure_reason',
    },
    transit_time: {
      type: 'level',
      headings: 'transit_time transit_days days_in_transit delivery_time days_to_deliver',
    },
    ordered_on: { type: 'date', headings: 'order ordered po booked booking' },
    shipped_on: {
      type: 'date',
      headings:
        'ship shipped shipment dispatch dispatched despatch despatched picked_up pickup collected collection coll sent',
    },
    due_on: {
      type: 'deadline',
      headings:
        'promised promised_delivery scheduled_delivery estimated_delivery expected_delivery deliver_by delivery_due del_due due eta',
      said: 'eta promised_date',
    },
    done_on: { type: 'date', headings: 'delivered delivery arrived arrival dropped_off del pod' },
  },
  states: {
    delivered: { is: "status ~ 'delivered completed complete' | done_on", said: 'successful' },
    done: { is: 'delivered' },
    undelivered: { is: 'not delivered', said: 'undelivered' },
    open: {
      is: `not status ~ 'delivered completed complete cancelled canceled void voided returned return failed lost'
        | not done_on`,
      said: 'in_transit on_the_way on_their_way en_route on_the_road still_out yet_to_arrive',
    },
    failed: {
      is: "status ~ 'failed undeliverable unsuccessful refused missed'",
      said: 'failed unsuccessful undeliverable',
      nouns: 'failure',
    },
    sent_back: { is: "status ~ 'returned return_to_sender rts rto'", said: 'sent_back returned_to_sender rts rto' },
    late: { is: "done_on > due_on | marked('late delayed') | status ~ 'late delayed'", said: 'late delayed' },
    on_time: { is: "done_on <= due_on | marked('on_time')", said: 'on_time on_schedule within_sla' },
  },
  events: {
    shipping: { verbs: 'ship send dispatch despatch go_out send_out ship_out', date: 'shipped_on | date' },
    booking: { verbs: 'book order', date: 'ordered_on | created_on' },
    collecting: { verbs: 'pick_up collect', nouns: 'pickup collection', date: 'shipped_on' },
    delivering: { verbs: 'deliver arrive drop_off complete', date: 'done_on', state: 'done_on | delivered' },
    arriving: { verbs: 'come_in turn_up', date: 'done_on | date' },
    handling: { verbs: 'handle move' },
  },
  metrics: {
    on_time_rate: {
      is: 'share(on_time, count(on_time or late))',
      unit: 'percent',
      said: 'otd on_time_delivery on_time_delivery_rate on_time_% on_time_percentage on_time_performance',
    },
    late_rate: {
      is: 'share(late, count(on_time or late))',
      unit: 'percent',
      said: 'late_delivery_rate late_% late_percentage delay_rate',
    },
    time_in_transit: {
      is: 'avg(transit_time | done_on - shipped_on)',
      said: 'transit_time transit_days days_in_transit delivery_time shipping_time time_to_deliver days_to_deliver',
    },
    failed_delivery_rate: { is: 'share(failed)', unit: 'percent', said: 'failure_rate fail_rate' },
    first_attempt_rate: {
      is: 'share(attempts = 1, count(delivered))',
      unit: 'percent',
      said: 'first_attempt_success first_attempt_success_rate first_time_delivery_rate first_attempt_delivery_rate',
    },
  },
};

const LOAD: Concept = {
  files: 'loads haulage trucking',
  signs: `load+driver load+truck load+trailer linehaul line_haul deadhead loaded_mile empty_mile pallet+driver
    fuel_surcharge pod+driver driver+mile+customer`,
  said: 'load',
  shows: 'customer origin destination amount',
  roles: {
    ...SHIPMENT.roles,
    amount: { type: 'money', headings: 'revenue total_charge total_rate load_rate gross_pay linehaul line_haul' },
    empty_miles: {
      type: 'quantity',
      headings: 'deadhead deadhead_miles empty_miles',
      said: 'deadhead empty_mile empty_running',
    },
    loaded_miles: { type: 'quantity', headings: 'loaded_miles' },
  },
  states: SHIPMENT.states,
  events: { ...SHIPMENT.events, hauling: { verbs: 'haul run carry pull', date: 'date' } },
  metrics: {
    ...SHIPMENT.metrics,
    rate_per_mile: { is: 'sum(amount) / sum(miles)', where: 'counted?', unit: 'money', said: 'rpm' },
    deadhead_rate: {
      is: 'percent(sum(empty_miles), sum(loaded_miles + empty_miles))',
      unit: 'percent',
      said: 'deadhead_% deadhead_percentage empty_mile_percentage',
    },
  },
};

const TRIP: Concept = {
  nouns: 'trip ride journey',
  files: 'uber lyft taxi mileage',
  signs:
    'pickup drop_off dropoff fare start_station end_station trip ride driver bike+station passenger+distance mile+from+to mile+purpose distance+from+to',
  shows: 'date origin destination',
  roles: {
    ...ROUTE,
    fare: { type: 'money', headings: 'fare base_fare', said: 'fare' },
    tip: { type: 'money', headings: 'tip gratuity', said: 'tip gratuity', verbs: 'tip' },
    passengers: { type: 'quantity', headings: 'passengers pax riders', said: 'passenger pax' },
    rider_type: {
      type: 'text',
      headings: 'member_casual user_type usertype rider_type subscriber_type',
      said: 'rider_type user_type membership_type',
    },
    duration: {
      type: 'quantity',
      headings: 'duration trip_duration tripduration tripduration_sec duration_sec ride_length trip_time ride_time',
      said: 'ride_time trip_time journey_time',
      verbs: 'last',
    },
    starts_on: { type: 'date', headings: 'started start pickup pick_up departure begin' },
    ends_on: { type: 'date', headings: 'ended end stop drop_off dropoff arrival' },
  },
  states: { round_trip: { is: 'origin = destination', nouns: 'round_trip' } },
  events: { riding: { verbs: 'take make ride', nouns: 'departure', date: 'starts_on | date' } },
  metrics: {
    ridership: { is: 'given(count(), origin)', where: 'counted?' },
    trip_length: {
      is: 'avg(duration | minutes(ends_on - starts_on))',
      said: 'ride_length trip_duration ride_duration ride_time trip_time journey_time',
    },
    tip_rate: { is: 'percent(sum(tip), sum(fare))', unit: 'percent', said: 'tip_% tip_percentage' },
  },
};

const ODOMETER = { type: 'level', headings: 'odometer odometer_reading odo', said: 'odometer odo' } as const;

const VEHICLE: Concept = {
  files: 'fleet vehicles',
  signs:
    'vin odometer mot mot_due make_model license_plate registration+make registration+mileage vehicle+next_service',
  said: 'fleet',
  roles: {
    ...ROAD,
    odometer: { ...ODOMETER, headings: `${ODOMETER.headings} current_mileage`, said: 'odometer odo mileage' },
    service_due_on: { type: 'deadline', headings: 'next_service service_due next_service_due', said: 'next_service' },
    test_due_on: { type: 'deadline', headings: 'mot_due mot_expiry mot inspection_due', said: 'mot' },
    serviced_on: { type: 'date', headings: 'last_service last_serviced serviced' },
  },
  states: {
    off_road: {
      is: "status ~ 'off_road off_the_road vor in_shop out_of_service in_repair workshop sorn'",
      said: 'off_road off_the_road vor in_the_shop in_the_garage out_of_service',
    },
    service_overdue: {
      is: 'service_due_on < today',
      said: 'overdue_for_service overdue_for_a_service overdue_a_service',
    },
  },
  events: { servicing: { verbs: 'service', date: 'serviced_on' } },
};

const FUELLING: Concept = {
  files: 'fuel fuelcard wex',
  signs: `odometer odometer+litre odometer+liter odometer+gallon odometer+quantity odometer+card odometer+product
    litre+vehicle gallon+vehicle fuel+litre fuel+gallon fuel_card pump ppl ppg`,
  said: 'fuel fuel_card',
  shows: 'date vehicle fuel_volume amount',
  roles: {
    ...ROAD,
    amount: { type: 'money', headings: 'total_cost fuel_cost', said: 'fuel_spend fuel_cost fuel_bill' },
    odometer: ODOMETER,
    fuel_volume: {
      type: 'quantity',
      headings: 'litres liters gallons fuel_litres fuel_gallons volume quantity quantity_l',
      said: 'fuel_used fuel_usage fuel_volume',
      verbs: 'use burn pump',
    },
    litres: { type: 'quantity', headings: 'litres liters ltrs fuel_litres volume_l quantity_l', said: 'litre liter' },
    litre_price: { type: 'level', headings: 'ppl price_per_litre price_per_liter', said: 'price_per_litre' },
    gallons: { type: 'quantity', headings: 'gallons gal fuel_gallons', said: 'gallon' },
    price: {
      type: 'level',
      headings: 'price_per_litre price_per_liter price_per_gallon cost_per_gallon ppl ppg unit_price',
      said: 'fuel_price pump_price',
    },
    station: {
      type: 'text',
      headings: 'station site merchant garage',
      said: 'station garage forecourt petrol_station gas_station',
    },
  },
  events: {
    filling: { verbs: 'fill_up fuel_up refuel fill', nouns: 'fill_up fillup fill refuel fuel_stop', date: 'date' },
  },
  metrics: {
    litres_bought: { is: 'sum(litres | given(quantity, litre_price))', said: 'litres liters' },
    miles_per_gallon: { is: 'sum(miles) / sum(gallons)', said: 'mpg fuel_economy fuel_efficiency' },
    litres_per_hundred_km: {
      is: 'percent(sum(litres), sum(kilometres))',
      said: 'litres_per_100_km liters_per_100_km fuel_economy',
    },
  },
};

export const DELIVERIES: Field = { shipment: SHIPMENT, load: LOAD, trip: TRIP, vehicle: VEHICLE, fuelling: FUELLING };
