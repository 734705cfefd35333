/** Meters, sensors and what solar panels and turbines generate. */

import type { Concept, Field } from '../concept.ts';

const SITE = { type: 'text', headings: 'site building plant facility location premises', said: 'site' } as const;

const CARBON = {
  type: 'quantity',
  headings: 'co2 co_2 co2_tco2 co2e co2_kg co2_emissions emissions carbon carbon_emissions',
  said: 'co2 carbon emissions carbon_emissions carbon_footprint',
  verbs: 'emit',
} as const;

const CONSUMPTION = {
  type: 'quantity',
  headings: `usage_kwh consumption_kwh consumption usage kwh kwh_used energy_used energy_consumption
    energy_consumption_kwh electricity_kwh consumed consumed_kwh cons_kwh`,
  said: 'usage consumption energy_use energy_usage energy_consumption',
  verbs: 'use consume burn draw',
} as const;

const ELECTRICITY = {
  type: 'quantity',
  headings: 'electricity_kwh electricity usage_kwh consumption_kwh kwh kwh_used energy_consumption_kwh',
  said: 'electricity energy power energy_use electricity_use electricity_usage power_usage power_consumption',
} as const;

const READING: Concept = {
  nouns: 'reading interval measurement',
  files: 'meter sensor telemetry energy weather electricity utility',
  signs: `kwh reading meter sensor humidity temperature power_factor voltage reactive mpan consumption tariff therm
    usage+demand`,
  said: 'meter',
  roles: {
    consumption: CONSUMPTION,
    electricity: ELECTRICITY,
    demand: { type: 'level', headings: 'demand_kw kw load_kw power_kw peak_demand peak_demand_kw', said: 'demand' },
    carbon: CARBON,
    temperature: { type: 'level', headings: 'temperature temp temperature_c temp_c temperature_f', said: 'temp' },
    rainfall: {
      type: 'quantity',
      headings: 'rainfall rain precipitation precipitation_mm rainfall_mm rain_mm',
      said: 'rain rainfall precipitation',
    },
    meter: { type: 'text', headings: 'meter sensor device mpan mprn', said: 'meter sensor' },
    site: SITE,
    tariff: { type: 'text', headings: 'tariff rate_plan time_of_use', said: 'tariff' },
  },
  events: { recording: { verbs: 'record measure log', date: 'date' } },
  metrics: {
    peak_demand: { is: 'max(demand)', said: 'peak_load maximum_demand' },
    load_factor: { is: 'percent(avg(demand), max(demand))', unit: 'percent' },
    carbon_intensity: { is: 'sum(carbon) / sum(consumption)', said: 'emissions_intensity' },
  },
};

const GENERATION: Concept = {
  files: 'solar pv solaredge enphase inverter generation',
  signs: `inverter irradiance irradiation generation+kwh generated+kwh produced+kwh production+kwh export+kwh
    exported+kwh yield+kwh turbine self_consumption feed_in pv pv+kwh kwp grid+kwh generated+exported generation+export`,
  said: 'solar panel',
  roles: {
    generation: {
      type: 'quantity',
      headings: `generation generated generation_kwh generated_kwh energy_produced energy_produced_wh produced_kwh
        production production_kwh energy_generated yield yield_kwh output output_kwh pv_generation pv_gen_kwh energy
        energy_kwh`,
      said: 'generation production output yield',
      verbs: 'generate produce make',
    },
    energy_exported: {
      type: 'quantity',
      headings: 'export exported export_kwh exported_kwh exported_to_grid grid_export grid_exp_kwh feed_in',
      said: 'export feed_in',
      verbs: 'export feed_in sell_back send_to_the_grid',
    },
    energy_imported: {
      type: 'quantity',
      headings: 'import imported import_kwh imported_kwh imported_from_grid grid_import grid_imp_kwh',
      said: 'import',
      verbs: 'import buy buy_from_the_grid draw_from_the_grid',
    },
    consumption: CONSUMPTION,
    peak_power: {
      type: 'quantity',
      headings: 'kwp capacity_kwp installed_capacity system_size',
      said: 'installed_capacity system_size',
    },
    sunshine: { type: 'level', headings: 'irradiance irradiation insolation', said: 'sun sunshine sunlight' },
    carbon: CARBON,
    site: SITE,
  },
  metrics: {
    self_consumption_rate: {
      is: 'percent(sum(generation) - sum(energy_exported), sum(generation))',
      unit: 'percent',
      said: 'self_consumption self_use',
    },
  },
};

const UTILITY_BILL: Concept = {
  files: 'utilities utility energy',
  signs: 'electricity electricity+gas electricity+water gas+water electricity+cost standing_charge',
  roles: {
    ...READING.roles,
    electricity: { ...ELECTRICITY, verbs: 'use consume' },
    gas: { type: 'quantity', headings: 'gas gas_kwh gas_therms gas_usage', said: 'gas_use', verbs: 'use consume burn' },
    water: {
      type: 'quantity',
      headings: 'water water_m3 water_m_3 water_usage',
      said: 'water_use',
      verbs: 'use consume',
    },
  },
};

export const ENERGY: Field = { reading: READING, utility_bill: UTILITY_BILL, generation: GENERATION };
