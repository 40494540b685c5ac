// The standard equivalence rules, on bitsets. Each works in place, one change at a time, so that the
// rule which justifies a change is always there when it is made. No rule is applied to itself.
import { areBitsWithin, type Bits, countBits, type Meter } from '@hassekit/set/internal';

export interface BitRule {
  readonly premises: Bits;
  readonly conclusions: Bits;
}

export type Step = (rules: BitRule[], meter: Meter) => BitRule[];

const concludes = (rule: BitRule): boolean => rule.conclusions.some((word) => word !== 0);

/** Takes `others` out of `bits`, and tells whether that changed them. */
function remove(bits: Bits, others: Bits): boolean {
  let removed = 0;
  for (let w = 0; w < bits.length; w++) {
    removed |= bits[w] & others[w];
    bits[w] &= ~others[w];
  }
  return removed !== 0;
}

export const composition: Step = (rules) => {
  const byPremises = new Map<string, BitRule>();
  for (const rule of rules) {
    const first = byPremises.get(rule.premises.join());
    if (first) rule.conclusions.forEach((word, w) => (first.conclusions[w] |= word));
    else byPremises.set(rule.premises.join(), rule);
  }
  return [...byPremises.values()];
};

export const generalization: Step = (rules, meter) => {
  const kept = [...rules];
  for (let i = kept.length - 1; i >= 0; i--) {
    meter.step();
    const { premises, conclusions } = kept[i];
    const isWeaker = kept.some(
      (other, j) =>
        j !== i &&
        areBitsWithin(other.premises, premises) &&
        areBitsWithin(conclusions, other.conclusions),
    );
    if (isWeaker) kept.splice(i, 1);
  }
  return kept;
};

export const reduction: Step = (rules) => {
  for (const { premises, conclusions } of rules) remove(conclusions, premises);
  return rules.filter(concludes);
};

/** Lets each rule with disjoint sides change each other rule, until nothing changes. */
function untilStable(change: (by: BitRule, target: BitRule) => boolean): Step {
  return (given, meter) => {
    let rules = given;
    for (let isChanged = true; isChanged; rules = rules.filter(concludes)) {
      isChanged = false;
      for (const by of rules) {
        meter.step();
        if (!concludes(by) || by.premises.some((word, w) => word & by.conclusions[w])) continue;
        for (const target of rules) if (target !== by && change(by, target)) isChanged = true;
      }
    }
    return rules;
  };
}

export const simplification = untilStable((by, target) => {
  if (!areBitsWithin(by.premises, target.premises)) return false;
  return [target.premises, target.conclusions]
    .map((side) => remove(side, by.conclusions))
    .includes(true);
});

export const rightSimplification = untilStable((by, { premises, conclusions }) => {
  for (let w = 0; w < premises.length; w++)
    if (by.premises[w] & ~(premises[w] | conclusions[w])) return false;
  return remove(conclusions, by.conclusions);
});

export const reorder: Step = (rules) =>
  rules
    .map((rule) => ({ rule, size: countBits(rule.premises) + countBits(rule.conclusions) }))
    .sort((a, b) => a.size - b.size)
    .map(({ rule }) => rule);
