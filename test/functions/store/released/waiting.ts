export const FILES = {
  'tickets.csv': `Ticket ID,Status,Priority,Owner,Hours
T-1,Open,Low,Maya Holt,2
T-2,Open,Urgent,Maya Stone,7
T-3,Closed,Low,Omar Reyes,9
T-4,Open,Low,Omar Reyes,1`,
};

/** Each conversation stops where the bot waits for something. Then come the next message, and what its reply must have. */
export const WAITING = [
  [['tickets with hours over'], '5', { kind: 'answer', total: 2 }],
  [['tickets owned by me'], 'Omar Reyes', { kind: 'answer', total: 2 }],
  [['tickets for maya as a pie'], 'stone', { kind: 'answer', total: 1, chart: 'pie' }],
  [['set the priority of T-1'], 'Urgent', { kind: 'confirm', understood: 'Set Priority of T-1 from Low to Urgent' }],
  [['assign T-4 to Maya'], 'holt', { kind: 'confirm', understood: 'Set Owner of T-4 from Omar Reyes to Maya Holt' }],
  [['delete T-3', 'how many tickets'], 'yes', { kind: 'confirm' }],
  [['close T-2', 'yes'], 'T-1 too', { kind: 'confirm', understood: 'Set Status of T-1 from Open to Closed' }],
  [['low means hours under 3'], 'yes', { kind: 'done' }],
];
