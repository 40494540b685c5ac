// The standard equivalence rules, on bitsets. Each works in place, one change at a time, so that the
// rule which justifies a change is always there when it is made. No rule is applied to itself.
import { areBitsWithin, type Bits, countBits, listBits, type Meter } from '@hassekit/set/internal';

export interface BitRule {
  readonly premises: Bits;
  readonly conclusions: Bits;
}

export type Step = (rules: BitRule[], meter: Meter) => BitRule[];

const bothSides = ({ premises, conclusions }: BitRule): Bits =>
  premises.map((word, w) => word | conclusions[w]);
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

/** For some attributes, the rules that may have them all on a `side`: those with the rarest. Rules only lose attributes, so that stays true. */
function candidatesIn(
  rules: readonly BitRule[],
  side: (rule: BitRule) => Bits,
): (attributes: Bits) => readonly BitRule[] {
  const holders: BitRule[][] = [];
  for (const rule of rules) for (const m of listBits(side(rule))) (holders[m] ??= []).push(rule);
  return (attributes) =>
    Array.from(listBits(attributes), (m) => holders[m] ?? []).reduce<readonly BitRule[]>(
      (a, b) => (b.length < a.length ? b : a),
      rules,
    );
}

export const generalization: Step = (rules, meter) => {
  const candidates = candidatesIn(rules, (rule) => rule.conclusions);
  const dropped = new Set<BitRule>();
  for (const rule of rules.toReversed()) {
    meter.step();
    const isMoreGeneral = (other: BitRule): boolean =>
      areBitsWithin(other.premises, rule.premises) &&
      areBitsWithin(rule.conclusions, other.conclusions) &&
      other !== rule &&
      !dropped.has(other);
    if (candidates(rule.conclusions).some(isMoreGeneral)) dropped.add(rule);
  }
  return rules.filter((rule) => !dropped.has(rule));
};

export const reduction: Step = (rules) => {
  for (const { premises, conclusions } of rules) remove(conclusions, premises);
  return rules.filter(concludes);
};

/** Lets each rule with disjoint sides change each other rule, until nothing changes. That needs its premises on a `side` of the other. */
function untilStable(
  side: (rule: BitRule) => Bits,
  change: (by: BitRule, target: BitRule) => boolean,
): Step {
  return (given, meter) => {
    let rules = given;
    for (let isChanged = true; isChanged; rules = rules.filter(concludes)) {
      isChanged = false;
      const candidates = candidatesIn(rules, side);
      for (const by of rules) {
        meter.step();
        if (!concludes(by) || by.premises.some((word, w) => word & by.conclusions[w])) continue;
        for (const target of candidates(by.premises))
          if (target !== by && change(by, target)) isChanged = true;
      }
    }
    return rules;
  };
}

export const simplification = untilStable(
  (rule) => rule.premises,
  (by, target) => {
    if (!areBitsWithin(by.premises, target.premises)) return false;
    return [target.premises, target.conclusions]
      .map((side) => remove(side, by.conclusions))
      .includes(true);
  },
);

export const rightSimplification = untilStable(bothSides, (by, { premises, conclusions }) => {
  for (let w = 0; w < premises.length; w++)
    if (by.premises[w] & ~(premises[w] | conclusions[w])) return false;
  return remove(conclusions, by.conclusions);
});

export const reorder: Step = (rules) =>
  rules
    .map((rule) => ({ rule, size: countBits(rule.premises) + countBits(rule.conclusions) }))
    .sort((a, b) => a.size - b.size)
    .map(({ rule }) => rule);
