import type { MiningOptions } from '@hassekit/concepts';
import { ConceptCursor, countConcepts, minSupportOf } from '@hassekit/concepts/internal';
import { FiniteUniverse, InputError } from '@hassekit/set';
import {
  counted,
  firstRepeat,
  INSPECT,
  Meter,
  quote,
  requireChoice,
  requireEntries,
  requireList,
} from '@hassekit/set/internal';
import { algebraOf } from './algebra.js';
import type { AbstractResiduatedChain, Logic } from './chain.js';
import { degreeOf } from './degree.js';
import { GradedConcept } from './graded-concept.js';
import { GradedRule } from './graded-rule.js';
import type { GradedSet, GradedSetLike } from './graded-set.js';
import { DegreeTable, TABLE, type Vector } from './degree-table.js';

/** The logic of a {@link GradedContext}. */
export interface GradedContextOptions {
  /** A logic by name, or a chain of your own. */
  readonly logic: Logic | AbstractResiduatedChain;
  /** For `product`: the decimal places of the grades that it adds, from 0 to 2. Default: 1. */
  readonly precision?: number;
  /** Degrees that the chain must hold, beside those of the table. */
  readonly grades?: Iterable<number>;
}

/** The options of a search for graded concepts. `minSupport` filters the result, but saves no time. */
export interface GradedMiningOptions extends MiningOptions {
  /** Whether extents are crisp. Those concepts are the same in every logic, and far fewer. Default: false. */
  readonly oneSided?: boolean;
}

/** A table in which objects have attributes by degrees from 0 to 1. It does not change. */
export class GradedContext<G = string, M = string> {
  /** @internal */
  readonly [TABLE]: DegreeTable<G, M>;

  /** `rows` has, for each of the `objects`, its degree for each of the `attributes`. O(cells). */
  constructor(
    objects: Iterable<G>,
    attributes: Iterable<M>,
    rows: Iterable<Iterable<number>>,
    options: GradedContextOptions,
  ) {
    const [domain, coDomain] = [distinct(objects, 'objects'), distinct(attributes, 'attributes')];
    const given = Array.from(requireList(rows, 'The rows'), (row) => [
      ...requireList(row, 'A row'),
    ]);
    if (given.length !== domain.size || given.some((row) => row.length !== coDomain.size)) {
      throw new InputError(
        `There must be ${counted(domain.size, 'row')} of ${counted(coDomain.size, 'degree')}.`,
      );
    }
    const degrees = given.map((row, g) =>
      row.map((value, m) =>
        degreeOf(value, () => `The degree of ${quote(domain.at(g))} for ${quote(coDomain.at(m))}`),
      ),
    );
    const more = Array.from(options?.grades ?? [], (grade) => degreeOf(grade, () => 'A grade'));
    const algebra = algebraOf(options?.logic, degrees.flat().concat(more), options?.precision);
    const vectors = degrees.map((row) => Uint8Array.from(row, (d) => algebra.positionOf(d)));
    this[TABLE] = new DegreeTable(algebra, domain, coDomain, vectors);
  }

  /** The context of `{ object: { attribute: degree } }`, or of such maps. What is left out is 0. */
  static fromObjects<G = string, M = string>(
    rows: Iterable<readonly [G, GradedSetLike<M>]> | Readonly<Record<string, GradedSetLike<M>>>,
    options: GradedContextOptions,
  ): GradedContext<G, M> {
    const entries = (requireEntries(rows as never, 'The rows') as [G, never][]).map(
      ([object, row]) => [object, requireEntries(row, 'A row') as [M, number][]] as const,
    );
    const attributes = new FiniteUniverse(entries.flatMap(([, row]) => row.map(([m]) => m)));
    const degrees = entries.map(([, row]) => {
      const all = new Array<number>(attributes.size).fill(0);
      for (const [attribute, degree] of row) all[attributes.index(attribute)] = degree;
      return all;
    });
    return new GradedContext(
      entries.map(([object]) => object),
      attributes,
      degrees,
      options,
    );
  }

  /** The objects, in order. */
  get objects(): FiniteUniverse<G> {
    return this[TABLE].objects;
  }

  /** The attributes, in order. */
  get attributes(): FiniteUniverse<M> {
    return this[TABLE].attributes;
  }

  /** The name of the logic. */
  get logic(): Logic | 'custom' {
    return this[TABLE].algebra.logic;
  }

  /** The chain, completed as the logic needs. */
  get chain(): AbstractResiduatedChain {
    return this[TABLE].algebra;
  }

  /** The degree to which `object` has `attribute`. O(1). */
  degreeOf(object: G, attribute: M): number {
    const { rows, algebra } = this[TABLE];
    return algebra.grades[rows[this.objects.index(object)][this.attributes.index(attribute)]];
  }

