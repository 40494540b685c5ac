import type { Scale } from '@hassekit/concepts';
import type { Limits } from './limits.js';

/** The formats that can be read. */
export const INPUT_FORMATS: readonly InputFormat[] = [
  'cxt',
  'csv',
  'tsv',
  'xlsx',
  'table',
  'pairs',
  'fimi',
  'baskets',
  'cex',
  'slf',
  'con',
  'oal',
  'json',
  'implications',
];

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
  | 'implications';

/** The bytes or the text of a file, or its bytes in pieces, as from a stream. */
export type Input = Uint8Array | string | AsyncIterable<Uint8Array>;

/** What to tell a reader when the content alone does not settle it. */
export interface ReadOptions {
  /** The format. Default: found from the content. */
  readonly format?: InputFormat;
  /** A label that `TextDecoder` knows. Default: UTF-8 or UTF-16 if it fits, else Windows-1252. */
  readonly encoding?: string;
  /** The character between a table's cells. Default: a comma, semicolon, tab or bar, as fits. */
  readonly delimiter?: string;
  /** Whether a table's first row names the attributes. Default: yes, unless it looks like data. */
  readonly header?: boolean;
  /** The column of object names, by its heading or its number from 1; 0 if there is none. */
  readonly names?: string | number;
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

/** One run of a reader: its options, and the notices that it leaves for the user. */
export interface Reading extends ReadOptions {
  readonly limits: Limits;
  readonly notices: string[];
  /** Whether text that is not JSON must be rules. */
  readonly expectsRules?: boolean;
}

/** The formats that a context can be written in. */
export const CONTEXT_FORMATS: readonly ContextFormat[] = [
  'cxt',
  'csv',
  'tsv',
  'table',
  'pairs',
  'fimi',
  'baskets',
  'cex',
  'json',
];

/** The name of a format that a context can be written in. */
export type ContextFormat =
  'cxt' | 'csv' | 'tsv' | 'table' | 'pairs' | 'fimi' | 'baskets' | 'cex' | 'json';
