import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const split = (text: string) => list(text).map((item) => item.split(':'));
const models = split(`Laptop:Dell:Latitude 5440:1050, Monitor:Dell:U2723QE:420, Laptop:Apple:MacBook Pro 14:1900,
  Phone:Apple:iPhone 13:620, Laptop:Lenovo:ThinkPad T14:1150, Monitor:LG:27UL500:230, Dock:Lenovo:USB-C Gen 2:160,
  Phone:Samsung:Galaxy A54:340, Tablet:Apple:iPad Air:590, Desktop:HP:EliteDesk 800:780`);
const software = split(`Microsoft 365:Microsoft:216:95, Slack:Salesforce:84:90, Zoom:Zoom:130:40, Jira:Atlassian:78:45,
  Confluence:Atlassian:52:50, Creative Cloud:Adobe:680:8, Acrobat Pro:Adobe:190:15, Figma:Figma:165:12,
  1Password:AgileBits:76:85, Sales Cloud:Salesforce:960:18, GitHub Team:GitHub:40:30, Miro:Miro:92:25,
  Visio:Microsoft:138:6, Power BI:Microsoft:98:20, DocuSign:DocuSign:310:5, AutoCAD:Autodesk:1850:4`);
const departments = list('Engineering, Sales, Operations, Marketing, Finance, HR');
const date = (day: string | null) => day && { value: Date.parse(day) / 864e5 + 25569, format: 14 };
const pounds = (value: number) => ({ value, format: '"£"#,##0.00' });

/** An IT manager's workbook: a sheet of hardware, one of software licences and one of staff, leavers included. */
export function make(random: Random): Export {
  const staff = times(92, (index) => ({
    name: person(index).join(' '),
    dept: random.favouring(departments),
    office: random.favouring(list('Leeds, Bristol, Remote')),
    left_on: index > 20 && random.chance(0.12) ? random.day('2025-02-01', '2025-11-10') : null,
  }));
  const assets = times(340, () => random.day('2020-02-01', '2025-11-12'))
    .sort()
    .map((bought, index) => {
      const [type, make, model, price] = random.favouring(models);
      const retired = random.chance(bought < '2022' ? 0.35 : 0.02);
      const status = retired
        ? 'Disposed'
        : random.chance(0.78)
          ? 'In use'
          : random.oneOf('Spare, Spare, Spare, In repair, Lost');
      const user = status === 'Spare' || retired ? null : random.pick(staff);
      return {
        ...{ tag: `IT-${String(index + 1).padStart(4, '0')}`, type, make, model, status, bought },
        serial: random.between(2e9, 4e9).toString(36).toUpperCase() + index,
        ...{
          owner: user?.name ?? null,
          dept: user?.dept ?? null,
          location: user?.office ?? random.oneOf('Leeds, Bristol'),
        },
        supplier: random.favouring(list('Northbyte, Calder IT Supplies, Pixelhouse')),
        cost: Math.round(Number(price) * random.between(8800, 11200) * 0.01) / 100,
        warranty: type === 'Dock' ? null : plusDays(bought, type === 'Phone' ? 730 : 1095),
      };
    });
  const licences = software.map(([product, vendor, price, seats], index) => ({
    ...{ product, vendor, owner: staff[index % 6].name, seats: Number(seats) },
    used: Math.round((Number(seats) * (index % 7 === 3 ? 112 : random.between(45, 100))) / 100),
    ...{ price: Number(price), annual: Number(price) * Number(seats) },
    renews: plusDays('2025-11-24', ((index * 7) % 16) * 19 + random.between(0, 5)),
    auto: random.chance(0.6) ? 'Y' : 'N',
  }));
  const hardware = assets.map((row) => [
    ...[row.tag, random.chance(0.05) ? row.type.toLowerCase() : row.type, row.make, row.model, row.serial],
    ...[row.status === 'In use' && random.chance(0.1) ? 'In Use' : row.status, row.owner, row.dept, row.location],
    ...[
      row.supplier,
      `PO${random.between(20000, 29999)}`,
      date(row.bought),
      pounds(row.cost),
      date(row.warranty) ?? 'n/a',
    ],
    random.chance(0.07) ? random.oneOf('case scuffed, sticker missing, check at next audit') : null,
  ]);
  const subscriptions = licences.map((row) => [
    ...[row.product, row.vendor, row.owner, row.seats, row.used, pounds(row.price), pounds(row.annual)],
    ...[date(row.renews), row.auto, random.pick([30, 60, 90])],
  ]);
  const hardwareHeadings = list(`Asset Tag, Category, Make, Model, S/N, Status, Assigned To, Dept, Location, Supplier,
    PO No., Purchase Date, Cost (ex VAT), Warranty End, Notes`);
  const softwareHeadings = list(`Product, Vendor, Business Owner, Seats Purchased, Seats Assigned, Cost / Seat / Yr,
    Annual Cost, Renewal Date, Auto-renew?, Notice (days)`);
  const total = ['Total', ...times(5, () => null), pounds(licences.reduce((sum, row) => sum + row.annual, 0))];
  const people = staff.map((row) => [row.name, row.dept, row.office, date(row.left_on)]);
  const sheets = [
    { name: 'Hardware', rows: [['IT Asset Register'], ['Last updated 14/11/2025'], [], hardwareHeadings, ...hardware] },
    { name: 'Software Licences', rows: [softwareHeadings, ...subscriptions, total] },
    { name: 'Staff', rows: [list('Name, Dept, Office, Leaving Date'), ...people] },
  ];
  return { files: { 'IT Asset Register v4.xlsx': sheets }, reference: { assets, licences, staff } };
}
