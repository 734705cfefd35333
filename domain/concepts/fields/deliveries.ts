import type { Field } from '../concept.ts';

export const DELIVERIES: Field = {
  shipment: {
    nouns: 'shipment parcel package delivery consignment',
    files: 'shipping shipstation freight dispatch fedex ups dhl',
    signs: 'tracking carrier ship_date consignee weight service delivered',
  },
  trip: {
    nouns: 'trip ride journey',
    files: 'uber lyft taxi mileage',
    signs: 'pickup drop_off fare start_station end_station trip driver',
  },
};
