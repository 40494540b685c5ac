// One line for each item of a basket, as tills and shops export: an id that repeats beside a column of
// items, among other columns.
import { counted, quote } from '@hassekit/set/internal';
import { NamedLists } from '../lists.js';
import { type RawContext, someOf } from '../names.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';
import { findSplitter } from '../table/cell-lists.js';
import { Cells } from '../table/cells.js';
import { isMarkLike, isMissing } from '../table/marks.js';
import { columnNamed, type RawColumn } from '../table/sheet.js';
import { isMoment, isNumber } from '../table/values.js';
import { columnsOf } from './columns.js';
import { Grid } from './grid.js';
import { type Candidate, Weight } from './layout.js';
import { ITEM_HEADING, wordsOf } from './vocabulary.js';

const BASKET_ID =
  /\b(orders?|invoice|trans(action|aksi|acci[oó]n|a[cç][aã]o|aktion)?s?|txn|trx|tid|basket|receipt|ticket|bill|cart|session|visit|purchase|sale|pedido|factura|facture|fatura|commande|panier|ordine|scontrino|bon|nota|faktur|fi[sş]|sipari[sş])(id|no|nr|num|number)?\b|bestell|rechnung|beleg|auftrag|чек|заказ|订单|注文|주문/u;
const PERSON_ID =
  /\b(customer|cust|member|user|client|cliente|shopper|buyer|kunde|id)(id|no|nr)?\b/;
const LOOSE_ITEM =
  /\b(description|descripci[oó]n|descri[cç][aã]o|tag|movie|film|song|track|artist|book|isbn|page|url|ingredient|skill|course|drug)(id)?\b|artikel|produ[ck]t|^item/u;
/** Words that make a heading one about the items or the baskets, and not their own. */
const ABOUT =
  /\b(price|cost|total|amount|count|qty|quantity|value|weight|type|category|group|line|status|date|time|day|year|month|size|priority|of)\b|preis|menge|precio/;
/** A table with more columns than this is no list of sales. */
const MOST_COLUMNS = 60;

const isFilled = (cell: string): boolean => cell !== '' && !isMissing(cell);
const labelOf = ({ heading, number }: RawColumn): string => heading || String(number);
const holdsMoments = ({ cells }: RawColumn): boolean =>
  cells.distinct.some(isFilled) && cells.distinct.filter(isFilled).every(isMoment);

/** How a column could be the id of baskets: by its heading, or by its runs alone. */
function idSign(column: RawColumn): 'basket' | 'person' | 'runs' | undefined {
  const { distinct, codes, length } = column.cells;
  const words = wordsOf(column.heading);
  if (distinct.length < 2 || length < 1.1 * distinct.length) return undefined;
  if (ABOUT.test(words) || holdsMoments(column)) return undefined;
  const areCodes = distinct.every(
    (cell) => !isFilled(cell) || (/\d/.test(cell) && !/^-?\d+[.,]\d*[1-9]/.test(cell)),
  );
  if (BASKET_ID.test(words) && !ITEM_HEADING.test(words)) return areCodes ? 'basket' : 'person';
  if (PERSON_ID.test(words) && !ITEM_HEADING.test(words) && !LOOSE_ITEM.test(words))
    return 'person';
  const runs = codes.filter((code, row) => code !== codes[row - 1]).length;
  const areYears = distinct.every((cell) => /^(18|19|20)\d\d$/.test(cell));
  return areCodes && !areYears && runs <= 1.05 * distinct.length ? 'runs' : undefined;
}

interface ItemSigns {
  readonly column: RawColumn;
  /** 2 for a heading that says item, 1 for one that might. */
  readonly named: number;
  readonly isText: boolean;
  /** The share of all pairs of a basket and an item that occur. A panel of measurements has nearly all. */
  readonly density: number;
}

