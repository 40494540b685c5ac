import { FiniteUniverse, InputError } from '@hassekit/set';
import { IndexListsBuilder, mix, quote, requireCount, requireShare } from '@hassekit/set/internal';
import type { PairTable } from '@hassekit/relational/internal';

/** The shape of a random context. */
export interface RandomContextOptions {
  /** The number of objects, which are named `g1`, `g2`, … */
  readonly objects: number;
  /** The number of attributes, which are named `m1`, `m2`, … */
  readonly attributes: number;
  /** The chance of a cross in each cell. Default: 0.5. */
  readonly density?: number;
  /** A 32-bit integer. The same seed gives the same table in every release. Default: 0. */
  readonly seed?: number;
}

export function randomTable(options: RandomContextOptions): PairTable<string, string> {
  const { objects, attributes, density = 0.5, seed = 0 } = options ?? {};
  const names = (prefix: string, count: number): FiniteUniverse<string> =>
    new FiniteUniverse(Array.from({ length: count }, (_, i) => `${prefix}${i + 1}`));
  const domain = names('g', requireCount(objects, 'objects'));
  const coDomain = names('m', requireCount(attributes, 'attributes'));
  const threshold = 2 ** 32 * requireShare(density, 'density');
  if (!Number.isInteger(seed)) throw new InputError(`seed must be an integer, not ${quote(seed)}.`);
  const rows = new IndexListsBuilder();
  for (let object = 0; object < objects; object++) {
    const state = mix(mix(seed) + object);
    for (let m = 0; m < attributes; m++) if (mix(state ^ mix(m)) >>> 0 < threshold) rows.push(m);
    rows.endList();
  }
  return { domain, coDomain, rows: rows.build() };
}
