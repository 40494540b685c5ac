// Finds the items in a grid that may hold baskets: under a header, after ids, and inside cells.
import type { Reading } from '../options.js';
import { findSplitter, type Splitter } from '../table/cell-lists.js';
import { isMissing } from '../table/marks.js';
import { columnNamed } from '../table/sheet.js';
import { isMoment, isNumber } from '../table/values.js';
import { filledCount, type Grid, type GridRow } from './grid.js';
import { isBasketHeading, isBlankStem, placeStem, vocabularyOf } from './vocabulary.js';

type Row = readonly string[];

export interface BasketShape {
  /** The number of rows above the baskets. */
  readonly height: number;
  /**
   * What the header says: it counts `places`; it speaks of `items`; or it gives `names` to the columns,
   * as a table's does. A first row is `doubtful` if it may as well be a basket of rare items.
   */
  readonly header?: 'places' | 'items' | 'names' | 'doubtful';
  /** The place of the cell that names a basket. */
  readonly names?: number;
  /** The places of other cells that are no items, such as a date or the number of items. */
  readonly unused: readonly number[];
  /** The word that pads short rows, if there is one. */
  readonly filler?: string;
  /** Whether one cell holds a whole basket. */
  readonly isInOneCell: boolean;
  /** The cells that hold a row's items, up to the last. Some may be empty. */
  itemsOf(cells: Row): Row;
}

/** So few rows show nothing, so where the user has said that they are baskets, all cells are items. */
const TOO_FEW = 4;
const MOST_LABELS = 3;

export function shapeOf({ sample }: Grid, reading: Reading): BasketShape {
  const isLiteral = reading.format === 'baskets' && sample.length <= TOO_FEW;
  const titles = isLiteral || reading.header === false ? 0 : countTitles(sample);
  const [first = [], ...others] = sample.slice(titles).map(({ cells }) => cells);
  const isNamed = reading.format === 'baskets';
  const padding = isLiteral ? undefined : fillerOf([first, ...others]);
  // Where the user says that these are baskets, what could well be an item is one.
  const filler = isNamed && padding === '0' ? undefined : padding;
  const trimmed = (cells: Row): Row =>
    cells.slice(0, cells.findLastIndex((cell) => cell && cell !== filler) + 1);
  const margin = Math.min(...[first, ...others].map((cells) => cells.findIndex(Boolean)));

  const labels = isLiteral ? [] : findLabels(others.map(trimmed), margin, isNamed);
  const columns = first.map((heading, i) => ({ heading, number: i + 1 }));
  if (reading.names === 0) labels.length = 0;
  const names = reading.names
    ? columnNamed(columns, reading.names).number - 1
    : labels.find(({ kind }) => kind === 'id')?.place;
  const unused = labels.map(({ place }) => place).filter((place) => place !== names);
  const cellsOf = (cells: Row): Row =>
    trimmed(cells.filter((_, i) => i >= margin && i !== names && !unused.includes(i)));

  const split = isLiteral ? undefined : splitterIn(others.map(cellsOf), cellsOf(first));
  const itemsOf = split ? (cells: Row): Row => cellsOf(cells).flatMap(split) : cellsOf;
  const isLabelled = labels.some(({ place, fits }) => !fits(first[place] ?? ''));
  const found = headerOf(
    first,
    itemsOf(first),
    others.map(itemsOf),
    isLabelled || columns.some(({ heading }) => heading === reading.names),
  );
  const header =
    isLiteral && reading.header === undefined ? undefined : headerAsTold(found, reading.header);
  const hasHeader = header !== undefined && header !== 'doubtful';
  const title = sample[titles - 1];
  const isSetOff =
    titles > 0 && (sample[titles].line > title.line + 1 || title.cells.some(isBasketHeading));
  // A lone title is what the user calls the header, if there is no other.
  const isTitled = titles > 0 && (isSetOff || reading.header === true) && found === undefined;
  const height = isTitled ? titles : hasHeader ? titles + 1 : 0;
  return { height, header, names, unused, filler, isInOneCell: split !== undefined, itemsOf };
}

/** What pads rows of one width, if it is not the empty cell: a word such as `NA` that nothing else ever follows. */
function fillerOf(rows: readonly Row[]): string | undefined {
  if (rows.some(({ length }) => length !== rows[0].length)) return undefined;
  const filler = rows
    .map((cells) => cells.at(-1) ?? '')
    .find((cell) => isMissing(cell) || /^(none|-|0)$/i.test(cell));
  if (filler === undefined) return undefined;
  const isTrailing = (cells: Row): boolean =>
    !cells.includes(filler, 1) ||
    cells.slice(cells.indexOf(filler, 1)).every((cell) => cell === filler);
  return rows.slice(1).every(isTrailing) ? filler : undefined;
}

function headerAsTold(
  found: BasketShape['header'],
  header: boolean | undefined,
): BasketShape['header'] {
  if (header === undefined) return found;
  if (!header) return undefined;
  return found === undefined || found === 'doubtful' ? 'names' : found;
}

/** The leading rows of one cell that stands nowhere else. They are titles if a header or a gap follows them. */
function countTitles(sample: readonly GridRow[]): number {
  const count = Math.max(
    0,
    sample.slice(0, 10).findIndex((row) => filledCount(row) > 1),
  );
  const titles = new Set(sample.slice(0, count).map(({ cells }) => cells.find(Boolean)));
  return sample.slice(count).some(({ cells }) => cells.some((cell) => titles.has(cell)))
    ? 0
    : count;
}

