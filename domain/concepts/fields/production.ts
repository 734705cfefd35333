/** Production runs, downtime, quality and harvests. */

import type { Concept, Field } from '../concept.ts';

const PLANT: Concept['roles'] = {
  machine: {
    type: 'text',
    headings: 'machine line production_line work_center work_centre equipment press cell asset',
    said: 'machine line work_centre work_center',
  },
  owner: { type: 'party', headings: 'operator supervisor', said: 'operator' },
  item: { type: 'text', headings: 'product part part_number item sku material', said: 'product part' },
  downtime: {
    type: 'quantity',
    headings: 'downtime down_time down stoppage stop_time lost_time unplanned_downtime',
    said: 'downtime down_time lost_time time_lost stoppage_time down',
    verbs: 'lose lose_to',
  },
  cause: {
    type: 'text',
    headings: 'downtime_reason stop_reason reason_code root_cause reason cause',
    said: 'cause reason',
    verbs: 'cause',
  },
};

const MADE = 'produced output made actual_output actual_quantity production total_count pieces_produced';

const RUN: Concept = {
  nouns: 'run batch',
  files: 'production',
  signs: `scrap downtime good_quantity machine+operator machine+shift line+shift produced reject+shift oee good_unit
    batch+yield work_center`,
  shows: 'date machine item units_made',
  roles: {
    ...PLANT,
    units_made: {
      type: 'quantity',
      headings: MADE,
      otherwise: 'good_units + bad_units',
    },
    output: {
      type: 'quantity',
      headings: `${MADE} good`,
      said: 'output production throughput actual',
      verbs: 'produce make manufacture turn_out',
    },
    good_units: {
      type: 'quantity',
      headings: 'good good_parts good_pieces good_output ok accepted',
      said: 'good_part good_unit good_output',
      otherwise: 'units_made - bad_units',
    },
    bad_units: {
      type: 'quantity',
      headings: 'scrap scrapped rejects rejected defects defective bad waste scrap_parts',
      said: 'scrap reject defect waste',
      verbs: 'scrap reject',
    },
    reworked_units: { type: 'quantity', headings: 'rework reworked', said: 'rework', verbs: 'rework' },
    units_planned: {
      type: 'quantity',
      headings: 'target planned_quantity planned_units plan target_output planned_output',
      said: 'target plan',
    },
    run_time: {
      type: 'quantity',
      headings: 'run_time runtime run_hours run_minutes operating_time running_time uptime',
      said: 'run_time',
    },
    oee_score: { type: 'level', headings: 'oee', said: 'overall_equipment_effectiveness' },
  },
  states: {
    below_target: {
      is: '(good_units | units_made) < units_planned',
      said: 'missed_target miss_target miss_the_target missed_the_target missed_plan behind_plan short_of_target',
    },
  },
  events: { running: { verbs: 'run', date: 'date' } },
  metrics: {
    scrap_rate: {
      is: 'percent(sum(bad_units), sum(units_made))',
      unit: 'percent',
      said: 'scrap_% scrap_percentage reject_rate rejection_rate defect_rate waste_rate',
    },
    first_pass_yield: {
      is: 'percent(sum(good_units), sum(units_made))',
      unit: 'percent',
      said: 'yield fpy quality_rate right_first_time',
    },
    plan_attainment: {
      is: 'percent(sum(units_made), sum(units_planned))',
      unit: 'percent',
      said: 'attainment schedule_attainment target_attainment',
    },
    machine_availability: {
      is: 'percent(sum(minutes(run_time)), sum(minutes(run_time)) + sum(minutes(downtime)))',
      unit: 'percent',
      said: 'availability uptime_% uptime_percentage',
    },
  },
};

const STOPPAGE: Concept = {
  files: 'downtime stoppages breakdowns',
  signs: 'downtime_reason stop_reason machine+reason machine+duration line+reason+duration machine+root_cause',
  shows: 'date machine cause downtime',
  roles: {
    ...PLANT,
    stop_length: {
      type: 'quantity',
      headings: 'downtime duration minutes',
      said: 'downtime down_time lost_time time_lost',
    },
  },
  states: { unplanned: { is: "type ~ 'unplanned breakdown' | not marked('planned')", said: 'unplanned unscheduled' } },
};

const QUALITY_CHECK: Concept = {
  files: 'quality qc defects ncr',
  signs: 'defect_type defect+inspected sample_size+defect lot+defect batch+defect nonconformance lot+inspector',
  roles: {
    ...PLANT,
    units_checked: {
      type: 'quantity',
      headings: 'inspected sample_size checked tested sampled',
      verbs: 'inspect check test',
    },
    bad_units: {
      type: 'quantity',
      headings: 'defects defective rejected rejects failed defects_found',
      said: 'defect reject',
    },
    fault: { type: 'text', headings: 'defect_type defect defect_code failure_mode', said: 'fault failure_mode' },
  },
  metrics: {
    defect_rate: {
      is: 'percent(sum(bad_units), sum(units_checked))',
      unit: 'percent',
      said: 'reject_rate rejection_rate defect_%',
    },
    defects_per_million: { is: 'sum(bad_units) / sum(units_checked) * 1000000', said: 'ppm dppm' },
  },
};

const HARVEST: Concept = {
  files: 'crops farm orchard vineyard',
  signs: 'crop crop+field crop+variety harvest harvested picker variety+block yield+acre yield+hectare moisture+field',
  shows: 'date crop plot harvest_weight',
  roles: {
    crop: { type: 'text', headings: 'crop commodity produce', said: 'crop', verbs: 'grow' },
    variety: { type: 'text', headings: 'variety cultivar varietal hybrid', said: 'variety cultivar' },
    plot: { type: 'text', headings: 'field block plot paddock bed orchard', said: 'field block plot paddock' },
    owner: { type: 'party', headings: 'picker crew picked_by harvested_by', said: 'picker crew' },
    harvest_weight: {
      type: 'quantity',
      headings: `harvested harvest_weight harvested_kg harvest_kg weight weight_kg weight_lb tonnes tons bushels kg lbs
        total_yield yield_kg yield_tonnes production`,
      said: 'tonnage production',
      verbs: 'harvest pick cut bring_in produce',
    },
    land: { type: 'quantity', headings: 'area hectares acres acreage area_ha area_acres ha', said: 'acreage land' },
    hectares: { type: 'quantity', headings: 'hectares ha area_ha area_hectares' },
    acres: { type: 'quantity', headings: 'acres acreage area_acres' },
    season: { type: 'text', headings: 'harvest_year crop_year season vintage', said: 'harvest season vintage' },
    harvested_on: { type: 'date', headings: 'harvest harvested picked pick' },
    planted_on: { type: 'date', headings: 'planted planting sown sowing drilled seeded' },
  },
  events: {
    harvesting: { verbs: 'harvest pick cut combine lift', date: 'harvested_on | date' },
    planting: { verbs: 'plant sow drill', date: 'planted_on' },
  },
  metrics: {
    yield_per_hectare: { is: 'sum(harvest_weight) / sum(hectares)', said: 'yield_per_ha' },
    yield_per_acre: { is: 'sum(harvest_weight) / sum(acres)' },
    days_to_harvest: { is: 'avg(harvested_on - planted_on)', said: 'growing_time days_to_maturity' },
  },
};

export const PRODUCTION: Field = {
  production_run: RUN,
  stoppage: STOPPAGE,
  quality_check: QUALITY_CHECK,
  harvest: HARVEST,
};
