// `lower,upper` in each row, under any header, and perhaps among further columns.
import { counted, quote } from '@hassekit/set/internal';
import { PAIR_HEADING } from '../formats/pairs.js';
import { filledCount, type GridRow } from '../grid/grid.js';
import { wordsOf } from '../grid/vocabulary.js';
import { someOf } from '../names.js';
import type { Reading } from '../options.js';
import { AmbiguityError, NoPairsError, ParseError } from '../parse-error.js';
import type { NamedOrder } from './named-order.js';

const ORDER_HEADING =
  /\b(lower|upper|from|to|source|src|target|dst|destination|child|parent|less(er)?|greater|below|above|before|after|pre-?req(uisite)?s?|course|task|depend(s|ency|encies|ent)|requires?|predecessors?|successors?|package|module|employee|manager|winner|loser|sub(class|set|type)|super(class|set|type)|node ?\d|smaller|larger)\b/;

/** Of those, the words that are seldom an element's name. */
const PLAIN_HEADING =
  /\b(lower|upper|pre-?req(uisite)?s?|depend(s|ency|encies)|requires|predecessors?|successors?)\b/;
/** What an export writes where an element has no partner. */
const NOTHING = /^(null|none|nan|n\/a|-)$/i;

export function readPairRows(rows: readonly GridRow[], reading: Reading): NamedOrder {
  const top = Math.max(
    0,
    rows.findIndex((row) => filledCount(row) > 1),
  );
  const width = rows[top].cells.length;
  const isWide =
    rows.slice(top).every(({ cells }) => cells.length <= width) && filledCount(rows[top]) > 2;
  const places = isWide ? pairPlaces(rows.slice(top)) : undefined;
  const pairOf = ({ cells }: GridRow): readonly string[] =>
    places?.map((place) => cells[place] ?? '') ?? cells;
  // Such a word stands for no partner only where the upper element would be. As a lower one, it is a name.
  const lowerPlace = /^upper$/i.test(pairOf(rows[top])[0]) ? 1 : 0;
  const lowers = new Set(rows.map((row) => pairOf(row)[lowerPlace]));
  const nothings = new Set(
    rows.flatMap(pairOf).filter((cell) => NOTHING.test(cell) && !lowers.has(cell)),
  );
  if (nothings.size > 0)
    reading.notices.push(`Read ${someOf([...nothings].map(quote))} as no element.`);
  const namesOf = (row: GridRow): string[] => {
    const names = pairOf(row).filter((cell) => cell !== '' && !nothings.has(cell));
    if (names.length <= 2) return names;
    throw new ParseError(
      `Expected "lower,upper", but this line has ${counted(names.length, 'name')}.`,
      row.line,
      3,
    );
  };
  const lists = rows.map(namesOf);
  const hasHeader = reading.header ?? isHeader(lists[top], lists.slice(top + 1), reading);
  const isReversed = hasHeader && /^upper,lower$/i.test(lists[top].join());
  if (isReversed) for (const names of lists) names.reverse();
  const body = hasHeader ? lists.slice(top + 1) : lists;
  if (hasHeader && top > 0)
    reading.notices.push(`Skipped ${counted(top, 'line')} above the header.`);
  const [lower, upper] = hasHeader
    ? lists[top].map(quote)
    : (places ?? []).map((place) => `column ${place + 1}`);
  if (upper !== undefined && !/^"lower""upper"$/i.test(lower + upper))
    reading.seen.account = `Read as pairs: in each row, ${lower} is the lower element and ${upper} the upper.`;
  if (places) {
    const others = rows[top].cells.flatMap((cell, i) =>
      places.includes(i) || !cell ? [] : [hasHeader ? quote(cell) : `column ${i + 1}`],
    );
    reading.notices.push(`Not used: ${someOf(others, 8)}.`);
  }
  return orderOf(body);
}

