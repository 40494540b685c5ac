import { BasicBasis, Rule } from '@hassekit/rules';
import fc from 'fast-check';
import { subsets, upTo } from '../../concepts/test/model.js';

export const ALL_SETS = subsets(upTo(6));
export const ruleSets = fc
  .array(fc.tuple(fc.subarray(upTo(6), { maxLength: 3 }), fc.subarray(upTo(6), { maxLength: 3 })), {
    maxLength: 8,
  })
  .map(
    (sides) =>
      new BasicBasis(
        sides.map(([left, right]) => new Rule(left, right)),
        upTo(6),
      ),
  );

/** Applies each rule once, in order. */
export function onePass(rules: Iterable<Rule<any>>, start: any[]) {
  const set = new Set(start);
  for (const { premises, conclusions } of rules)
    if (premises.isSubsetOf(set)) for (const m of conclusions) set.add(m);
  return [...set].sort();
}

export function closeUnder(rules: Iterable<Rule<any>>, start: any[]): any[] {
  const next = onePass(rules, start);
  return next.length === start.length ? next : closeUnder(rules, next);
}

/** Rules from text such as `a>b ad>c`, one letter to an attribute, and back. */
export const parse = (text: string) =>
  text
    .split(' ')
    .map((rule) => new Rule(...(rule.split('>').map((side) => [...side]) as [string[], string[]])));
export const spell = (rules: Iterable<Rule<any>>) =>
  Array.from(rules, (r) =>
    [r.premises, r.conclusions].map((side) => [...side].sort().join('')).join('>'),
  ).join(' ');
export const sortedSpell = (rules: Iterable<Rule<any>>) => spell(rules).split(' ').sort();
