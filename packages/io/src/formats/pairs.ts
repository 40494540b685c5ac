// `object,attribute` on each line. With one side empty, a line only declares the other.
import { counted, quote } from '@hassekit/set/internal';
import { delimitedGrid, delimitedLine } from '../grid/delimited.js';
import { filledCount, type Grid, type GridRow } from '../grid/grid.js';
import { type Candidate, Weight } from '../grid/layout.js';
import { CHANCE, FEW_ROWS, isBasketHeading, vocabularyOf } from '../grid/vocabulary.js';
import { NamedLists } from '../lists.js';
import type { RawContext } from '../names.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';
import { findSplitter } from '../table/cell-lists.js';
import { isMarkLike } from '../table/marks.js';
import { isMoment, isNumber } from '../table/values.js';
import type { Format } from './format.js';
import { type Named, namesOf } from './named.js';

export const pairs: Format = {
  summary: 'object,attribute on each line; with more columns, see --group-by',
  cut: ({ text }, reading) => delimitedGrid(text, reading),
  layout: { weigh, read },
  write: (context) => write(namesOf(context, 'pairs', { hasLineBreaks: true })),
};

export const PAIR_HEADING =
  /^(objects?|attributes?|names?|id|items?|tags?|users?|keys?|values?|propert(y|ies)|features?|transactions?|products?|lower|upper|from|to|source|target|destination|child|parent|less(er)?|greater|below|above|before|after)([ _]?id)?$/i;

/** A header that says `object,attribute` outweighs any other reading. */
const DECLARED = Weight.SURE + 1;
const ABOVE_BASKETS = Weight.LIKELY + 0.5;
/** The share of lines that may have one cell, and the share that must differ. */
const MOST_SINGLES = 0.1;
const LEAST_DISTINCT = 0.8;

/** Pairs differ from a table of one column in that objects repeat, but whole rows hardly do. */
function weigh(grid: Grid, reading: Reading): Candidate[] {
  const { sample } = grid;
  if (reading.names !== undefined || sample.some(({ cells }) => cells.slice(2).some(Boolean)))
    return [];
  const rows = sample
    .slice(
      Math.max(
        0,
        sample.findIndex(({ cells }) => cells.length > 1),
      ),
    )
    .map(({ cells }) => cells);
  const [first, ...body] = rows;
  const found = (weight: number): Candidate[] => [
    {
      weight,
      meaning: 'pairs of an object and an attribute',
      flags: ['--from', 'pairs'],
      read: () => read(grid, reading),
    },
  ];
  if (first[0] === 'object' && first[1] === 'attribute') return found(DECLARED);
  const singles = body.filter(({ length }) => length < 2).length;
  if (
    first.length < 2 ||
    singles / body.length > MOST_SINGLES ||
    body.every((cells) => isMarkLike(cells[1] ?? ''))
  )
    return [];
  if (/^objects?$/i.test(first[0]) && /^attributes?$/i.test(first[1])) return found(DECLARED);
  if (
    first[0] === '' ||
    body.some((cells) => /^-?\d+[.,]\d+$/.test(cells[1]) || isMoment(cells[1] ?? ''))
  )
    return [];
  const hasRepeats = new Set(rows.map((cells) => cells[0])).size < rows.length;
  const distinct = new Set(rows.map((cells) => JSON.stringify(cells))).size;
  const arePairs =
    (hasRepeats || body.some((cells) => cells[1] === first[1])) &&
    distinct > LEAST_DISTINCT * rows.length;
  if (!arePairs || findSplitter([...new Set(body.map((cells) => cells[1] ?? ''))])) return [];
  // Two full columns with one vocabulary may be baskets too, but are far more often links.
  return found(body.every((cells) => cells[1]) ? ABOVE_BASKETS : Weight.LIKELY);
}

/** The number of rows of title and header. A first pair whose names occur nowhere else may be a header. */
function heightOf(sample: readonly GridRow[], { header, notices }: Reading): number {
  const at = sample.findIndex((row) => filledCount(row) > 1);
  if (header === false || at < 0) return 0;
  const names = sample[at].cells.filter(Boolean);
  const rest = sample.slice(at + 1);
  const isAlone = !rest.some(({ cells }) => cells.some((name) => names.includes(name)));
  const sides = [0, 1].map((side) => rest.map(({ cells }) => cells[side] ?? ''));
  const chance = sides.reduce((product, side) => product * vocabularyOf([side]).novelty, 1);
  const isHeader =
    names.every((name) => PAIR_HEADING.test(name)) ||
    (rest.length > 1 &&
      (isBasketHeading(names[1]) ||
        sides.some((side, i) => side.every(isNumber) && !isNumber(names[i])))) ||
    (rest.length >= FEW_ROWS && chance < CHANCE.tiny && !names.some(isNumber));
  if (header || (isAlone && isHeader) || /^object,attribute$/i.test(names.join())) {
    if (at > 0) notices.push(`Skipped ${counted(at, 'line')} above the header.`);
    if (!header && !names.every((name) => PAIR_HEADING.test(name)))
      notices.push(
        `Skipped the header, ${quote(names.join(', '))}. If it is a pair, use --no-header.`,
      );
    return at + 1;
  }
  if (isAlone && rest.length > 1)
    notices.push(`Read ${quote(names.join(', '))} as a pair. If it is a header, use --header.`);
  return 0;
}

function read(grid: Grid, reading: Reading): RawContext {
  reading.seen.account =
    'Read as pairs: each line names an object, and then one of its attributes.';
  const lists = new NamedLists();
  for (const { cells, line } of grid.rows(heightOf(grid.sample, reading))) {
    if (cells.length < 2 || cells.slice(2).some(Boolean)) {
      throw new ParseError(
        `Expected "object,attribute", but this line has ${counted(cells.length, 'cell')}. To choose two columns, use --group-by and --items.`,
        line,
      );
    }
    const attributes = [cells[1]].filter(Boolean);
    if (cells[0] === '') lists.declare(attributes);
    else lists.extendRow(cells[0], attributes);
  }
  return lists.build();
}

function* write({ objects, attributes, rows }: Named): Generator<string> {
  yield 'object,attribute\n';
  // Attributes are declared ahead only if the pairs would lose one, or their order.
  const used = [...new Set(rows.items)];
  const isImplied =
    used.length === attributes.length && used.every((attribute, i) => attribute === i);
  for (const name of isImplied ? [] : attributes) yield delimitedLine(['', name], ',');
  for (const [i, name] of objects.entries()) {
    if (rows.lengthOf(i) === 0) yield delimitedLine([name, ''], ',');
    for (const attribute of rows.at(i)) yield delimitedLine([name, attributes[attribute]], ',');
  }
}
