// Finds where the data of a table starts, and what its columns are called: below titles, and below a
// header that may take several rows.
import { quote } from '@hassekit/set/internal';
import type { Reading } from '../options.js';
import { isMarkLike, isMissing } from '../table/marks.js';
import { isQuantity, isUnit } from '../table/values.js';
import { filledCount, type GridRow } from './grid.js';

export interface Heading {
  readonly name: string;
  readonly unit?: string;
  /** For one of the columns of a question: the answer that it stands for, or '' if only its cells say. */
  readonly answer?: string;
}

export interface Header {
  /** Undefined if the table has no header. */
  readonly headings: readonly Heading[] | undefined;
  /** The number of rows above the data. */
  readonly height: number;
}

export const NAME_HEADING =
  /^(|id|names?|objects?|index|key|label|title|unnamed: 0|row\.?names?)$/i;
/** What survey tools write under a question that has one column. */
const FILLER = /^((open-ended )?response|unnamed: \d+.*)$/i;
/** The third row of an export from Qualtrics. */
const IMPORT_ID = /^\{["']ImportId["']/;
/** How many rows decide what a column holds. */
const SAMPLE = 2000;

export function findHeader(sample: readonly GridRow[], reading: Reading): Header {
  const titles = reading.header === false ? 0 : countTitles(sample, reading);
  const rows = sample.slice(titles);
  const hasIds = rows[2]?.cells.some((cell) => IMPORT_ID.test(cell));
  const second =
    reading.header !== undefined
      ? undefined
      : hasIds
        ? 'headings'
        : kindOfSecondRow(rows[0], rows[1], rows.slice(2, SAMPLE));
  if (second) {
    const role = second === 'units' ? 'the units of the columns' : 'a second row of headings';
    reading.notices.push(`Read line ${rows[1].line} as ${role}. If it is data, use --header.`);
    const headings = (second === 'units' ? withUnits : withSubheadings)(
      rows[0].cells,
      rows[1].cells,
    );
    return { headings, height: titles + (hasIds ? 3 : 2) };
  }
  if (reading.header ?? !isData(rows))
    return { headings: withAnswers(rows[0].cells.map((name) => ({ name }))), height: titles + 1 };
  if (reading.header === undefined)
    reading.notices.push(
      'The first row looks like data, so the columns are numbered. If it is the header, use --header.',
    );
  return { headings: undefined, height: titles };
}

/** The number of leading rows that are too bare to be the header of what follows. */
function countTitles(rows: readonly GridRow[], reading: Reading): number {
  const widest = Math.max(...rows.slice(0, 50).map(filledCount));
  const margin = Math.min(...rows.slice(0, 50).map(({ cells }) => cells.findIndex(Boolean)));
  const isBare = (row: GridRow, i: number): boolean =>
    filledCount(row) === 1
      ? row.cells[margin] !== ''
      : widest > 3 && row.cells.length < rows[rows.length - 1].cells.length / 2 && i < 10;
  const start = rows.findIndex((row, i) => !isBare(row, i));
  if (start <= 0) return 0;
  const { cells } = rows[start];
  if (cells.length === 2 && cells[0] !== '' && isMarkLike(cells[1])) return 0;
  const skipped = start === 1 ? 'the title' : `${start} lines of title, from`;
  reading.notices.push(`Skipped ${skipped} ${quote(rows[0].cells.filter(Boolean).join(' '))}.`);
  return start;
}

const presentIn = (rows: readonly GridRow[], place: number): string[] =>
  rows.map(({ cells }) => cells[place]).filter((cell) => cell && !isMissing(cell));

/** Whether the first row is like the others: marks over marks, numbers over numbers, and words that recur. */
export function isData([first, ...others]: readonly GridRow[]): boolean {
  const body = others.slice(0, SAMPLE);
  const cells = first.cells.slice(1, first.cells.findLastIndex(Boolean) + 1);
  if (body.length === 0 || cells.length === 0 || NAME_HEADING.test(first.cells[0])) return false;
  const counts =
    cells.length > 1 &&
    cells.every((cell, i) => /^\d+$/.test(cell) && Number(cell) === Number(cells[0]) + i);
  if (counts && cells.some((cell) => !isMarkLike(cell))) return false;
  const used = new Set(body.flatMap((row) => row.cells.slice(1).map((cell) => cell.toLowerCase())));
  let news = 0;
  for (const [i, cell] of cells.entries()) {
    if (cell === '' || isMissing(cell)) continue;
    const present = presentIn(body, i + 1);
    if (present.every(isMarkLike)) {
      if (!isMarkLike(cell) || !(used.has(cell.toLowerCase()) || /^[01]$/.test(cell))) return false;
    } else if (present.every(isQuantity)) {
      if (!isQuantity(cell)) return false;
    } else if (!present.includes(cell)) news++;
  }
  // Columns that each hold their own heading or nothing have a header, though its words recur.
  const isOwnName = (cell: string, i: number): boolean =>
    cell !== '' && presentIn(body, i + 1).every((other) => other === cell);
  if (cells.length > 1 && cells.every(isOwnName) && body.some((row) => row.cells.includes('')))
    return false;
  return 2 * news < cells.length;
}

/** How a cell stands to the column under it. It is `foreign` if it cannot be one of its values. */
function standing(cell: string, present: string[]): 'like' | 'foreign' | 'new' | 'open' {
  if (present.length === 0) return 'open';
  if (present.every(isQuantity)) return isQuantity(cell) || isMarkLike(cell) ? 'like' : 'foreign';
  if (present.every(isMarkLike)) return isMarkLike(cell) ? 'like' : 'foreign';
  const distinct = new Set(present);
  if (distinct.has(cell)) return distinct.size === 1 ? 'open' : 'like';
  return 2 * distinct.size <= present.length ? 'new' : 'open';
}

function kindOfSecondRow(
  top: GridRow,
  second: GridRow | undefined,
  body: readonly GridRow[],
): 'units' | 'headings' | undefined {
  if (!second || body.length === 0) return undefined;
  const margin = second.cells.findIndex(
    (cell, i) => cell || top.cells[i] || presentIn(body, i).length > 0,
  );
  const places = [...second.cells.keys()].filter(
    (i) => second.cells[i] && !isMissing(second.cells[i]),
  );
  const standings = places.map((i) => standing(second.cells[i], presentIn(body, i)));
  const count = (kind: string): number => standings.filter((one) => one === kind).length;
  const [like, foreign, fresh] = [count('like'), count('foreign'), count('new')];

  const overNumbers = places.filter(
    (i, k) => standings[k] === 'foreign' && !presentIn(body, i).every(isMarkLike),
  );
  const hasUnits = overNumbers.some((i) => isUnit(second.cells[i]));
  const isNameless = second.cells[margin] === '' || /^[-–([]|^units?$/i.test(second.cells[margin]);
  const hasSpans = places.some((i) => i > margin && !top.cells[i]);
  if (hasSpans && 4 * like <= places.length) {
    const namesAll = top.cells.every(
      (cell, i) => cell || second.cells[i] || i <= margin || presentIn(body, i).length === 0,
    );
    const hasSigns =
      foreign + fresh > 0 || isNameless || places.some((i) => FILLER.test(second.cells[i]));
    if (namesAll && hasSigns) return 'headings';
  }
  const signs = places.filter((i) => !/^[-–]$/.test(second.cells[i]));
  if (signs.some((i) => standings[places.indexOf(i)] === 'like')) {
    // Exports repeat some headings as they are, and a question may equal an answer by chance.
    return foreign >= 2 && foreign + fresh >= 10 * like ? 'headings' : undefined;
  }
  if (hasUnits && (isNameless || overNumbers.length > 1)) return 'units';
  const questions = places.filter(
    (i) => /\?/.test(second.cells[i]) || FILLER.test(second.cells[i]),
  );
  return (foreign >= 2 && body.length > 2) || (foreign + fresh >= 2 && questions.length > 0)
    ? 'headings'
    : undefined;
}

function withUnits(names: readonly string[], units: readonly string[]): Heading[] {
  return names.map((name, i) => ({
    name,
    unit: units[i]?.replace(/^[([](.*)[)\]]$/, '$1').replace(/^[-–]$/, '') || undefined,
  }));
}

/** A question and its answer as one name. What follows the question mark only instructs the respondent. */
export function joined(question: string, answer: string): string {
  const stem = question.replace(/\?\s.*/s, '?');
  return `${stem}${/[?:]$/.test(stem) ? '' : ':'} ${answer}`;
}

/** A heading of the first row reaches over the empty cells to its right. */
function withSubheadings(top: readonly string[], below: readonly string[]): Heading[] {
  let question = '';
  return Array.from({ length: Math.max(top.length, below.length) }, (_, i) => {
    const own = FILLER.test(top[i] ?? '') ? '' : (top[i] ?? '');
    const answer = FILLER.test(below[i] ?? '') ? '' : (below[i] ?? '');
    question = own || question;
    if (answer === '' || answer === own) return { name: own };
    return { name: question ? joined(question, answer) : answer, answer };
  });
}

/** Under a single row of headings, the columns without one may belong to the question at their left. */
function withAnswers(headings: readonly Heading[]): Heading[] {
  return headings.map((heading, i) =>
    i > 0 && (heading.name === '' || headings[i + 1]?.name === '')
      ? { ...heading, answer: '' }
      : heading,
  );
}
