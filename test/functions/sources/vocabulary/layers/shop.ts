import { join } from 'node:path';
import { folderWith, opened } from '../../../../support/data.ts';

const FILES = {
  'fct_orders.csv': `order_id,buyer_id,placed_at,shipped_at,state,gross,rebate,is_gift
1,1,2026-10-05,2026-11-01,paid,100,10,true
2,1,2026-11-06,2026-11-08,paid,200,,false
3,2,2026-11-20,2026-12-02,cancelled,400,40,false
4,2,2026-12-01,,,800,0,true
5,3,2026-12-02,2026-12-03,refunded,1600,160,`,
  'dim_buyers.csv': `buyer_id,buyer_name,zone,seats
1,Acme,North,10
2,Borg,South,20
3,Cole,North,40
4,Dunn,South,80`,
};

/** Two tables as a warehouse has them, with a metric layer over them. */
export const shopWith = (name: string, text: string) =>
  opened(folderWith(FILES), { vocabulary: join(folderWith({ [name]: text }), name) });

export const untakenIn = ({ guesses }) => guesses.flatMap((guess) => guess.split(': Not taken: ').slice(1));