/** The columns that could hold the items of the baskets in `ids`, the likeliest first. */
function itemColumns(columns: readonly RawColumn[], ids: Cells): ItemSigns[] {
  return columns
    .flatMap((column): ItemSigns[] => {
      const { distinct, codes, length } = column.cells;
      const words = wordsOf(column.heading);
      const named = ABOUT.test(words)
        ? 0
        : ITEM_HEADING.test(words)
          ? 2
          : Number(LOOSE_ITEM.test(words));
      const isText = !distinct.every((cell) => isMarkLike(cell) || isNumber(cell));
      if (column.cells === ids || holdsMoments(column) || (!isText && named === 0)) return [];
      const pairs = new Set(
        Array.from(codes, (code, row) => ids.codes[row] * distinct.length + code),
      ).size;
      const variesWithin =
        pairs > 1.05 * ids.distinct.length &&
        pairs >= (named > 0 || distinct.length >= 15 ? 0.5 : 0.9) * length;
      const recurs = distinct.length < (named > 0 ? 1 : 0.7) * pairs;
      const density = pairs / ids.distinct.length / distinct.length;
      return variesWithin && recurs ? [{ column, named, isText, density }] : [];
    })
    .sort((a, b) => rankOf(b) - rankOf(a));
}

/** Names tell a reader more than codes do. */
function rankOf({ column, named, isText }: ItemSigns): number {
  const isCode = !isText || /(id|code|no|nr|sku|number)$/.test(wordsOf(column.heading));
  return 4 * Math.sign(named) + (isCode ? 0 : 2) + named / 2;
}

export function weighItemLines(grid: Grid, reading: Reading): Candidate[] {
  const columns = sampleColumns(grid, reading);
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
  for (const sign of ['basket', 'person', 'runs']) {
    for (const id of columns.filter((column) => idSign(column) === sign)) {
      const found = itemColumns(columns, id.cells);
      if (found.length === 0) continue;
      const [{ column, named, density }] = found;
      if (sign === 'basket' && named > 0) return [candidate(Weight.SURE, [id], column)];
      // Two columns are pairs, which have their own evidence.
      if (columns.length === 2) continue;
      if (sign === 'basket') return found.map((one) => candidate(Weight.LIKELY, [id], one.column));
      const isSparse = density < 0.6 && id.cells.distinct.length >= 8;
      if (named === 0 && isSparse && columns.length <= 6 && sign === 'runs')
        return [candidate(Weight.POSSIBLE, [id], column)];
      if (named === 0 || density > 0.95) continue;
      // A person's basket may be all that they ever bought, or what they bought on one day.
      const day = sign === 'person' ? columns.find(holdsMoments) : undefined;
      const weight = named === 2 || isSparse ? Weight.LIKELY : Weight.POSSIBLE;
      return [[id], ...(day ? [[id, day]] : [])].map((keys) => candidate(weight, keys, column));
    }
  }
  return [];
}

/** The columns of the first rows; none if those are no table. */
function sampleColumns({ sample }: Grid, reading: Reading): readonly RawColumn[] {
  if (sample.some(({ cells }) => cells.length > MOST_COLUMNS)) return [];
  try {
    return columnsOf(new Grid(() => sample), { ...reading, notices: [] }).columns;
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
      ? keys[0].cells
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
  reading.account = `Read as baskets: each ${keyNames} is an object, and each line gives one of its items, under ${quote(labelOf(column))}. See --group-by and --items.`;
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
  const signed = columns.filter((column) => idSign(column) === 'basket');
  if (columns.length === 1 || signed.length === 1) return signed[0] ?? columns[0];
  throw new ParseError(`Name the column of the baskets with --group-by: ${choices(columns)}.`);
}

function onlyItems(columns: readonly RawColumn[], ids: Cells): RawColumn {
  const found = itemColumns(columns, ids);
  if (columns.length === 1) return columns[0];
  if (found.length === 1 || found[0]?.named > 0) return found[0].column;
  throw new ParseError(`Name the column of the items with --items: ${choices(columns)}.`);
}

const choices = (columns: readonly RawColumn[]): string =>
  someOf(
    columns.map((column) => quote(labelOf(column))),
    20,
  );
