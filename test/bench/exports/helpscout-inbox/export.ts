import { american, list, person, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-08-18';
const stems = list(`Willowmere, Cedarbrook, Foxglove, Harrowgate, Maplecross, Stonebridle, Larkfield, Birchhaven,
  Otterbank, Heronsway, Thistledown, Copperleaf, Ashgrove, Bramblewick, Duskwater, Elderpine, Finchmoor`);
const kinds = list('Vets, Animal Hospital, Pet Clinic, Equine, Cat Care');
const agents = list('Maya Torvik, Deshawn Pell, Anika Rourke, Tom Isherby, Lucia Benvane');
const topics = Object.entries({
  'how-to': 'Adding a new user, Setting up reminders, Exporting client list',
  bug: 'Calendar will not load, Duplicate appointments, Error when saving notes',
  billing: 'Question about our invoice, Update card on file, Charged twice',
  login: 'Locked out, Password reset not arriving',
  integration: 'Lab results not syncing, Card reader offline',
  'feature-request': 'Bulk texting, Custom report fields',
  cancellation: 'Closing our account, Notice period',
});
const stamp = (time: number) => new Date(time).toISOString().slice(0, 19).replace('T', ' ');

export function make(random: Random): Export {
  const customers = times(85, (i) => {
    const company = `${stems[i % 17]} ${kinds[i % 5]}`;
    const [tier, base] = random.favouring(Object.entries({ Essentials: 1800, Pro: 5400, Enterprise: 16000 }));
    const churned = random.chance(0.1);
    return {
      company,
      contact: person(i).join(' '),
      email: `office@${company.toLowerCase().replaceAll(' ', '')}.example`,
      tier,
      arr: base + random.between(0, base / 20) * 10,
      csm: random.oneOf('Greta, Omar, Felicity'),
      region: random.oneOf('West, Midwest, South, Northeast'),
      since: random.day('2021-03-01', '2024-12-20'),
      renewal: churned ? null : random.day('2025-08-22', '2026-08-10'),
      status: churned ? 'Churned' : 'Active',
      health: churned ? null : random.favouring(list('Green, Green, Yellow, Red')),
    };
  });
  const writing = customers.filter((_, i) => i % 14 !== 13);
  const end = Date.parse(`${today}T23:59:00Z`);
  const conversations = times(1150, () => random.day(random.chance(0.15) ? '2025-06-01' : '2025-01-02', today))
    .sort()
    .map((day, i) => {
      const customer = random.chance(0.92) ? random.favouring(writing) : null;
      const stranger = random.between(200, 260);
      const [topic, subjects] = random.favouring(topics);
      const channel = random.favouring(list('email, email, chat, phone'));
      const created = Date.parse(day) + random.between(7 * 60, 18 * 60) * 6e4;
      const wait =
        channel === 'email' ? random.between(600, random.chance(0.2) ? 50000 : 9000) : random.between(20, 500);
      const resolution = wait + random.between(300, topic === 'bug' ? 400000 : 110000);
      const open = created + resolution * 1000 > end || random.chance(day > '2025-07-28' ? 0.22 : 0.008);
      const assignee = open && random.chance(0.25) ? null : random.favouring(agents);
      const extra = random.chance(0.13) ? [random.oneOf('escalated, escalated, urgent')] : [];
      return {
        number: 20400 + i,
        subject: random.oneOf(subjects),
        mailbox:
          topic === 'billing' || topic === 'cancellation'
            ? 'Accounts'
            : random.favouring(list('Support, Support, Onboarding')),
        status: open ? (assignee && random.chance(0.4) ? 'pending' : 'active') : 'closed',
        ...{ channel, assignee, day, created: stamp(created) },
        name: customer?.contact ?? person(stranger).join(' '),
        email: customer?.email ?? `visitor${stranger}@mail.example`,
        company: customer?.company ?? null,
        tier: customer?.tier ?? null,
        tags: random.chance(0.93) ? [topic, ...extra].join(', ') : null,
        closed: open ? null : stamp(created + resolution * 1000),
        first_response: assignee ? wait : null,
        resolution: open ? null : resolution,
        replies: assignee ? random.between(1, topic === 'bug' ? 8 : 4) : 0,
        rating:
          !open && random.chance(0.4) ? random.favouring(list('Great, Great, Great, Great, Okay, Not Good')) : null,
      };
    });
  return {
    files: {
      'helpscout-conversations-2025-01-01-to-2025-08-18.csv': conversations.map((c) => ({
        'Conversation ID': 2810000000 + c.number * 173,
        'Conversation Number': c.number,
        Mailbox: c.mailbox,
        Type: c.channel,
        Status: c.status,
        Subject: c.subject,
        'Customer Name': c.name,
        'Customer Email': c.email,
        Assignee: c.assignee,
        Tags: c.tags,
        'Created At': c.created,
        'Closed At': c.closed,
        'Closed By': c.closed && c.assignee,
        'Replies Sent': c.replies,
        'First Response Time (seconds)': c.first_response,
        'Resolution Time (seconds)': c.resolution,
        Rating: c.rating,
        'Rating Comments': c.rating === 'Great' && random.chance(0.15) ? random.oneOf('Thank you!, So quick') : null,
        Cc: null,
        URL: `https://helpdesk.example/conversation/${c.number}`,
      })),
      'Customers-Grid view.csv': customers.map((c) => ({
        'Practice Name': c.company,
        'Main Contact': c.contact,
        'Contact E-mail': random.chance(0.12) ? c.email.replace('office', 'Office') : c.email,
        Tier: c.tier,
        ARR: `$${c.arr.toLocaleString('en-US')}.00`,
        CSM: c.csm,
        Region: c.region,
        'Customer Since': american(c.since),
        'Renewal Date': c.renewal && american(c.renewal),
        'Account Status': c.status,
        Health: c.health,
        Notes: random.chance(0.1) ? random.oneOf('Prefers phone, Second site planned, New practice manager') : null,
        Attachments: null,
      })),
    },
    reference: {
      customers,
      conversations,
      tags: conversations.flatMap(({ number, tags }) => (tags ? list(tags).map((tag) => ({ number, tag })) : [])),
    },
  };
}
