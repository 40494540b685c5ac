// The two concepts that a miner does not find: the top, before its own, and after them a bottom with no objects.
import { range } from '@hassekit/set/internal';
import type { Incidence } from '../context/incidence.js';
import type { RootTable } from './root-table.js';

export interface End {
  readonly support: number;
  readonly intent: Int32Array;
}

export interface Ends {
  readonly top: End | undefined;
  readonly bottom: End | undefined;
}

/** Those that have `minSupport` objects. */
export function endsOf(incidence: Incidence, { shared }: RootTable, minSupport: number): Ends {
  const { objectCount, attributeCount } = incidence;
  return {
    top: objectCount >= minSupport ? { support: objectCount, intent: shared } : undefined,
    bottom:
      minSupport === 0 && hasEmptyBottom(incidence)
        ? { support: 0, intent: range(attributeCount) }
        : undefined,
  };
}

/** As a miner would record it. */
export const recordOf = ({ support, intent }: End): Int32Array =>
  Int32Array.from([support, intent.length, 0, -1, ...intent]);

/** Whether the bottom concept has no objects, and is not also the top. */
function hasEmptyBottom({ rows, objectCount, attributeCount }: Incidence): boolean {
  for (let object = 0; object < objectCount; object++) {
    if (rows.lengthOf(object) === attributeCount) return false;
  }
  return objectCount > 0;
}
