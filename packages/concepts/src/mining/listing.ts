// Concepts as lines of text, written by the kernel while it searches.
import { type Address, type Kernel, Pieces } from '@hassekit/kernel/internal';
import type { IndexLists } from '@hassekit/set/internal';
import type { Incidence } from '../context/incidence.js';
import type { End } from './ends.js';

/** How a line is made: the opening, the objects, the middle, the attributes and a closing. It is plain data, escaped already. */
export interface LineFormat {
  readonly opening: string;
  /** Undefined for a line with neither objects nor a middle. */
  readonly objects?: readonly string[];
  readonly middle: string;
  readonly attributes: readonly string[];
  /** Between two names. It is ASCII. */
  readonly separator: string;
  /** By the number of objects; or just one, for all. */
  readonly closings: readonly string[];
  /** For each attribute, the next weaker threshold or -1, if the intent is to be tight. */
  readonly weaker?: readonly number[];
}

export interface Listing {
  readonly format: LineFormat;
  /** The objects of each attribute, if the lines name objects. */
  readonly columns?: Pick<IndexLists, 'starts' | 'items'>;
}

export function listingOf(incidence: Incidence, format: LineFormat): Listing {
  if (!format.objects) return { format };
  const { starts, items } = incidence.columns;
  return { format, columns: { starts, items } };
}

export function listerIn(
  kernel: Kernel,
  intents: Address<'PathIntents'>,
  { format, columns }: Listing,
  objectCount: number,
): Address<'Lister'> {
  const { opening, objects = [], middle, attributes, separator, closings, weaker } = format;
  const [fixed, names] = [new Pieces(kernel), new Pieces(kernel)];
  // In the order of the fields of the kernel's `LineFormat`.
  const fields = [
    fixed.add(opening),
    fixed.add(middle),
    kernel.put(fixed.addEach(closings, '')),
    ...[objects, attributes].map((all) => kernel.put(names.addEach(all, separator))),
    separator.length,
    weaker ? kernel.put(weaker) : 0,
    3 * fixed.longest,
    names.longest,
  ];
  const extents = columns && kernel.call.pathExtents(kernel.putLists(columns), objectCount);
  return kernel.call.lister(intents, extents ?? 0, kernel.put(fields));
}

/** The line that the kernel would write. It writes neither the top nor an empty bottom, so `support` is all objects or none. */
export function lineOf(format: LineFormat, { intent, support }: End): string {
  const { opening, objects, middle, attributes, separator, closings, weaker } = format;
  const needless = new Set(Array.from(intent, (m) => weaker?.[m]));
  const names = [...intent].filter((m) => !needless.has(m)).map((m) => attributes[m]);
  const before = objects ? opening + objects.slice(0, support).join(separator) + middle : opening;
  return `${before}${names.join(separator)}${closings[support] ?? closings[0]}`.trimStart();
}
