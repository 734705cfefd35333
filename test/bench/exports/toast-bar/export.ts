import { american, list, person, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const menu = list(
  `House Lager/Draft/Draft Beer/7, Smash Burger/Mains/Food/17, Wings/Starters/Food/14, Hazy IPA/Draft/Draft Beer/8.5, Margarita/Cocktails/Liquor/13, Fries/Sides/Food/6, Old Fashioned/Cocktails/Liquor/14, Fish Tacos/Mains/Food/16, Pinot Noir/Wine by the Glass/Wine/12, Nachos/Starters/Food/13, Lemonade/Soft Drinks/NA Beverage/4, Steak Frites/Mains/Food/29, Prosecco/Wine by the Glass/Wine/11, Brownie/Desserts/Food/9`,
).map((item) => item.split('/'));

export function make(random: Random): Export {
  const items = times(620, () => random.day('2025-08-01', '2025-10-14'))
    .sort()
    .flatMap((day, i) => {
      const hour = 22 - random.favouring(times(11, (h) => h));
      const dining = random.chance(0.14) ? 'Take Out' : 'Dine In';
      const order = {
        order_id: 7100450000 + i,
        number: i + 1,
        day,
        hour,
        minute: random.between(10, 59),
        dining,
        weekday: new Date(day).toLocaleDateString('en-US', { weekday: 'long', timeZone: 'UTC' }),
        server: person(random.between(0, 5)).join(' '),
        area: dining === 'Dine In' ? random.oneOf('Bar, Patio, Dining Room') : null,
        service: hour < 16 ? 'Lunch' : hour < 18 ? 'Happy Hour' : hour < 22 ? 'Dinner' : 'Late Night',
      };
      return times(random.between(1, 5), () => {
        const [item, menu_group, category, price] = random.favouring(menu);
        const qty = random.favouring([1, 1, 2, 3]);
        const gross = qty * Number(price);
        const discount = random.chance(order.service === 'Happy Hour' ? 0.6 : 0.06)
          ? gross * random.pick([0.2, 0.5])
          : 0;
        return {
          ...order,
          item,
          menu_group,
          category,
          qty,
          gross,
          discount,
          net: gross - discount,
          tax: Math.round((gross - discount) * 8) / 100,
          void: Number(random.chance(0.035)),
        };
      });
    });
  const rows = items.map((r, i) => {
    const at = `${american(r.day).replace(/2025$/, '25')} ${r.hour % 12 || 12}:${r.minute} PM`;
    return {
      Location: 'The Tin Heron',
      'Order Id': r.order_id,
      'Order #': r.number,
      'Sent Date': at,
      'Order Date': at,
      'Check Id': r.order_id + 90000,
      Server: r.server,
      Table: r.area && (r.number % 18) + 1,
      'Dining Area': r.area,
      Service: r.service,
      'Dining Option': r.dining,
      'Item Selection Id': 8200900000 + i,
      'Item Id': 4400100 + menu.findIndex(([name]) => name === r.item),
      SKU: null,
      PLU: null,
      'Menu Item': r.item,
      'Menu Subgroup(s)': null,
      'Menu Group': r.menu_group,
      Menu: r.category === 'Food' ? 'Food' : 'Drinks',
      'Sales Category': r.category,
      'Gross Price': r.gross.toFixed(2),
      Discount: r.discount.toFixed(2),
      'Net Price': r.net.toFixed(2),
      Qty: r.qty.toFixed(1),
      Tax: r.tax.toFixed(2),
      'Void?': String(r.void === 1),
      Deferred: 'false',
      'Tax Exempt': 'false',
      'Tab Name': null,
    };
  });
  return { files: { 'ItemSelectionDetails_2025_08_01-2025_10_14.csv': rows }, reference: { items } };
}