/** A cell may list several elements, as long as each of them is known from another row. */
function orderOf(rows: readonly string[][]): NamedOrder {
  const known = new Set(rows.flat());
  const namesIn = (cell: string): string[] => {
    const parts = cell.split(/\s*[,;|]\s*/);
    return parts.every((part) => known.has(part)) ? parts : [cell];
  };
  const sides = rows.map((row) => row.map(namesIn));
  return {
    elements: sides.flat(2),
    pairs: sides.flatMap(([lowers = [], uppers = []]) =>
      lowers.flatMap((lower) => uppers.map((upper): [string, string] => [lower, upper])),
    ),
  };
}

/** The two columns that hold the elements: those whose headings say so, or else those that share most names. */
function pairPlaces([first, ...others]: readonly GridRow[]): number[] {
  const places = [...first.cells.keys()].slice(0, 60);
  const named = places.filter((place) => ORDER_HEADING.test(wordsOf(first.cells[place])));
  const values = places.map(
    (place) => new Set([first, ...others].map(({ cells }) => cells[place]).filter(Boolean)),
  );
  const ranked = places
    .flatMap((a) =>
      places.slice(a + 1).map((b) => ({
        pair: [a, b],
        shared: [...values[a]].filter((name) => values[b].has(name)).length,
      })),
    )
    .sort((x, y) => y.shared - x.shared);
  const [best, next] = ranked;
  const headed = ranked.find(({ pair }) => pair.join() === named.join());
  if (headed && (headed.shared > 0 || best.shared === 0)) return headed.pair;
  if (
    best.shared > next.shared ||
    (best.shared > 0 && best.pair[1] === 1 && values[2].size < values[0].size)
  )
    return best.pair;
  throw new NoPairsError(
    `Expected "lower,upper", but this line has ${counted(filledCount(first), 'name')}, and no two columns stand out as the pairs. Head them "lower" and "upper".`,
    first.line,
    3,
  );
}

/** Among so many pairs that hang together, a first one that stands apart is more likely a header. */
const MOST_BY_CHANCE = 8;

/** How a name is built: `a` for small letters, `A` for capitals, `0` for digits. */
const buildOf = (name: string): string =>
  name
    .replace(/\p{Ll}+/gu, 'a')
    .replace(/\p{Lu}+/gu, 'A')
    .replace(/\d+/g, '0');

/** A header's words stand nowhere else, and either are known headings or are built unlike the names. */
function isHeader(
  names: readonly string[],
  rest: readonly string[][],
  { notices }: Reading,
): boolean {
  const counts = new Map<string, number>();
  for (const name of rest.flat()) counts.set(name, (counts.get(name) ?? 0) + 1);
  if (names.length < 2 || names.some((name) => counts.has(name))) return false;
  const isKnown = (name: string): boolean =>
    PAIR_HEADING.test(name) || ORDER_HEADING.test(wordsOf(name));
  if (names.every(isKnown)) return true;
  if (rest.length < 2) return false;
  const builds = new Set(Array.from(counts.keys(), buildOf));
  const longest = Math.max(...Array.from(counts.keys(), ({ length }) => length).slice(0, 10_000));
  if (
    names.some((name) => PLAIN_HEADING.test(wordsOf(name))) ||
    names.every((name) => !builds.has(buildOf(name)) || name.length > 2 * longest)
  )
    return true;
  const hasOtherIsland = rest.some(
    (pair) => pair.length === 2 && pair.every((name) => counts.get(name) === 1),
  );
  if (!hasOtherIsland && rest.length >= MOST_BY_CHANCE)
    throw new AmbiguityError([
      { meaning: `pairs under the header ${quote(names.join(', '))}`, flags: ['--header'] },
      { meaning: 'pairs, the first of them apart from all others', flags: ['--no-header'] },
    ]);
  notices.push(`Read ${quote(names.join(', '))} as a pair. If it is a header, use --header.`);
  return false;
}
