import { american, list, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const cents = (amount: number) => Math.round(amount * 100) / 100;
const resources = list(
  `vm-web-01/rg-web/Production/Virtual Machines/eastus/web/38, vm-web-02/rg-web/Production/Virtual Machines/westeurope/web/34, sql-orders/rg-data/Production/SQL Database/eastus/data/72, stlakeprod/rg-data/Production/Storage/eastus/data/21, app-portal/rg-web/Production/Azure App Service/westeurope/web/17, log-central/rg-ops/Production/Log Analytics/eastus/platform/26, vm-build/rg-ci/Development/Virtual Machines/westus2/platform/14, sql-sandbox/rg-sandbox/Development/SQL Database/westus2//8, stbackups/rg-ops/Staging/Storage/westeurope//5, redis-cache/rg-web/Staging/Redis Cache/eastus/web/11, vm-gpu-train/rg-ml/Development/Virtual Machines/eastus/data/64`,
).map((resource) => resource.split('/'));

export function make(random: Random): Export {
  const costs = times(170, (n) => plusDays('2025-06-01', n)).flatMap((date, n) =>
    resources.flatMap(([resource, rg, subscription, service, region, team, usual], i) => {
      if ((i === 10 && date < '2025-10-06') || (i === 9 && date > '2025-09-20')) return [];
      const hourly = !/Storage|Log/.test(service);
      const cost = cents(
        (Number(usual) * random.between(88, 114) * (hourly ? 1 : 1 + n / 200) * (i === 5 && n === 101 ? 6 : 1)) / 100,
      );
      return {
        date,
        resource,
        rg,
        subscription,
        service,
        region,
        team: team || null,
        cost,
        quantity: hourly ? 24 : cents(cost / (i === 5 ? 2.3 : 0.02)),
        unit: hourly ? '1 Hour' : '1 GB',
        pricing: i === 6 || i === 10 ? 'Spot' : 'OnDemand',
      };
    }),
  );
  return {
    files: {
      'cost-export_actualcost.csv': costs.map((c) => {
        const subscription = `5f1c0a7e-22b4-4c19-9d60-${String(c.subscription.length).padStart(12, '0')}`;
        return {
          BillingAccountName: 'Larchgate Software',
          SubscriptionId: subscription,
          SubscriptionName: c.subscription,
          ResourceGroup: c.rg,
          ResourceLocation: c.region,
          Date: american(c.date),
          MeterCategory: c.service,
          UnitOfMeasure: c.unit,
          Quantity: c.quantity,
          EffectivePrice: (c.cost / c.quantity).toFixed(6),
          CostInBillingCurrency: c.cost,
          BillingCurrencyCode: 'USD',
          ResourceId: `/subscriptions/${subscription}/resourceGroups/${c.rg}/resources/${c.resource}`,
          ResourceName: c.resource,
          Tags: c.team && `{"team": "${c.team}"}`,
          ChargeType: 'Usage',
          Frequency: 'UsageBased',
          PricingModel: c.pricing,
          PublisherType: 'Azure',
          ReservationName: null,
          IsAzureCreditEligible: 'True',
        };
      }),
    },
    reference: { costs },
  };
}
