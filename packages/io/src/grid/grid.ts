/** A row of a spreadsheet as it was saved: its trimmed cells, and the line on which it starts. */
export interface GridRow {
  readonly cells: readonly string[];
  readonly line: number;
}

/** The cells of one column under its heading. */
export interface Column {
  readonly heading: string;
  /** Its place in the file, from 1. */
  readonly number: number;
  readonly cells: readonly string[];
}

/** A table whose header and column of names have been found. */
export interface Sheet {
  readonly objects: readonly string[];
  /** The line of each object. */
  readonly lines: readonly number[];
  readonly columns: readonly Column[];
  /** The character between the cells, if they came from such a file. */
  readonly delimiter?: string;
}
