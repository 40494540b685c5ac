import type { Scale } from '@hassekit/concepts';
import type { OrderLike } from '@hassekit/poset';
import { InputError } from '@hassekit/set';
import type { Limits } from './limits.js';

/** The name of a format that can be read. */
export type InputFormat =
  | 'cxt'
  | 'csv'
  | 'tsv'
  | 'xlsx'
  | 'table'
  | 'pairs'
  | 'fimi'
  | 'baskets'
  | 'cex'
  | 'slf'
  | 'con'
  | 'oal'
  | 'json'
  | 'implications'
  | 'arff'
  | 'spmf'
  | 'orange';

/** The bytes or the text of a file, or its bytes in pieces, as from a stream. */
export type Input = Uint8Array | string | AsyncIterable<Uint8Array>;

/** What to tell a reader when the content alone does not settle it. */
export interface ReadOptions {
  /** The format. Default: found from the content. */
  readonly format?: InputFormat;
  /** A label that `TextDecoder` knows. Default: UTF-8 or UTF-16 if it fits, else the likeliest code page. */
  readonly encoding?: string;
  /** The character between a table's cells. Default: a comma, semicolon, tab or bar, as fits. */
  readonly delimiter?: string;
  /** Whether a table's first row names the attributes. Default: yes, unless it looks like data. */
  readonly header?: boolean;
  /** The column of object names, by its heading or its number from 1; 0 if there is none. */
  readonly names?: string | number;
  /** For one line an item: the column, or the columns together, whose value names the basket. */
  readonly groupBy?: string | number | readonly (string | number)[];
  /** For one line an item: the column of the items. */
  readonly items?: string | number;
  /** The sheet of a workbook, by its name or its number from 1. Default: the first with data. */
  readonly sheet?: string | number;
  /**
   * Whether to scale columns that hold other values than marks. Scales by column say how, and the
   * values decide for the rest. Default: false, so such a column is an error.
   */
  readonly scale?: boolean | Readonly<Record<string, Scale>> | ReadonlyMap<string, Scale>;
  /** Whether 01/02/2024 has the day or the month first. Default: as the column shows, else an error. */
  readonly dateOrder?: 'dmy' | 'mdy';
  /** Bounds to use in the place of the standard ones. */
  readonly limits?: Partial<Limits>;
}

/** What a reader saw, beside the content. */
export interface Observations {
  /** For a form that offers them: the sheets of a workbook, and the cells of the first row. */
  sheetNames?: readonly string[];
  firstRow?: readonly string[];
  /** One line on what a row and a column were taken to be. It becomes the first notice. */
  account?: string;
  /** Whether a reader that has no header as a rule took the option `header` into account. */
  hasUsedHeader?: boolean;
}

/** One run of a reader. Its options never change; all that it leaves goes into `notices` and `seen`. */
export interface Reading extends ReadOptions {
  readonly notices: string[];
  readonly seen: Observations;
  readonly limits: Limits;
  /** Whether text that is not JSON must be rules. */
  readonly expectsRules?: boolean;
  /** Whether an option that cannot apply is an error, and not only a notice. */
  readonly isStrict?: boolean;
  /** The columns for which the user gave a scale. */
  readonly scaledColumns: readonly string[];
  /** The order of a stored poset or map. */
  readonly order?: OrderLike<never>;
}

const TABLE_FLAGS = {
  header: '--header',
  names: '--names',
  groupBy: '--group-by',
  items: '--items',
  dateOrder: '--date-order',
};
const FILE_FLAGS = { encoding: '--encoding', delimiter: '--delimiter', sheet: '--sheet' };

/** The flag of the command for each option of reading. */
export const READING_FLAGS = { format: '--from', ...FILE_FLAGS, ...TABLE_FLAGS };

export type TableOption = keyof typeof TABLE_FLAGS;

/** An option that cannot apply to the file. */
export class OptionError extends InputError {}

/** Objects to the options that are given, but are not among those that `what` takes. Undefined takes all. */
export function requireApplicable(
  reading: Reading,
  tableOptions: readonly TableOption[] | undefined,
  what: string,
  fileOptions?: readonly (keyof typeof FILE_FLAGS)[],
): void {
  const idle = (flags: Record<string, string>, taken: readonly string[] | undefined): string[] =>
    Object.keys(flags)
      // To say that there is no header, or no column of names, is true of such a file too.
      .filter((name) => reading[name as TableOption] && taken && !taken.includes(name))
      .map((name) => flags[name]);
  const flags = [...idle(TABLE_FLAGS, tableOptions), ...idle(FILE_FLAGS, fileOptions)];
  if (flags.length === 0) return;
  const message = `${flags.join(' and ')} cannot apply: the file is read as ${what}.`;
  if (reading.isStrict) throw new OptionError(message);
  reading.notices.push(message);
}

/** The name of a format that a context can be written in. */
export type ContextFormat =
  'cxt' | 'csv' | 'tsv' | 'table' | 'pairs' | 'fimi' | 'baskets' | 'cex' | 'json' | 'arff' | 'spmf';
