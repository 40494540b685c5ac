// The one table of formats. It feeds detection, the readers, the writers, the flags and `--help`.
import type { ContextFormat, InputFormat, Reading } from '../options.js';
import { ParseError } from '../parse-error.js';
import { arff } from './arff.js';
import { baskets } from './baskets.js';
import { cex } from './cex.js';
import { con } from './con.js';
import { csv, tsv } from './csv.js';
import { cxt } from './cxt.js';
import { fimi } from './fimi.js';
import type { Format, Look } from './format.js';
import { implications } from './implications.js';
import { json } from './json.js';
import { table } from './markdown.js';
import { oal } from './oal.js';
import { orange } from './orange.js';
import { pairs } from './pairs.js';
import { slf } from './slf.js';
import { spmf } from './spmf.js';
import { refuseUnreadText } from './unread.js';
import { xlsx } from './xlsx.js';

/** In the order in which they look at a text: those with a plain mark of their own first. */
export const FORMATS: Readonly<Record<InputFormat, Format>> = {
  cxt,
  cex,
  slf,
  json,
  arff,
  spmf,
  orange,
  implications,
  table,
  con,
  oal,
  csv,
  tsv,
  pairs,
  baskets,
  xlsx,
  fimi,
};

export const INPUT_FORMATS = Object.keys(FORMATS) as InputFormat[];
export const CONTEXT_FORMATS = INPUT_FORMATS.filter(
  (name) => FORMATS[name].write,
) as ContextFormat[];

const HEAD_LENGTH = 1 << 16;
const HEAD_LINES = 200;

export function lookAt(text: string): Look {
  const head = text.slice(Math.max(0, text.search(/\S/))).slice(0, HEAD_LENGTH);
  if (head.trim() === '') throw new ParseError('The file is empty.');
  const all = head.split('\n', HEAD_LINES).map((line) => line.trimEnd());
  const isCut = all.length > 1 && head.length === HEAD_LENGTH && all.length < HEAD_LINES;
  const lines = (isCut ? all.slice(0, -1) : all)
    .filter(Boolean)
    .map((line) => line.replace(/"[^"]*"/g, '_'));
  return { head, lines, statements: lines.filter((line) => !/^[%#]/.test(line)) };
}

/** The format of `text`, from its content. For `csv`, the cells may yet show pairs or baskets. */
export function detectFormat(text: string, { delimiter }: Reading): InputFormat {
  const look = lookAt(text);
  if (delimiter !== undefined) return 'csv';
  refuseUnreadText(look);
  return INPUT_FORMATS.find((name) => FORMATS[name].look?.(look)) as InputFormat;
}
