// A set of attributes that is kept closed under a growing list of rules, and that can be rolled back.
//
// LinClosure counts, for each rule, the premises that are still missing. Here a rule *watches* just
// one missing premise, as clauses do in SAT solvers, and is looked at only when that one arrives.
// Invariant: a watched attribute is missing, or it arrived in the step in which its rule fired. So
// rolling back whole steps has nothing to undo in the rules.
//
//   rules: [ next watcher, premise count, conclusion count, premises…, conclusions…, … ]
import { IntList } from '@hassekit/set/internal';

const NEXT = 0;
const PREMISE_COUNT = 1;
const CONCLUSION_COUNT = 2;
const HEADER = 3;
const END = -1;

/** From {@link GrowingClosure.extend}: the closure gained nothing below the new attribute. */
export const CANONICAL = -1;

export class GrowingClosure {
  /** 1 for each attribute in the set. One more entry, always 0, stands for "impossible". */
  readonly has: Uint8Array;
  /** The attributes in the set, in the order of their arrival. */
  readonly trail: Int32Array;
  size = 0;
  readonly #rules = new IntList();
  readonly #firstWatcher: Int32Array;

  constructor(readonly attributeCount: number) {
    this.has = new Uint8Array(attributeCount + 1);
    this.trail = new Int32Array(attributeCount);
    this.#firstWatcher = new Int32Array(attributeCount).fill(END);
  }

  /**
   * Adds `attribute` and what follows. Stops at the first smaller attribute that would follow, and
   * returns it, or `attributeCount` if a rule with no conclusions fires. Roll back in both cases.
   */
  extend(attribute: number): number {
    const from = this.size;
    this.#add(attribute);
    return this.#propagate(from, attribute);
  }

  /** Adds `attributes`, which must leave the set closed. */
  addClosed(attributes: readonly number[]): void {
    const from = this.size;
    for (const attribute of attributes) this.#add(attribute);
    this.#propagate(from, 0);
  }

  /** Adds the rule from the present set, to which `watched` came in the last step. */
  addRule(premises: Int32Array, conclusions: readonly number[], watched: number): void {
    const rules = this.#rules;
    const rule = rules.length;
    rules.push(this.#firstWatcher[watched]);
    rules.push(premises.length);
    rules.push(conclusions.length);
    for (const attribute of premises) rules.push(attribute);
    for (const attribute of conclusions) rules.push(attribute);
    this.#firstWatcher[watched] = rule;
  }

  rollBack(size: number): void {
    while (this.size > size) this.has[this.trail[--this.size]] = 0;
  }

  #add(attribute: number): void {
    this.has[attribute] = 1;
    this.trail[this.size++] = attribute;
  }

  #propagate(from: number, least: number): number {
    const { has } = this;
    const rules = this.#rules.items;
    const firstWatcher = this.#firstWatcher;
    for (let at = from; at < this.size; at++) {
      const arrived = this.trail[at];
      let previous = END;
      for (let rule = firstWatcher[arrived], next; rule !== END; rule = next) {
        next = rules[rule + NEXT];
        const premisesEnd = rule + HEADER + rules[rule + PREMISE_COUNT];
        // The smallest missing premise is the one least likely to arrive soon.
        let i = rule + HEADER;
        while (i < premisesEnd && has[rules[i]]) i++;
        if (i < premisesEnd) {
          if (previous === END) firstWatcher[arrived] = next;
          else rules[previous + NEXT] = next;
          rules[rule + NEXT] = firstWatcher[rules[i]];
          firstWatcher[rules[i]] = rule;
          continue;
        }
        previous = rule;
        const end = premisesEnd + rules[rule + CONCLUSION_COUNT];
        if (end === premisesEnd) return this.attributeCount;
        for (; i < end; i++) {
          if (has[rules[i]]) continue;
          if (rules[i] < least) return rules[i];
          this.#add(rules[i]);
        }
      }
    }
    return CANONICAL;
  }
}
