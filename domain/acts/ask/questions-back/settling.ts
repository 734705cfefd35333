import type { Conversation, Option } from '../../conversation.ts';

const MOST_MARKS = 60;

/** The latest choice overrules an earlier one among the same senses or readings. */
export function settling(conversation: Conversation, option: Option): Conversation {
  const { turnedDown = [], settled = [] } = conversation;
  const { refuses = [], takes = [], marks = [] } = option;
  const [own, ...overruled] = marks;
  return {
    ...conversation,
    turnedDown: [...new Set([...turnedDown.filter((mark) => !takes.includes(mark)), ...refuses])].slice(-MOST_MARKS),
    settled: [
      ...new Set([...settled.filter((mark) => !overruled.includes(mark)), ...(own === undefined ? [] : [own])]),
    ].slice(-MOST_MARKS),
  };
}
