import type { FormalContext } from '@hassekit/concepts';
import type { Grid } from '../grid/grid.js';
import type { Layout } from '../grid/layout.js';
import type { Stored } from '../json/stored.js';
import type { StoredStudy } from '../json/study.js';
import type { RawContext } from '../names.js';
import type { Reading, TableOption } from '../options.js';
import type { Sheet } from '../table/sheet.js';

/** The start of a text, prepared for the formats to look at. */
export interface Look {
  /** The text from its first character that is no space. */
  readonly head: string;
  /** Its whole lines that are not empty, with `_` for what is in quotes. */
  readonly lines: readonly string[];
  /** Those of the lines that are no comments. */
  readonly statements: readonly string[];
}

/** Whether there are `lines`, and all match `pattern`. */
export function allMatch(lines: readonly string[], pattern: RegExp): boolean {
  return lines.length > 0 && lines.every((line) => pattern.test(line));
}

/** A file after inflation: its text, or, if it is a workbook, its bytes. */
export interface Source {
  readonly text: string;
  readonly bytes?: Uint8Array;
}

export type Notice = (text: string) => void;

/** What a reader finds. A grid may yet be a table, baskets or pairs. */
export type Found = RawContext | Sheet | Grid | Stored | StoredStudy;

/** All that is known of one format. */
export interface Format {
  /** One line for `--help`. */
  readonly summary: string;
  /** The extensions that stand for it in an output path, beside its name. */
  readonly extensions?: readonly string[];
  /** Whether a text is in this format, given that it is in none before it in the table. */
  look?(look: Look): boolean;
  /** The options for tables that apply to it, if it has no grid. */
  readonly takes?: readonly TableOption[];
  /** A format has either this or `cut`. A reader loads its parser itself, when it is called. */
  read?(source: Source, reading: Reading): Found | Promise<Found>;
  /** For a format of rows and cells: their grid. */
  cut?(source: Source, reading: Reading): Grid | Promise<Grid>;
  /** For a format that is a layout of cells: how to know and to read it in any grid. */
  readonly layout?: Layout;
  /** Refuses at once what would not be read back, and tells `notice` what is left out. */
  write?(context: FormalContext<unknown, unknown>, notice: Notice): Iterable<string>;
}
