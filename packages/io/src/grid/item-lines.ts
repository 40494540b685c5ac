// One line for each item of a basket, as tills and shops export: an id that repeats beside a column of
// items, among other columns.
import { isFilled } from '../table/marks.js';
import { counted, quote } from '@hassekit/set/internal';
import { NamedLists } from '../lists.js';
import { type RawContext, someOf } from '../names.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';
import { findSplitter } from '../table/cell-lists.js';
import { Cells } from '../table/cells.js';
import { columnNamed, type RawColumn } from '../table/sheet.js';
import { isNumber } from '../table/values.js';
import { columnsOf } from './columns.js';
import { Grid } from './grid.js';
import {
  filledDown,
  hasIdHeading,
  holdsMoments,
  ID_SIGNS,
  idSign,
  itemColumns,
  type ItemSigns,
  Naming,
} from './item-signs.js';
import { type Candidate, Weight } from './layout.js';
import { placeStem } from './vocabulary.js';

/** A table with more columns than this is no list of sales. */
const MOST_COLUMNS = 60;
/** The columns of a bare list of sales: the basket, the item, and a date or an amount. */
const NARROW = 4;
/** Degrees of {@link ItemSigns.density}. */
const DENSITY = { sparse: 0.6, dense: 0.7, full: 0.9 };
/** Fewer baskets than this are sparse by chance. */
const LEAST_BASKETS = 8;
/** A column of more numbers than this measures something. */
const MOST_AMOUNTS = 12;

const labelOf = ({ heading, number }: RawColumn): string => heading || String(number);

export function weighItemLines(grid: Grid, reading: Reading): Candidate[] {
  const columns = sampleColumns(grid, reading);
  const hasPlaces = columns.some(
    (column, i) => placeStem([column.heading, columns[i + 1]?.heading ?? '']) !== undefined,
  );
  // Where each order has one line, that line is the object.
  const hasLineIds = columns.some(
    (column) => hasIdHeading(column) && column.cells.distinct.length === column.cells.length,
  );
  const candidate = (weight: number, keys: RawColumn[], items: RawColumn): Candidate => ({
    weight,
    meaning: `baskets of ${quote(labelOf(items))}, one for each ${keys.map((key) => quote(labelOf(key))).join(' and ')}`,
    flags: [...keys.flatMap((key) => ['--group-by', labelOf(key)]), '--items', labelOf(items)],
    read: () =>
      readItemLines(
        grid,
        { ...reading, groupBy: keys.map(({ number }) => number), items: items.number },
        reading,
      ),
  });
  const ids = columns.map((column) => (hasIdHeading(column) ? filledDown(column) : column));
  for (const sign of hasLineIds ? (['basket', 'loose'] as const) : ID_SIGNS) {
    for (const id of ids.filter((column) => idSign(column) === sign)) {
      const [items] = itemColumns(
        columns.filter(({ number }) => number !== id.number),
        id.cells,
      );
      const weight = items && !hasPlaces ? weightOf(sign, id, items, columns) : undefined;
      if (weight === undefined) continue;
      // A person's basket may be all that they ever bought, or what they bought on one day.
      const day = sign === 'person' ? columns.find(holdsMoments) : undefined;
      return [[id], ...(day ? [[id, day]] : [])].map((keys) =>
        candidate(weight, keys, items.column),
      );
    }
  }
  return [];
}

/** Two plain headings settle it. With less, the baskets must differ from each other, as the rows of a panel do not. */
function weightOf(
  sign: (typeof ID_SIGNS)[number],
  id: RawColumn,
  { named, density }: ItemSigns,
  columns: readonly RawColumn[],
): number | undefined {
  if (sign === 'basket' && named !== Naming.NOT) return Weight.SURE;
  if (sign === 'loose' && named === Naming.PLAINLY) return Weight.SURE;
  // Two columns are pairs, which have their own evidence.
  if (columns.length === 2 || density > DENSITY.full) return undefined;
  const isSparse = density < DENSITY.sparse && id.cells.distinct.length >= LEAST_BASKETS;
  const isBareList = isSparse && columns.length <= NARROW;
  if (sign !== 'runs') {
    if (sign !== 'basket' && named === Naming.NOT) return undefined;
    return isBareList ? Weight.LIKELY : Weight.POSSIBLE;
  }
  if (named !== Naming.NOT) return density > DENSITY.dense ? undefined : Weight.POSSIBLE;
  const hasCodes = /\d/.test(id.cells.distinct[0]);
  const isMeasure = ({ number, cells: { distinct } }: RawColumn): boolean =>
    number !== id.number && distinct.length > MOST_AMOUNTS && distinct.every(isNumber);
  return isBareList && hasCodes && !columns.some(isMeasure) ? Weight.POSSIBLE : undefined;
}

