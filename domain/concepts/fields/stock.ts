import type { Field } from '../concept.ts';

export const STOCK: Field = {
  purchase_order: {
    nouns: 'purchase_order po order',
    files: 'purchasing procurement',
    signs: 'po supplier vendor ordered received',
  },
  product: {
    nouns: 'product item sku',
    files: 'inventory stock catalog catalogue pricelist',
    signs: 'sku barcode on_hand in_stock reorder variant handle',
  },
  movement: {
    nouns: 'movement transaction',
    files: 'movements',
    signs: 'movement quantity_in quantity_out',
  },
  asset: {
    nouns: 'asset device item',
    files: 'equipment register inventory intune jamf',
    signs: 'asset_tag serial warranty model assigned_to depreciation',
  },
};
