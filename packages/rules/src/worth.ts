// Which rules to read first. By support alone, the first would conclude what nearly every object has, and
// say it several times over.
import type { FormalContext } from '@hassekit/concepts';
import { INCIDENCE } from '@hassekit/concepts/internal';
import { type Bits, bitsOf, hasBit, indicesIn, setBit, type Sorted } from '@hassekit/set/internal';
import type { Rule } from './rule.js';

/** So many rules are chosen one by one, from so many of the best. */
const [MOST_CHOSEN, MOST_COMPARED] = [40, 300];

/** `rules` by the bits that each saves for each of its premises, less what the rules before it have said. */
export function byWorth<M>(
  rules: readonly Rule<M>[],
  context: FormalContext<unknown, M>,
): Rule<M>[] {
  const counts = new Map<string, number>();
  const countOf = (attributes: Iterable<M>): number => {
    const numbers = indicesIn(context.attributes, attributes);
    const count = counts.get(numbers.join()) ?? context[INCIDENCE].countOf(numbers);
    counts.set(numbers.join(), count);
    return count;
  };
  const ranked = rules
    .map((rule) => ({ rule, worth: worthOf(rule, context, countOf) }))
    .sort((a, b) => b.worth - a.worth);
  const first = variedAmong(ranked.slice(0, MOST_COMPARED), context);
  return [...new Set([...first, ...ranked.map(({ rule }) => rule)])];
}

function worthOf<M>(
  rule: Rule<M>,
  { scales }: FormalContext<unknown, M>,
  countOf: (attributes: Iterable<M>) => number,
): number {
  const { support = 0, confidence = 1, premises, conclusions } = rule;
  // Of a column that the premises speak of, only the step beyond what they say of it is news.
  const columns = new Set(Array.from(conclusions, (m) => scales?.columnOf(m)));
  const given = [...premises].filter((m) => columns.has(scales?.columnOf(m)));
  const prior = countOf([...given, ...conclusions]) / countOf(given);
  const surprise = (p: number, q: number): number =>
    p === 0 || q === 0 ? 0 : p * Math.log2(p / q);
  const bits = surprise(confidence, prior) + surprise(1 - confidence, 1 - prior);
  return (
    (Math.sign(confidence - prior) * (support / confidence) * bits) / Math.max(1, premises.size)
  );
}

/** A greedy choice, in which a rule counts only for the share of its crosses that no chosen one has concluded. */
function variedAmong<M>(
  ranked: readonly { rule: Rule<M>; worth: number }[],
  context: FormalContext<unknown, M>,
): Rule<M>[] {
  const numbersOf = (side: Iterable<M>): Sorted => indicesIn(context.attributes, side);
  const open = ranked.map(({ rule, worth }) => ({
    rule,
    worth,
    bound: worth,
    objects: context[INCIDENCE].extentOf(numbersOf(rule.premises)),
    conclusions: numbersOf(rule.conclusions),
  }));
  const told = new Map<number, Bits>();
  const toldOf = (m: number): Bits =>
    told.get(m) ?? (told.set(m, bitsOf(context.objects.size)).get(m) as Bits);
  const chosen: Rule<M>[] = [];
  // A rule's worth only falls, so one that stays first when it is weighed again is the best.
  while (open.length > 0 && chosen.length < MOST_CHOSEN && open[0].bound > 0) {
    const [best] = open;
    const { objects, conclusions } = best;
    let news = 0;
    for (const m of conclusions) news += countOutside(objects, toldOf(m));
    best.bound = best.worth * (0.02 + (0.98 * news) / (objects.length * conclusions.length));
    open.sort((a, b) => b.bound - a.bound);
    if (open[0] !== best) continue;
    chosen.push(best.rule);
    open.shift();
    for (const bits of Array.from(conclusions, toldOf))
      for (let i = 0; i < objects.length; i++) setBit(bits, objects[i]);
  }
  return chosen;
}

function countOutside(objects: Sorted, bits: Bits): number {
  let count = 0;
  for (let i = 0; i < objects.length; i++) if (!hasBit(bits, objects[i])) count++;
  return count;
}
