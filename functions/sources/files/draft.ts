import { conventionsOf } from '../../../domain/tidy/cells/conventions.ts';
import type { Row } from '../../../domain/tidy/grid.ts';
import type { Shape } from '../../../domain/tidy/survey.ts';
import { columnsOf, type TypedColumn, withReaders } from '../../../domain/tidy/table.ts';
import { quoteName, type Sqlite } from '../sqlite.ts';
import type { Summary } from './summary.ts';
import { openWriter, type Writer } from './writer.ts';

/** A table gets a draft at this many rows, and each time that its rows have doubled, the draft is checked. */
const FIRST_CHECK = 2000;
/** No table's name starts with a space. */
const NAME = ' draft';

const planOf = (columns: readonly TypedColumn[]): string =>
  JSON.stringify(columns.map(({ index, heading, reader }) => [index, heading.name, reader.type, reader.method]));

/**
 * Saves the second pass over a long table, by storing it during its survey as its first rows suggest. The draft is given
 * up as soon as later rows suggest otherwise. Only a file's first table has one, so that tables are made in their order.
 */
export class Draft {
  private readonly firstRows: Row[] = [];
  private rows = 0;
  private due = FIRST_CHECK;
  private begun?: { readonly shape: Shape; readonly plan: string; readonly writer: Writer };
  private isOver = false;

  constructor(private readonly database: Sqlite) {}

  readonly add = (row: Row, shape: Shape): void => {
    if (this.isOver) return;
    if (this.begun) this.begun.writer.add(row);
    else this.firstRows.push(row);
    if (++this.rows === this.due) this.check(shape);
  };

  /** Makes the draft the table, if it is of that table and was read as the whole file says it should be. */
  settle(table: string, { profiles }: Shape, columns: readonly TypedColumn[]): Map<string, Summary> | undefined {
    const { begun } = this;
    if (begun?.shape.profiles !== profiles || begun.plan !== planOf(columns)) {
      this.giveUp();
      return undefined;
    }
    const summaries = begun.writer.finish();
    this.database.exec(`ALTER TABLE ${quoteName(NAME)} RENAME TO ${quoteName(table)}`);
    this.begun = undefined;
    return summaries;
  }

  private check(shape: Shape): void {
    this.due *= 2;
    const found = columnsOf(shape, () => {});
    const columns = withReaders(found, conventionsOf(found), shape.grid);
    const plan = planOf(columns);
    if (columns.length > 0) this.begun ??= { shape, plan, writer: openWriter(this.database, NAME, columns) };
    if (this.begun?.plan === plan) this.firstRows.splice(0).forEach(this.begun.writer.add);
    else this.giveUp();
  }

  private giveUp(): void {
    if (this.begun) this.database.exec(`DROP TABLE ${quoteName(NAME)}`);
    this.begun = undefined;
    this.isOver = true;
  }
}
