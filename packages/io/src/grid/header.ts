// Finds where the data of a table starts, and what its columns are called: below titles, and below a
// header that may take several rows.
import { quote } from '@hassekit/set/internal';
import type { Reading } from '../options.js';
import { isFilled, isMarkLike, isMissing } from '../table/marks.js';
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
    // pandas gives the heading of the names a row of its own.
    const hasThird =
      hasIds ||
      (rows[1].cells[0] === '' &&
        rows.length > 3 &&
        filledCount(rows[2]) === 1 &&
        NAME_HEADING.test(rows[2].cells[0]) &&
        rows[2].cells[0] !== '');
    return { headings, height: titles + (hasThird ? 3 : 2) };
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
function isData([first, ...others]: readonly GridRow[]): boolean {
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
  const cells = second.cells.flatMap((text, i) =>
    text === '' || isMissing(text) || /^[-–]$/.test(text)
      ? []
      : [{ text, i, standing: standing(text, presentIn(body, i)) }],
  );
  const having = (kind: string): typeof cells => cells.filter((cell) => cell.standing === kind);
  const [like, foreign, fresh] = [
    having('like').length,
    having('foreign').length,
    having('new').length,
  ];
  const corner = second.cells[margin];
  const isNameless = NAME_HEADING.test(corner) || /^[-–([]|^units?$/i.test(corner);

  const spanned = cells.filter(
    ({ i }) => i > margin && (!top.cells[i] || top.cells[i] === top.cells[i - 1]),
  );
  if (spanned.length > 0) {
    // Under each heading of the first row the same words may stand, as with years.
    const texts = cells.map(({ text }) => text);
    const isCycle =
      (top.cells[margin] === '' || corner === '') &&
      spanned.length > 1 &&
      2 * new Set(texts.slice(corner === '' ? 0 : 1)).size <= texts.length;
    const isUnlike =
      4 * like <= cells.length &&
      (foreign > 0 || isNameless || texts.some((text) => FILLER.test(text)) || fresh > 3);
    if (isCycle || isUnlike) return 'headings';
  }
  // Exports repeat some headings as they are, and a question may equal an answer by chance.
  if (like > 0) return foreign >= 2 && foreign + fresh >= 10 * like ? 'headings' : undefined;
  const units = having('foreign').filter(
    ({ text, i }) => isUnit(text) && !presentIn(body, i).every(isMarkLike),
  );
  if (units.length > 0 && (isNameless || foreign > 1)) return 'units';
  const words = new Set(
    having('foreign')
      .map(({ text }) => text)
      .filter((text) => /\p{L}{3}/u.test(text)),
  );
  const questions = cells.filter(({ text }) => text.includes('?') || FILLER.test(text)).length;
  const hasQuestions = foreign + fresh >= 2 && questions >= 2 && 3 * questions >= cells.length;
  return (words.size >= 2 && body.length > 2) || hasQuestions ? 'headings' : undefined;
}

/** Whether the first row has a word over a column of numbers or marks, which only a header can. */
export function startsWithHeader([first, ...others]: readonly GridRow[]): boolean {
  const body = others.slice(0, SAMPLE);
  return first.cells.some(
    (cell, i) => isFilled(cell) && standing(cell, presentIn(body, i)) === 'foreign',
  );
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
