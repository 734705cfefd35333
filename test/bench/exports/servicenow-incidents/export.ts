import { list, person, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const faults = [
  ['Software', 'Email', 'Exchange Online', 'Service Desk', 'Mailbox is not syncing'],
  ['Inquiry / Help', 'Password Reset', 'Okta', 'Service Desk', 'Locked out of account'],
  ['Network', 'VPN', 'GlobalProtect', 'Network Operations', 'VPN drops every few minutes'],
  ['Hardware', 'Laptop', 'ThinkPad T14', 'Desktop Support', 'Laptop will not start'],
  ['Software', 'ERP', 'SAP Finance', 'Application Support', 'Cannot post a journal'],
  ['Hardware', 'Printer', 'PRN-FLOOR2', 'Desktop Support', 'Paper jam keeps returning'],
  ['Network', 'Wireless', 'WLC-CORE-01', 'Network Operations', 'No signal in meeting rooms'],
  ['Database', 'Oracle', 'ORA-PRD-02', 'Database Admins', 'Nightly job timed out'],
];
const groups = [...new Set(faults.map((fault) => fault[3]))];
const [levels, priorities] = [
  list('1 - High, 2 - Medium, 3 - Low'),
  list('1 - Critical, 2 - High, 3 - Moderate, 4 - Low, 5 - Planning'),
];
const [start, now] = [Date.parse('2025-01-02T07:00Z'), Date.parse('2025-10-14T07:00Z')];
const stamp = (time: number | null) => (time ? new Date(time).toISOString().slice(0, 19).replace('T', ' ') : null);
const name = (index: number) => person(index).join(' ');

export function make({ between, chance, favouring, oneOf, pick }: Random): Export {
  const openings = times(760, () => start + between(0, 284) * 864e5 + between(0, 39600) * 1000).sort((a, b) => a - b);
  const rows = openings.map((opened, i) => {
    const [category, subcategory, item, group, description] = favouring(faults);
    const [impact, urgency, caller] = [pick([0, 1, 1, 2, 2]), pick([0, 1, 1, 2]), 40 + between(0, between(5, 90))];
    const seconds = between(600, 50000 * (1 + impact + urgency)) * (chance(0.12) ? 6 : 1);
    const waiting = opened + seconds * 1000 > now || chance(i > 620 ? 0.22 : 0.02);
    const cancelled = !waiting && chance(0.03);
    const resolved = waiting || cancelled ? null : opened + seconds * 1000;
    const closed = cancelled ? opened + 36e5 : resolved && resolved + 7 * 864e5 < now ? resolved + 7 * 864e5 : null;
    const state = waiting
      ? oneOf('New, In Progress, In Progress, On Hold')
      : cancelled
        ? 'Canceled'
        : closed
          ? 'Closed'
          : 'Resolved';
    const agent = state === 'New' ? null : name(groups.indexOf(group) * 2 + between(0, 1));
    const due = opened + [8, 24, 48, 72, 120][impact + urgency] * 36e5;
    return {
      number: `INC00${10001 + i}`,
      opened_at: stamp(opened),
      short_description: description,
      caller_id: name(caller),
      'caller_id.department': list('Finance, Sales, Warehouse, Legal, Marketing, Engineering')[caller % 6],
      location: list('Denver, Austin, Toronto, Dublin, Raleigh')[caller % 5],
      priority: priorities[impact + urgency],
      impact: levels[impact],
      urgency: levels[urgency],
      severity: '3 - Low',
      state,
      incident_state: state,
      active: String(!closed),
      hold_reason: state === 'On Hold' ? oneOf('Awaiting Caller, Awaiting Vendor, Awaiting Change') : null,
      category,
      subcategory,
      cmdb_ci: item,
      contact_type: favouring(list('Self-service, Phone, Email, Chat, Walk-in')),
      assignment_group: group,
      assigned_to: agent,
      opened_by: chance(0.6) ? name(caller) : name(between(0, 1)),
      due_date: stamp(due),
      resolved_at: stamp(resolved),
      resolved_by: resolved ? agent : null,
      closed_at: stamp(closed),
      close_code: resolved
        ? favouring(list('Solution provided, Workaround provided, Resolved by caller, User error, Duplicate'))
        : null,
      made_sla: String(cancelled || (resolved ?? now) <= due),
      reassignment_count: agent ? favouring([0, 0, 0, 1, 1, 2, 3, 4]) : 0,
      reopen_count: resolved && chance(0.09) ? between(1, 2) : 0,
      calendar_stc: resolved ? seconds : null,
      business_stc: resolved ? Math.round(seconds * 0.3) : null,
      problem_id: chance(0.07) ? `PRB004000${groups.indexOf(group)}` : null,
      parent_incident: null,
      sys_updated_on: stamp(closed ?? resolved ?? opened),
      sys_mod_count: between(1, 19),
      sys_domain: 'global',
    };
  });
  const incidents = rows.map(({ 'caller_id.department': department, ...row }) => ({ ...row, department }));
  return { files: { 'incident.csv': rows }, reference: { incidents } };
}
