// The columns that an explanation may speak of, whatever table they come from.
import type { FormalContext, ManyValuedContext } from '@hassekit/concepts';
import {
  type CodedColumn,
  INCIDENCE,
  isFreeText,
  isMissing,
  isQuantity,
  STRAY_SHARE,
  valueName,
} from '@hassekit/concepts/internal';
import { type FiniteUniverse, InputError } from '@hassekit/set';
import { quote, range, type Sorted } from '@hassekit/set/internal';
import { fieldOf, markIn, quantityIn, type UserRecord } from './record-cells.js';

/** A column. Its values are truth values, text, or numbers and dates, as its kind says; a missing one is undefined. */
export interface Feature extends CodedColumn {
  readonly kind: 'mark' | 'category' | 'quantity';
  /** For a mark: its words for no and for yes. An empty one stands for an empty cell. */
  readonly words?: readonly [no: string, yes: string];
  /** Whether its values are ranges, which name the column themselves. */
  readonly hasRanges?: boolean;
  /** Its value in a record that a user gives. */
  valueIn(record: UserRecord): unknown;
}

export interface FeatureTable<G> {
  readonly objects: FiniteUniverse<G>;
  readonly target: Feature;
  /** The other columns. A very wide table chooses among them, by what the `rows` alone show. */
  featuresFor(rows: Sorted): readonly Feature[];
}

/** The key of an option that gives the table, where a study has made it. */
export const FEATURES: unique symbol = Symbol('features');

/** The most items of baskets to try. */
const MOST_ITEMS = 400;

/** A mark that the `rows` have. In a record, it is there if its field is true. */
export function markFeature(name: string, rows: Sorted, rowCount: number): Feature {
  const codes = new Uint8Array(rowCount);
  for (const row of rows) codes[row] = 1;
  const valueIn: Feature['valueIn'] = (record) => markIn(record, name) ?? false;
  return { name, kind: 'mark', words: ['no', 'yes'], values: [false, true], codes, valueIn };
}

/** The `attributes` of a cross table beside its `target`. */
export function crossFeatures<G, M>(
  context: FormalContext<G, M>,
  target: M,
  attributes: Iterable<M> = context.attributes,
): FeatureTable<G> {
  const { columns, rows: crosses, objectCount, attributeCount } = context[INCIDENCE];
  const number = context.attributes.index(target);
  const featureOf = (m: number): Feature => {
    const feature = markFeature(String(context.attributes.at(m)), columns.at(m), objectCount);
    return context.scales
      ? { ...feature, valueIn: (record) => hasScaled(record, context, m) }
      : feature;
  };
  const others = Array.from(attributes, (name) => context.attributes.index(name)).filter(
    (m) => m !== number,
  );
  const own = featureOf(number);
  function featuresFor(rows: Sorted): Feature[] {
    if (others.length <= MOST_ITEMS) return others.map(featureOf);
    const holders = rows.filter((row) => own.codes[row] === 1);
    const [all, shared] = [rows, holders].map((some) =>
      crosses.frequenciesIn(some, attributeCount),
    );
    const pull = (m: number): number =>
      Math.abs(shared[m] - (all[m] * holders.length) / rows.length) / Math.sqrt(all[m] + 10);
    return others
      .toSorted((a, b) => pull(b) - pull(a))
      .slice(0, MOST_ITEMS)
      .map(featureOf);
  }
  return { objects: context.objects, target: own, featuresFor };
}

/** Whether `record` names the attribute `m` of a scaled context, or a threshold that implies it. */
function hasScaled<G, M>(
  record: UserRecord,
  { attributes, scales }: FormalContext<G, M>,
  m: number,
): boolean {
  const attribute = attributes.at(m) as M;
  const column = scales?.columnOf(attribute) as string;
  const own = [...(scales?.attributesOf(column) ?? [])];
  if (fieldOf(record, column) !== undefined && !own.map(String).includes(column))
    throw new InputError(
      `This table is scaled, so a record names attributes such as ${quote(attribute)}, and not the column ${quote(column)}.`,
    );
  return scales?.close(own.filter((one) => markIn(record, String(one)))).has(attribute) ?? false;
}

/** A column of numbers with a few words in it would be left out as free text, and its pattern lost. */
function requireNoStray(name: string, present: readonly unknown[]): void {
  const strays = present.filter((value) => !isQuantity(value));
  if (strays.length > STRAY_SHARE * present.length) return;
  throw new InputError(
    `${quote(name)} holds numbers or dates, and also ${quote(strays[0])}. Correct that, or make it undefined.`,
  );
}

/** The columns of records, less those of free text. */
export function recordFeatures<G>(table: ManyValuedContext<G>, target: string): FeatureTable<G> {
  const featureOf = (name: string): Feature => {
    const cells = table.values(name).map((value) => (isMissing(value) ? undefined : value));
    const present = cells.filter((value) => value !== undefined);
    const kind = present.every((value) => typeof value === 'boolean')
      ? 'mark'
      : present.every(isQuantity)
        ? 'quantity'
        : 'category';
    if (kind === 'category' && isFreeText(new Set(present).size, cells.length))
      requireNoStray(name, present);
    const read = (value: unknown): unknown =>
      kind === 'category' && value !== undefined ? valueName(value) : value;
    const values = cells.map(read);
    const hasEmpty = values.includes('');
    return {
      name,
      kind,
      words: ['false', 'true'],
      values,
      codes: range(cells.length),
      valueIn(record) {
        if (kind === 'mark') return markIn(record, name);
        // Empty text is missing, unless the table had it as a category.
        if (hasEmpty && record[name] === '') return '';
        return kind === 'quantity'
          ? quantityIn(record, name, present[0] instanceof Date)
          : read(fieldOf(record, name));
      },
    };
  };
  const isUsable = ({ kind, values }: Feature): boolean =>
    kind !== 'category' || !isFreeText(new Set(values).size, values.length);
  const features = [...table.columns]
    .filter((name) => name !== target)
    .map(featureOf)
    .filter(isUsable);
  return { objects: table.objects, target: featureOf(target), featuresFor: () => features };
}