/** The columns of the first rows; none if those are no table. */
function sampleColumns({ sample }: Grid, reading: Reading): readonly RawColumn[] {
  if (sample.some(({ cells }) => cells.length > MOST_COLUMNS)) return [];
  try {
    return columnsOf(new Grid(() => sample), { ...reading, notices: [], seen: {} }).columns;
  } catch (error) {
    if (error instanceof ParseError) return [];
    throw error;
  }
}

/** Reads the baskets that the options `groupBy` and `items` name. One of the two may be left to the evidence. */
export function readItemLines(
  grid: Grid,
  { groupBy = [], items }: Reading,
  reading: Reading,
): RawContext {
  const { columns, lines } = columnsOf(grid, reading);
  const given = items === undefined ? undefined : columnNamed(columns, items);
  const wanted = [groupBy].flat().map((name) => columnNamed(columns, name));
  const keys = wanted.length > 0 ? wanted : [onlyId(columns.filter((column) => column !== given))];
  const ids =
    keys.length === 1
      ? filledDown(keys[0]).cells
      : Cells.from(
          Array.from(lines, (_, row) =>
            keys.map(({ cells }) => cells.at(row).replace(/[\\/]\s/g, '\\$&')).join(' / '),
          ),
        );
  const others = columns.filter((column) => !keys.includes(column));
  const column = given ?? onlyItems(others, ids);
  if (keys.includes(column))
    throw new ParseError(`${quote(labelOf(column))} cannot hold both the baskets and their items.`);

  const keyNames = keys.map((key) => quote(labelOf(key))).join(' and ');
  reading.seen.account = `Read as baskets: each ${keyNames} is an object, and each line gives one of its items, under ${quote(labelOf(column))}. See --group-by and --items.`;
  const unused = others.filter((other) => other !== column).map((other) => quote(labelOf(other)));
  if (unused.length > 0) reading.notices.push(`Not used: ${someOf(unused, 8)}.`);
  const lacking = [ids, column.cells].map((cells) => cells.count((cell) => !isFilled(cell)));
  if (lacking[0] > 0)
    reading.notices.push(`Skipped ${counted(lacking[0], 'line')} with no ${keyNames}.`);
  if (lacking[1] > 0)
    reading.notices.push(`${counted(lacking[1], 'line has', 'lines have')} no item.`);
  return basketsOf(ids, column.cells);
}

function basketsOf(ids: Cells, cells: Cells): RawContext {
  const split =
    findSplitter(cells.distinct.filter(isFilled)) ?? ((cell: string) => [cell.normalize('NFC')]);
  const lists = new NamedLists();
  const itemsByCode = cells.distinct.map((cell) => (isFilled(cell) ? split(cell) : []));
  for (let row = 0; row < ids.length; row++) {
    if (isFilled(ids.at(row))) lists.extendRow(ids.at(row), itemsByCode[cells.codes[row]]);
  }
  return lists.build();
}

function onlyId(columns: readonly RawColumn[]): RawColumn {
  const signed = columns.filter((column) => hasIdHeading(column) && idSign(filledDown(column)));
  if (columns.length === 1 || signed.length === 1) return signed[0] ?? columns[0];
  throw new ParseError(`Name the column of the baskets with --group-by: ${choices(columns)}.`);
}

function onlyItems(columns: readonly RawColumn[], ids: Cells): RawColumn {
  const found = itemColumns(columns, ids);
  if (columns.length === 1) return columns[0];
  if (found.length === 1 || found[0]?.named > Naming.NOT) return found[0].column;
  throw new ParseError(`Name the column of the items with --items: ${choices(columns)}.`);
}

const choices = (columns: readonly RawColumn[]): string =>
  someOf(
    columns.map((column) => quote(labelOf(column))),
    20,
  );
