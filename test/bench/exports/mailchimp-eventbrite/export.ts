// An arts centre's Mailchimp campaigns report and its Eventbrite attendees report, which has a row for each ticket.
import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const events = list(`Spring Gala|2025-04-12|85, Printmaking Workshop|2025-05-17|40, Jazz in the Courtyard|2025-06-21|28,
  Summer Film Night|2025-08-09|12, Poetry Slam|2025-09-27|15, Winter Makers Market|2025-11-29|8`).map((text) =>
  text.split('|'),
);
const audiences: Record<string, number> = { Newsletter: 4200, Members: 860, Donors: 310 };
const shares: Record<string, number> = {
  'General Admission': 1,
  'Early Bird': 0.8,
  Student: 0.5,
  VIP: 2,
  Complimentary: 0,
};
const topics = list("What's On, Last Chance, Studio News, Member Preview, Annual Appeal, Meet the Artist");
const subjects = list(`Your week at the Lantern, Only a few seats left, Fresh from the studios, A first look for you,
  Help keep the lights on, Say hello to our new resident`);
const named = (day: string, options: Intl.DateTimeFormatOptions) =>
  new Date(day).toLocaleDateString('en-US', { timeZone: 'UTC', ...options });
const cents = (amount: number) => Math.round(amount * 100) / 100;

export function make(random: Random): Export {
  const reference: Export['reference'] = { campaigns: [], tickets: [] };
  const campaigns = times(74, (i) => {
    const day = plusDays('2024-07-02', i * 6 + random.between(0, 4) + Math.floor(i / 3));
    const audience = random.favouring(Object.keys(audiences));
    const topic = random.between(0, 5);
    const [title, subject] = [`${topics[topic]} #${i + 1}`, subjects[topic]];
    const weekday = named(day, { weekday: 'long' });
    const recipients = Math.round(audiences[audience] * (1 + i / 300)) + random.between(0, 20);
    const [soft, hard, unsubs] = [12, 5, 7].map((most) => Math.round((recipients * random.between(0, most)) / 1000));
    const delivered = recipients - soft - hard;
    const opens = Math.round((delivered * random.between(240, audience === 'Newsletter' ? 430 : 620)) / 1000);
    const clicks = Math.round((opens * random.between(40, 190)) / 1000);
    const [all_opens, all_clicks] = [opens, clicks].map((count) =>
      Math.round((count * random.between(120, 190)) / 100),
    );
    const complaints = random.chance(0.15) ? random.between(1, 2) : 0;
    const rate = (count: number) => `${((100 * count) / delivered).toFixed(2)}%`;
    const counts = { recipients, delivered, soft, hard, opens, all_opens, clicks, all_clicks, unsubs, complaints };
    const rates = { open_rate: Number.parseFloat(rate(opens)), click_rate: Number.parseFloat(rate(clicks)) };
    const time = random.oneOf('08:30, 09:00, 10:15');
    reference.campaigns.push({
      title,
      subject,
      audience,
      day,
      sent: `${day} ${time}:00`,
      weekday,
      ...counts,
      ...rates,
    });
    return {
      Title: title,
      Subject: subject,
      List: audience,
      'Send Date': `${named(day, { month: 'short', day: '2-digit', year: 'numeric' })} ${time} am`,
      'Send Weekday': weekday,
      'Total Recipients': recipients,
      'Successful Deliveries': delivered,
      'Soft Bounces': soft,
      'Hard Bounces': hard,
      'Total Bounces': soft + hard,
      'Times Forwarded': 0,
      'Forwarded Opens': 0,
      'Unique Opens': opens,
      'Open Rate': rate(opens),
      'Total Opens': all_opens,
      'Unique Clicks': clicks,
      'Click Rate': rate(clicks),
      'Total Clicks': all_clicks,
      Unsubscribes: unsubs,
      'Abuse Complaints': complaints,
      'Times Liked on Facebook': 0,
      'Folder Id': 0,
      'Unique Id': `c${random.between(2 ** 32, 2 ** 36 - 1).toString(16)}`,
    };
  });
  const attendees: object[] = [];
  for (let i = 0; i < 470; i++) {
    const [event, held, full] = random.pick(events);
    const day = random.day(plusDays(held, -70), held < '2025-10-14' ? held : '2025-10-13');
    const [first, last] = person(random.between(0, 329));
    const email = `${first}.${last}@example.org`.toLowerCase().replace("'", '').replace('ë', 'e');
    const type = random.favouring(Object.keys(shares));
    const price = cents(Number(full) * shares[type]);
    const [fee, processing] = price ? [cents(price * 0.037 + 1.79), cents(price * 0.029)] : [0, 0];
    const paid = cents(price + fee + processing);
    const heard = random.favouring(['Email', 'Friend', 'Instagram', null, 'Poster']);
    const order = 11840000000 + i * 30211;
    const time = `${random.between(10, 22)}:${random.between(10, 59)}:00`;
    for (let left = random.favouring([1, 2, 2, 3, 4]); left > 0; left--) {
      const came = held < '2025-10-14' && random.chance(0.82);
      const status = came ? 'Checked In' : 'Attending';
      reference.tickets.push({
        order_id: order,
        day,
        name: `${first} ${last}`,
        first,
        last,
        email,
        event,
        held,
        type,
        price,
        fee,
        processing,
        paid,
        status,
        heard,
      });
      attendees.push({
        'Order #': order,
        'Order Date': `${day} ${time}`,
        'First Name': first,
        'Last Name': last,
        Email: email,
        'Event Name': event,
        'Event Start Date': held,
        Quantity: 1,
        'Price Tier': '',
        'Ticket Type': type,
        'Attendee #': 19300000000 + attendees.length * 17,
        Group: '',
        'Order Type': price ? 'Eventbrite Completed' : 'Free Order',
        Currency: 'USD',
        'Total Paid': paid.toFixed(2),
        'Fees Paid': (fee + processing).toFixed(2),
        'Eventbrite Fees': fee.toFixed(2),
        'Eventbrite Payment Processing': processing.toFixed(2),
        'Attendee Status': status,
        'How did you hear about this event?': heard,
      });
    }
  }
  return { files: { 'campaigns.csv': campaigns, 'report-2025-10-14T0812.csv': attendees }, reference };
}
