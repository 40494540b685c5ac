// `rules --check`: whether one rule holds, with the evidence.
import type { FormalContext } from '@hassekit/concepts';
import { type Basis, Rule } from '@hassekit/rules';
import { type AbstractFiniteSet, InputError } from '@hassekit/set';
import { counted, grouped, nameList, printable, quote } from '@hassekit/set/internal';
import type { Flags } from './flags.js';

const MOST_NAMES = 50;

/** The attributes that `typed` name. Words that are no attribute together are tried apart. */
export function attributesNamed(
  typed: Iterable<string>,
  attributes: AbstractFiniteSet<string>,
): string[] {
  return [...typed].flatMap((given) => {
    const name = given.normalize('NFC');
    const names = [[name], name.split(/\s+/)].find((some) => attributes.isSupersetOf(some));
    if (names) return names;
    throw new InputError(`There is no attribute ${quote(name)}. There are ${some(attributes)}.`);
  });
}

function some(names: AbstractFiniteSet<string>): string {
  const rest = names.size > MOST_NAMES ? ` and ${grouped(names.size - MOST_NAMES)} more` : '';
  return nameList([...names].slice(0, MOST_NAMES)) + rest;
}

export async function checkRule(
  typed: Rule,
  attributes: AbstractFiniteSet<string>,
  context: FormalContext | undefined,
  basisWith: (flags?: Partial<Flags>) => Promise<Basis>,
  isJson: boolean,
): Promise<string[]> {
  const bare = new Rule(
    attributesNamed(typed.premises, attributes),
    attributesNamed(typed.conclusions, attributes),
  );
  const rule = context ? bare.measuredIn(context) : bare;
  const counterexamples = context && rule.counterexamplesIn(context);
  // Only rules that apply to all objects with the premises can take part, which keeps the search small.
  const count = context?.extent(rule.premises).size;
  const proof = counterexamples?.size
    ? undefined
    : (
        await basisWith(
          count === undefined ? {} : { minSupport: () => count, maxPremises: undefined },
        )
      ).prove(rule);
  if (isJson)
    return [
      `${JSON.stringify({ rule, holds: proof?.isEntailed ?? false, counterexamples, ...proof, isEntailed: undefined }, undefined, 2)}\n`,
    ];

  const lines = [];
  if (!proof) {
    const failing = counterexamples as AbstractFiniteSet<string>;
    lines.push(
      `${rule} does not hold. It fails for ${grouped(failing.size)} of the ${counted(count as number, 'object')} with the premises:`,
      `  ${some(failing)}`,
    );
  } else if (!proof.isEntailed) {
    lines.push(
      `${rule} does not follow. This set keeps every rule, but lacks ${some(rule.conclusions.difference(proof.closedSet))}:`,
      `  {${nameList(proof.closedSet)}}`,
    );
  } else {
    lines.push(
      `${rule} ${count === undefined ? 'follows' : `holds, for ${counted(count, 'object')} with the premises`}.`,
    );
    if (proof.derivation.length === 0) lines.push('Its conclusions are among its premises.');
    proof.derivation.forEach((step, i) =>
      lines.push(`  ${i + 1}. ${step.rule} gives ${nameList(step.added)}`),
    );
  }
  return lines.map((line) => `${printable(line)}\n`);
}
