import { folderWith, opened } from '../../../support/data.ts';
import { worker } from '../../../support/workspace.ts';

export const csv = (heading: string, rows: readonly (readonly unknown[])[]): string =>
  [heading, ...rows.map((row) => row.join())].join('\n');

/** Seven lines of four orders, with each order's fields on every line. Shipping is 26 in all, and 41 line by line. */
export const ORDER_LINES = `Order No,Order Date,Status,Customer ID,Customer Name,City,SKU,Product Name,Quantity,Line Amount,Shipping
SO-11,2026-10-05,Shipped,C1,Ida Marsh,Leeds,M1,Mug,2,20,5
SO-11,2026-10-05,Shipped,C1,Ida Marsh,Leeds,T1,Teapot,1,45,5
SO-12,2026-10-19,Shipped,C2,Raj Noor,York,K1,Kettle,1,60,9
SO-13,2026-11-02,Open,C1,Ida Marsh,Leeds,M1,Mug,1,10,5
SO-13,2026-11-02,Open,C1,Ida Marsh,Leeds,S1,Spoon,4,8,5
SO-13,2026-11-02,Open,C1,Ida Marsh,Leeds,T1,Teapot,1,45,5
SO-14,2026-11-23,Open,C3,Tove Lind,York,M1,Mug,3,30,7
`;

/** The order's fields are on its first line only. */
export const FIRST_LINES = `Name,Email,Payment Status,Total,Created,Lineitem quantity,Lineitem name
#701,ida@example.com,paid,65,2026-10-05,2,Mug
#701,,,,2026-10-05,1,Teapot
#702,raj@example.com,pending,60,2026-10-19,1,Kettle
#703,ida@example.com,pending,63,2026-11-02,1,Mug
#703,,,,2026-11-02,4,Spoon
#703,,,,2026-11-02,1,Teapot
`;

export async function team(files: Record<string, string>) {
  const data = await opened(folderWith(files));
  return { ...worker(data), catalog: data.catalog };
}

/** Each thing's name, with its columns. */
export async function thingsIn(files: Record<string, string>): Promise<Record<string, string[]>> {
  const { entities } = (await opened(folderWith(files))).catalog;
  return Object.fromEntries(
    entities.flatMap(({ things = [], attributes }) =>
      things.map((thing) => [
        thing.words.join(' '),
        attributes.filter(({ id }) => thing.attributes.includes(id)).map(({ column }) => column),
      ]),
    ),
  );
}
