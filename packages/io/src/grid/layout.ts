import type { RawContext } from '../names.js';
import type { Reading } from '../options.js';
import type { Grid } from './grid.js';

/** How well a reading fits a grid. The plain table is always `POSSIBLE`; readings of one weight are close. */
export const Weight = { POSSIBLE: 1, LIKELY: 2, SURE: 3 } as const;

/** One way to read a grid, other than as a table. */
export interface Candidate {
  readonly weight: number;
  /** What a row is then, as in `baskets, one a row`. */
  readonly meaning: string;
  /** The words of a command line that ask for it. */
  readonly flags: readonly string[];
  read(): RawContext;
}

/** A layout of cells, which any format with a grid may hold. */
export interface Layout {
  /** The readings that the first rows allow. */
  weigh(grid: Grid, reading: Reading): Candidate[];
  /** Reads a grid that the user says has this layout. */
  read(grid: Grid, reading: Reading): RawContext;
}
