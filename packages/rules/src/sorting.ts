// Rules in the order that was asked for, which no table or text then changes.
import type { FormalContext } from '@hassekit/concepts';
import type { FiniteUniverse } from '@hassekit/set';
import { InputError } from '@hassekit/set';
import { AssociationRules } from './association/association-rules.js';
import { ROWS, type RuleRows, rulesIn, RuleStore } from './association/rule-rows.js';
import { Basis } from './basis.js';
import { rankValue, type RuleMeasureName } from './measures.js';
import { measureOf, type Rule } from './rule.js';

/** The rules of `basis` as plain numbers, if it has them so. */
export function rowsOf<M>(basis: Basis<M>): RuleRows | undefined {
  return (basis as { [ROWS]?(): RuleRows | undefined })[ROWS]?.();
}

export class SortedBasis<M = string> extends Basis<M> {
  override readonly context: FormalContext<unknown, M> | undefined;
  readonly #packed: { readonly store: RuleStore; readonly order: Int32Array } | undefined;
  readonly #rules: Iterable<Rule<M>>;

  /** The best by `measure` come first. With `none`, the rules pass through as they come. */
  constructor(
    readonly source: Basis<M>,
    readonly measure: RuleMeasureName | 'none',
  ) {
    super();
    this.context = source.context;
    this.#rules = source;
    if (measure === 'none') return;
    const rows = rowsOf(source);
    const store = rows && RuleStore.of(rows);
    if (store) this.#packed = { store, order: store.orderBy(measure) };
    else this.#rules = sortedRules(source, measure);
  }

  override get size(): number {
    return this.#packed?.store.size ?? this.source.size;
  }

  override get attributes(): FiniteUniverse<M> {
    return this.source.attributes;
  }

  [Symbol.iterator](): Iterator<Rule<M>> {
    return this.#packed && this.context
      ? rulesIn(this[ROWS]() as RuleRows, this.context)
      : this.#rules[Symbol.iterator]();
  }

  [ROWS](): RuleRows | undefined {
    return this.#packed
      ? this.#packed.store.rows(this.#packed.order)
      : this.measure === 'none'
        ? rowsOf(this.source)
        : undefined;
  }
}

function sortedRules<M>(basis: Basis<M>, name: RuleMeasureName): Rule<M>[] {
  const values = new Map(Array.from(basis, (rule) => [rule, measureOf(rule, name)]));
  if (values.size > 0 && [...values.values()].every((value) => value === undefined))
    throw new InputError(`These rules have no ${name} to sort by.`);
  const rankOf = (rule: Rule<M>): number =>
    values.get(rule) === undefined ? Infinity : rankValue(name, values.get(rule) as number);
  return [...values.keys()].sort(
    (a, b) =>
      rankOf(a) - rankOf(b) ||
      (b.support ?? 0) - (a.support ?? 0) ||
      a.premises.size - b.premises.size,
  );
}

/** Whether each pass over `basis` is a search, whose rules are too many to hold. */
export function isStreamed<M>(basis: Basis<M>): boolean {
  return basis instanceof SortedBasis
    ? basis.measure === 'none' && isStreamed(basis.source)
    : basis instanceof AssociationRules;
}
