// The page about an order: of the rows of a table by some indicators, or of a table of pairs.
import { type Direction, dominance, Study } from '@hassekit/analysis';
import type { Table } from '@hassekit/io';
import { someOf, tableOfTexts } from '@hassekit/io/internal';
import {
  type AbstractPartiallyOrderedSet,
  linearExtension,
  PartiallyOrderedSet,
  Ranks,
} from '@hassekit/poset';
import type { Point } from '@hassekit/render';
import { extensionsText, rankTable, requirePositions } from '@hassekit/render/internal';
import { InputError, type SearchOptions } from '@hassekit/set';
import { counted, grouped, label, quote } from '@hassekit/set/internal';
import type { PageFindings } from './findings.js';
import { laidOut, type Placing } from './places.js';
import type { Picture, Request } from './state.js';

const MOST_DRAWN = 600;
const MOST_RANKED = 2000;

export interface OrderChoice {
  /** Undefined if each row of the table is a lower element and an upper one. */
  readonly by?: readonly (readonly [column: string, direction: Direction])[];
  readonly seed?: number;
}

export interface Order {
  readonly poset: AbstractPartiallyOrderedSet<string>;
  readonly leftOut: readonly string[];
}

export interface OrderFindings {
  readonly notes: readonly string[];
  readonly titles: readonly string[];
  /** Figures, and last the element's name. The best come first. */
  readonly rows: readonly (readonly string[])[];
}

export function orderOf(table: Table, { by }: OrderChoice): Order {
  if (by) return dominance(table, new Map(by));
  if (table.columns.length !== 2)
    throw new InputError('An order needs its two columns, the lower and the upper.');
  const [lowers, uppers] = table.columns.map((column) => column.cells());
  const pairs = lowers.map((lower, row) => [lower, uppers[row]] as const);
  const poset = PartiallyOrderedSet.fromPairs(
    pairs.filter((pair) => pair.every(Boolean)),
    pairs.flat().filter(Boolean),
  );
  return { poset, leftOut: [] };
}

/** The request for a table by indicators. */
export function rankingRequest(
  table: Table,
  order: OrderChoice,
  title: string,
  notices: readonly string[],
): Request {
  return {
    title,
    notices,
    study: Study.from(table),
    settings: { minStability: 0, layout: 'auto', order },
    pins: {},
  };
}

/** The request for a poset, as the table of its covers. `positions` are in the order of iteration. */
export function pairsRequest(
  poset: AbstractPartiallyOrderedSet<string>,
  title: string,
  notices: readonly string[],
  positions?: readonly Point[],
): Request {
  if (poset.has(''))
    throw new InputError('An element of a page needs a name, and one has the empty text.');
  requirePositions(positions, poset.size);
  const alone = [...poset.top].filter((name) => poset.bottom.has(name));
  const rows = [
    ...Array.from(poset.cover, (link) => [link[0], link[1]]),
    ...alone.map((name) => [name, '']),
  ];
  const order =
    positions &&
    Array.from(poset, (name, i) => ({ intent: [name], position: positions[i] })).filter(
      ({ position }) => position,
    );
  return {
    ...rankingRequest(tableOfTexts(['lower', 'upper'], rows), {}, title, notices),
    pins: { order },
  };
}

const leftOutNotes = (names: readonly string[], most: number): string[] =>
  names.length > 0 ? [`Left out for a missing value: ${someOf(names.map(quote), most)}.`] : [];

export function orderFindings(
  { poset, leftOut }: Order,
  { seed }: OrderChoice,
  search: Omit<SearchOptions, 'limit'>,
): PageFindings {
  const ranks = poset.size <= MOST_RANKED ? new Ranks(poset, { ...search, seed }) : undefined;
  const table = ranks && rankTable(poset, ranks);
  const notes = [
    ranks && table
      ? `${table.note} A linear extension is a ranking that agrees with the diagram. Their number: ${extensionsText(ranks)}.`
      : `The page ranks up to ${grouped(MOST_RANKED)} elements.`,
    ...leftOutNotes(leftOut, 20),
  ];
  return {
    summary: `${counted(poset.size, 'element')}, ${counted(poset.cover.size, 'cover')}, height ${grouped(poset.height)}, width ${grouped(poset.width)}`,
    hasStability: false,
    concepts: [],
    rules: [],
    order: {
      notes,
      titles: table?.columns.map(({ title }) => title) ?? [],
      rows: table?.rows ?? [],
    },
  };
}

/** A ranking that starts in the page takes high for better everywhere, so the picture says what it assumes. */
function directionsNote(by: NonNullable<OrderChoice['by']>): string {
  const words = by.map(([column, direction]) =>
    typeof direction === 'string'
      ? `${direction} ${label(column)}`
      : `${label(column)} towards ${label(direction.at(-1))}`,
  );
  return `Better here: ${words.join(', ')}.`;
}

export function orderPicture(
  { poset, leftOut }: Order,
  { by }: OrderChoice,
  placing: Placing,
): Picture {
  const isCut = poset.size > MOST_DRAWN;
  const shown = isCut ? poset.subposet(linearExtension(poset).slice(-MOST_DRAWN)) : poset;
  const sketch = {
    key: 'order',
    poset: shown,
    textOf: ({ element }: { element: string }) => ({ above: [element], below: [], isPlain: true }),
    dataOf: (name: string) => ({ intent: [name], tight: [name], count: 1 }),
  };
  const notes = [
    ...(by ? [directionsNote(by)] : []),
    ...(isCut ? [`Shown: the ${MOST_DRAWN} highest of ${counted(poset.size, 'element')}.`] : []),
    ...leftOutNotes(leftOut, 3),
  ];
  const note = notes.join(' ') || undefined;
  return { ...laidOut(sketch, placing), legend: 'order', minSupport: 0, note };
}
