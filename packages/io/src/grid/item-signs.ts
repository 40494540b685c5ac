// The signs that one column is the id of baskets, and another their items: the headings, and the id's runs.
import { Cells } from '../table/cells.js';
import { isMarkLike, isFilled } from '../table/marks.js';
import type { RawColumn } from '../table/sheet.js';
import { isMoment, isNumber } from '../table/values.js';
import { ITEM_HEADING, wordsOf } from './vocabulary.js';

const BASKET_ID =
  /\b(order|invoice|trans(action|aksi|acci[oó]n|a[cç][aã]o|aktion)?|txn|trx|tid|basket|receipt|cart|pedido|factura|facture|fatura|commande|panier|ordine|scontrino|faktur|sipari[sş])(id|no|nr|num|number)?\b|bestell|rechnung|beleg|auftrag|чек|заказ|订单|注文|주문/u;
/** These name baskets in a shop's export, and something else in most other tables. */
const LOOSE_BASKET_ID =
  /\b(ticket|bill|session|visit|purchase|sale|bon|nota|fi[sş])(id|no|nr|num|number)?\b/;
const PERSON_ID =
  /\b(customer|cust|member|user|client|cliente|shopper|buyer|kunde|id)(id|no|nr)?\b/;
const LOOSE_ITEM =
  /\b(description|descripci[oó]n|descri[cç][aã]o|tag|movie|film|song|track|artist|book|isbn|page|url|ingredient|skill|course|drug|symptom|diagnosis)(id)?\b|artikel|produ[ck]t|^item/u;
/** Words that make a heading one about the items or the baskets, and not their own. */
const ABOUT =
  /\b(price|cost|total|amount|count|qty|quantity|value|weight|type|category|brand|group|line|status|date|time|day|year|month|size|priority|of)\b|preis|menge|precio/;

export function holdsMoments({ cells }: RawColumn): boolean {
  return cells.distinct.some(isFilled) && cells.distinct.filter(isFilled).every(isMoment);
}

/** An id that stands only on the first line of each basket, with its value on the others too. Any other column as it is. */
export function filledDown(column: RawColumn): RawColumn {
  const { distinct, counts, length } = column.cells;
  const blanks = counts[distinct.indexOf('')] ?? 0;
  if (distinct[0] === '' || 10 * blanks < length || length - blanks !== distinct.length - 1)
    return column;
  let last = '';
  return {
    ...column,
    cells: Cells.from(column.cells.toArray().map((cell) => (last = cell || last))),
  };
}

export function hasIdHeading({ heading }: RawColumn): boolean {
  const words = wordsOf(heading);
  return (
    !ABOUT.test(words) &&
    !ITEM_HEADING.test(words) &&
    (BASKET_ID.test(words) || LOOSE_BASKET_ID.test(words))
  );
}

/** Why a column could be the id of baskets, the best reasons first. */
export const ID_SIGNS = ['basket', 'loose', 'person', 'runs'] as const;

export function idSign(column: RawColumn): (typeof ID_SIGNS)[number] | undefined {
  const { distinct, codes, length } = column.cells;
  const words = wordsOf(column.heading);
  if (
    distinct.length < 2 ||
    length < 1.1 * distinct.length ||
    ABOUT.test(words) ||
    holdsMoments(column)
  )
    return undefined;
  const areCodes = distinct.every(
    (cell) => !isFilled(cell) || (/\d/.test(cell) && !/^-?\d+[.,]\d*[1-9]/.test(cell)),
  );
  if (hasIdHeading(column) && areCodes) return BASKET_ID.test(words) ? 'basket' : 'loose';
  const isItem = ITEM_HEADING.test(words) || LOOSE_ITEM.test(words);
  if (PERSON_ID.test(words) && !isItem && (areCodes || distinct.length >= 5)) return 'person';
  const runs = codes.filter((code, row) => code !== codes[row - 1]).length;
  const areYears = distinct.every((cell) => /^(18|19|20)\d\d$/.test(cell));
  return !areYears && distinct.length >= 4 && runs <= 1.05 * distinct.length ? 'runs' : undefined;
}

export interface ItemSigns {
  readonly column: RawColumn;
  /** 2 for a heading that says item, 1 for one that might. */
  readonly named: number;
  readonly isText: boolean;
  /** The share of all pairs of a basket and an item that occur. A panel of measurements has nearly all. */
  readonly density: number;
}

/** The columns that could hold the items of the baskets in `ids`, the likeliest first. */
export function itemColumns(columns: readonly RawColumn[], ids: Cells): ItemSigns[] {
  return columns
    .flatMap((column) => itemSigns(column, ids) ?? [])
    .sort((a, b) => rankOf(b) - rankOf(a) || a.density - b.density);
}

function itemSigns(column: RawColumn, ids: Cells): ItemSigns | undefined {
  const { distinct, codes, length } = column.cells;
  const words = wordsOf(column.heading);
  const named = ABOUT.test(words)
    ? 0
    : ITEM_HEADING.test(words)
      ? 2
      : Number(LOOSE_ITEM.test(words));
  const isText = !distinct.every((cell) => isMarkLike(cell) || isNumber(cell));
  if (column.cells === ids || holdsMoments(column) || (!isText && named === 0)) return undefined;
  const countsLines = codes.every(
    (code, row) =>
      Number(distinct[code]) ===
      (ids.codes[row] === ids.codes[row - 1] ? Number(column.cells.at(row - 1)) + 1 : 1),
  );
  const pairs = new Set(Array.from(codes, (code, row) => ids.codes[row] * distinct.length + code))
    .size;
  const variesWithin =
    pairs > 1.05 * ids.distinct.length &&
    pairs >= (named > 0 || distinct.length >= 15 ? 0.5 : 0.9) * length;
  const recurs = distinct.length < (named > 0 ? 1 : 0.7) * pairs;
  const density = pairs / ids.distinct.length / distinct.length;
  return variesWithin && recurs && !countsLines ? { column, named, isText, density } : undefined;
}

/** Names tell a reader more than codes do. */
function rankOf({ column, named, isText }: ItemSigns): number {
  const isCode = !isText || /(id|code|no|nr|sku|number)$/.test(wordsOf(column.heading));
  return 4 * Math.sign(named) + (isCode ? 0 : 2) + named / 2;
}