  /** For each attribute m, the least `objects`(g) → I(g, m) over all objects g. O(cells). */
  intent(objects: GradedSetLike<G>): GradedSet<M> {
    return this.conceptOfObjects(objects).intent;
  }

  /** For each object g, the least `attributes`(m) → I(g, m) over all attributes m. O(cells). */
  extent(attributes: GradedSetLike<M>): GradedSet<G> {
    return this[TABLE].setOf(this.#extentOf(attributes, false), this.objects);
  }

  /** The least concept whose extent includes `objects`. O(cells). */
  conceptOfObjects(objects: GradedSetLike<G>): GradedConcept<G, M> {
    const table = this[TABLE];
    const intent = table.intentOf(table.vectorOf(objects, this.objects, 'the objects'));
    return new GradedConcept({ table, intent, oneSided: false });
  }

  /** The greatest concept whose intent includes `attributes`. O(cells). */
  conceptOfAttributes(
    attributes: GradedSetLike<M>,
    { oneSided = false }: Pick<GradedMiningOptions, 'oneSided'> = {},
  ): GradedConcept<G, M> {
    const table = this[TABLE];
    const intent = table.intentOf(this.#extentOf(attributes, oneSided));
    return new GradedConcept({ table, intent, oneSided });
  }

  /**
   * The degree to which `rule` holds. Under the hedge `globalization`, the default, only objects with
   * all of the premises count; under `identity`, each counts as far as it has them. O(cells).
   */
  validity(
    rule: GradedRule<M>,
    { hedge = 'globalization' }: { readonly hedge?: 'globalization' | 'identity' } = {},
  ): number {
    if (!(rule instanceof GradedRule))
      throw new InputError(`Expected a GradedRule, not ${quote(rule)}.`);
    requireChoice(hedge, ['globalization', 'identity'], 'hedge');
    const { residua, grades, top } = this[TABLE].algebra;
    const conclusions = this.#extentOf(rule.conclusions, false);
    const premises = this.#extentOf(rule.premises, hedge === 'globalization');
    return grades[
      premises.reduce((least, p, g) => Math.min(least, residua[p][conclusions[g]]), top)
    ];
  }

  /** The concepts, lazily, each once, from the top. Memory does not grow with their number. */
  concepts(options: GradedMiningOptions = {}): IterableIterator<GradedConcept<G, M>> {
    const table = this[TABLE];
    const { oneSided = false } = options;
    const minSupport = minSupportOf(options);
    const meter = new Meter(options, 'concepts');
    const cursor = new ConceptCursor(table.scaled(oneSided), { minSupport });
    return (function* (): IterableIterator<GradedConcept<G, M>> {
      while (cursor.next()) {
        const intent = table.unspelt(cursor.intent());
        const concept = new GradedConcept({ table, intent, oneSided });
        meter.step();
        if (minSupport > 0 && concept.size < minSupport) continue;
        meter.count();
        yield concept;
      }
      meter.finish();
    })();
  }

  /** The number of {@link concepts}. With no `minSupport`, it makes none of them. */
  countConcepts(options: GradedMiningOptions = {}): number {
    let count = 0;
    if (minSupportOf(options) > 0) {
      for (const concepts = this.concepts(options); !concepts.next().done;) count++;
    } else {
      const scaled = this[TABLE].scaled(options.oneSided ?? false);
      count = countConcepts(scaled, options);
    }
    return count;
  }

  /** Its size and its logic. */
  toString(): string {
    const { logic, grades, precision } = this[TABLE].algebra;
    return [
      counted(this.objects.size, 'object'),
      counted(this.attributes.size, 'attribute'),
      `${logic} logic on ${counted(grades.length, 'grade')}`,
      ...(precision === undefined ? [] : [`precision ${precision}`]),
    ].join(', ');
  }

  /** @internal */
  [INSPECT](): string {
    return `GradedContext { ${this.toString()} }`;
  }

  #extentOf(attributes: GradedSetLike<M>, oneSided: boolean): Vector {
    const table = this[TABLE];
    return table.extentOf(table.vectorOf(attributes, this.attributes, 'the attributes'), oneSided);
  }
}

function distinct<T>(names: Iterable<T>, kind: string): FiniteUniverse<T> {
  const all = [...requireList(names, `The ${kind}`)];
  const universe = new FiniteUniverse(all);
  const repeated = firstRepeat(all, universe);
  if (repeated >= 0) throw new InputError(`${quote(all[repeated])} is twice among the ${kind}.`);
  return universe;
}

export function requireGraded<G, M>(context: GradedContext<G, M>): GradedContext<G, M> {
  if (context instanceof GradedContext) return context;
  throw new InputError(`Expected a GradedContext, not ${quote(context)}.`);
}