/** The stem of a row of headings such as `0,1,2` or `id,Item1,Item2`, if it says no more than places. */
function stemOf(cells: Row): string | undefined {
  const filled = cells.filter(Boolean);
  const stem = placeStem(filled) ?? placeStem(filled.slice(1));
  return stem !== undefined && (isBlankStem(stem) || isBasketHeading(stem)) ? stem : undefined;
}

/** The splitter for rows that have one cell each, if those are lists. */
function splitterIn(rows: readonly Row[], first: Row): Splitter | undefined {
  if (rows.length === 0 || rows.some(({ length }) => length > 1)) return undefined;
  const split = findSplitter([...new Set([first, ...rows].flat())], true);
  // Names of several words have spaces too, so only a heading can make those part items.
  const isAtSpaces = split?.('a b').length === 2;
  return isAtSpaces && !/s$|list|basket/i.test(first[0] ?? '') ? undefined : split;
}

interface Label {
  readonly place: number;
  /** A `code`, such as `B12`, recurs, and is built unlike the items. */
  readonly kind: 'id' | 'code' | 'other';
  /** Whether a cell is of the sort that stands there. */
  fits(cell: string): boolean;
}

/** The leading columns of `rows` that hold no items. */
function findLabels(rows: readonly Row[], margin: number, isNamed: boolean): Label[] {
  const labels: Label[] = [];
  for (let place = margin; place < margin + MOST_LABELS; place++) {
    const label = labelAt(rows, place, labels.length > 0);
    if (!label || (isNamed && label.kind === 'code')) break;
    labels.push(label);
  }
  return labels;
}

function labelAt(rows: readonly Row[], place: number, isAfterLabel: boolean): Label | undefined {
  const cells = rows.map((row) => row[place] ?? '');
  const rest = rows.map((row) => row.slice(place + 1).filter(Boolean));
  const { counts, novelty } = vocabularyOf(rest);
  if (rows.length < 2 || counts.size === 0 || cells.includes('')) return undefined;
  const isDistinct = new Set(cells).size === cells.length;
  const kind = isDistinct ? 'id' : 'other';
  const areWords = 2 * [...counts.keys()].filter(isNumber).length < counts.size;
  if (cells.every((cell, i) => Number(cell) === rest[i].length) && (areWords || rows.length >= 10))
    return { place, kind: 'other', fits: isNumber };
  if (cells.every(isMoment)) return { place, kind, fits: isMoment };
  const isCounter =
    rows.length >= 5 && cells.every((cell, i) => Number(cell) === Number(cells[0]) + i);
  const isApart = cells.filter((cell) => counts.has(cell)).length <= cells.length / 100;
  if (isCounter || (isApart && areWords && cells.every((cell) => /^\d+$/.test(cell))))
    return { place, kind, fits: isNumber };
  if (!isApart) return undefined;
  const patternOf = (cell: string): string => cell.replace(/\d+/g, '0');
  const pattern = patternOf(cells[0]);
  const fits = (cell: string): boolean => patternOf(cell) === pattern;
  if (pattern.includes('0') && cells.every(fits) && ![...counts.keys()].some(fits))
    return { place, kind: isDistinct ? 'id' : 'code', fits };
  if (isAfterLabel || !isDistinct) return undefined;
  // Words that never recur, before items that do, are names.
  return novelty ** rows.length < 0.02 && rows.length >= 3
    ? { place, kind, fits: () => true }
    : undefined;
}

function headerOf(
  first: Row,
  own: Row,
  body: readonly Row[],
  isLabelled: boolean,
): BasketShape['header'] {
  const { counts, novelty, shared } = vocabularyOf(body);
  const headings = own.filter(Boolean);
  const widest = Math.max(...body.map(({ length }) => length));
  const recurs = headings.some((cell) => counts.has(cell));
  const stem = stemOf(first);
  // Items such as `1,2,3` or `item1,item2` count places too, but they recur, and seldom span the widest row.
  if (
    stem !== undefined &&
    (!recurs || (stem === '' && first.length >= widest && first[0] !== '1'))
  )
    return isBlankStem(stem) ? 'places' : 'items';
  const news = headings.filter((cell) => !counts.has(cell)).length;
  const chance = novelty ** news;
  // One heading may equal a value by chance.
  if ((recurs && (3 * news < 2 * headings.length || chance > 0.001)) || body.length === 0)
    return undefined;
  const isNarrow = headings.length < widest;
  if (
    headings.length > 0 &&
    (isNarrow
      ? first.some(isBasketHeading)
      : headings.every((cell) => isBasketHeading(cell) && headings.length > 1))
  )
    return 'items';
  // A narrow header may also be that of a table with notes beside it, whose columns share nothing.
  const isOdd =
    isLabelled || chance < (headings.length > 1 ? 0.001 : first.length > own.length ? 0.1 : 0);
  if (isNarrow && (isOdd || shared < 0.1) && (headings.length > 1 || isOdd))
    return shared >= 0.3 ? 'items' : 'names';
  if (isNarrow) return undefined;
  return isLabelled || chance < 0.05 || body.length < 10 ? 'names' : 'doubtful';
}
