// Reads a column of text as numbers or dates, in whichever way of writing them fits all its cells.
import { quote } from '@hassekit/set/internal';
import type { Reading } from '../options.js';

/** Undefined for a cell that is not written that way. */
export type Notation<V> = (cell: string) => V | undefined;

const bare = (cell: string): string =>
  cell
    .normalize('NFKC')
    .replace('−', '-')
    .replace(/^([-+]?)[$€£¥]\s?|\s?[$€£¥%]$/g, '$1');

function numbers(pattern: RegExp, convert: (text: string) => string): Notation<number> {
  return (cell) => {
    const text = bare(cell);
    // A leading zero marks a code, such as 007.
    const value = pattern.test(text) && !/^[-+]?0\d/.test(text) ? Number(convert(text)) : NaN;
    return Number.isFinite(value) ? value : undefined;
  };
}

const POINT = numbers(/^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i, (text) => text);
const COMMA = numbers(/^[-+]?(\d+(,\d+)?|,\d+)(e[-+]?\d+)?$/i, (text) => text.replace(',', '.'));
const GROUPED_POINT = numbers(/^[-+]?(\d+|[1-9]\d{0,2}([, ']\d{3})+)(\.\d+)?$/, (text) =>
  text.replace(/[, ']/g, ''),
);
const GROUPED_COMMA = numbers(/^[-+]?(\d+|[1-9]\d{0,2}([. ']\d{3})+)(,\d+)?$/, (text) =>
  text.replace(/[. ']/g, '').replace(',', '.'),
);

/** The ways to write numbers, the likelier first: where commas part the cells, they are seldom decimal. */
export function numberNotations(delimiter: string | undefined): Notation<number>[] {
  return delimiter === ','
    ? [POINT, GROUPED_POINT, COMMA, GROUPED_COMMA]
    : [POINT, COMMA, GROUPED_COMMA, GROUPED_POINT];
}

export function isNumber(cell: string): boolean {
  return numberNotations(undefined).some((notation) => notation(cell) !== undefined);
}

const TIME = String.raw`(?:[T ](\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?\s?(Z|[-+]\d\d:?\d\d)?)?$`;

function dates(start: string, places: [year: number, month: number, day: number]): Notation<Date> {
  const pattern = new RegExp(start + TIME);
  return (cell) => {
    const match = pattern.exec(cell);
    if (!match) return undefined;
    const [year, month, day] = places.map((place) => Number(match[place]));
    const [hours, minutes, seconds] = match.slice(4, 7).map((part) => Number(part ?? 0));
    const midnight = new Date(Date.UTC(year, month - 1, day));
    if (midnight.getUTCMonth() !== month - 1 || hours > 24 || minutes > 59) return undefined;
    const zone = /^([-+])(\d\d):?(\d\d)$/.exec(match[7] ?? '');
    const offset = zone ? Number(`${zone[1]}1`) * (60 * Number(zone[2]) + Number(zone[3])) : 0;
    return new Date(midnight.getTime() + 1000 * (60 * (60 * hours + minutes - offset) + seconds));
  };
}

const LAST_YEAR = String.raw`^(\d\d?)[-/.](\d\d?)[-/.](\d{4})`;
export const YEAR_FIRST = dates(String.raw`^(\d{4})[-/.](\d\d?)[-/.](\d\d?)`, [1, 2, 3]);
const DATE_ORDERS = { dmy: dates(LAST_YEAR, [3, 2, 1]), mdy: dates(LAST_YEAR, [3, 1, 2]) };

/** The notation that fits all `cells`, or else the one that fits the most; and a doubt, if there is one. */
export function chooseNotation(
  cells: readonly string[],
  delimiter: string | undefined,
  { dateOrder }: Reading,
): {
  notation: Notation<number | Date>;
  misfits: string[];
  doubt?: { text: string; isFatal: boolean };
} {
  const isDotted = cells.every((cell) => /^\d+\.\d+\./.test(cell));
  const orders = dateOrder
    ? [DATE_ORDERS[dateOrder]]
    : isDotted
      ? [DATE_ORDERS.dmy]
      : Object.values(DATE_ORDERS);
  const candidates: Notation<number | Date>[] = [
    ...numberNotations(delimiter),
    YEAR_FIRST,
    ...orders,
  ];
  const tried = candidates.map((notation) => ({
    notation,
    misfits: cells.filter((cell) => notation(cell) === undefined),
  }));
  const [best, ...others] = tried.sort((a, b) => a.misfits.length - b.misfits.length);
  for (const { notation, misfits } of others) {
    const cell =
      misfits.length === 0
        ? cells.find((one) => Number(notation(one)) !== Number(best.notation(one)))
        : undefined;
    if (cell === undefined) continue;
    const value = best.notation(cell);
    const text =
      value instanceof Date
        ? `${quote(cell)} may have the day or the month first. Use --date-order dmy or mdy.`
        : `${quote(cell)} was read as ${value}.`;
    return { ...best, doubt: { text, isFatal: value instanceof Date } };
  }
  return best;
}
