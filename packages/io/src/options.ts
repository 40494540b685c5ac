/** The formats that a context can be read from. */
export const INPUT_FORMATS = ['cxt', 'csv', 'tsv', 'fimi'] as const;

/** The name of a format that a context can be read from. */
export type InputFormat = (typeof INPUT_FORMATS)[number];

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
}

/** One run of a reader: its options, and the notices that it leaves for the user. */
export interface Reading extends ReadOptions {
  readonly notices: string[];
}
