// The answer of `rules --check`.
import {
  measureOf,
  RULE_MEASURE_NAMES,
  ruleFields,
  someNames,
  type Verdict,
} from '@hassekit/analysis/internal';
import { MEASURE_TEXTS } from '@hassekit/render/internal';
import { FIFOSet } from '@hassekit/set';
import { counted, grouped, nameList, printable } from '@hassekit/set/internal';

export function verdictText(verdict: Verdict, to: string): string[] {
  const { rule, counterexamples, proof } = verdict;
  if (to !== 'json') return linesOf(verdict).map((line) => `${printable(line)}\n`);
  const fields = {
    rule: ruleFields(rule, RULE_MEASURE_NAMES),
    holds: proof?.isEntailed ?? false,
    counterexamples,
    ...proof,
    isEntailed: undefined,
  };
  return [`${JSON.stringify(fields, undefined, 2)}\n`];
}

function linesOf({
  rule,
  count,
  counterexamples = new FIFOSet(),
  proof,
  shown,
}: Verdict): string[] {
  if (!proof) {
    return [
      `${rule} does not hold. It fails for ${grouped(counterexamples.size)} of the ${counted(count ?? 0, 'object')} with the premises:`,
      `  ${someNames(counterexamples)}`,
      'As a rule with exceptions, it has:',
      ...RULE_MEASURE_NAMES.map(
        (name) => `  ${name.padEnd(12)}${MEASURE_TEXTS[name](measureOf(rule, name) as number)}`,
      ),
    ];
  }
  if (!proof.isEntailed) {
    const lacking = someNames(rule.conclusions.difference(proof.closedSet));
    return [
      `${rule} does not follow. This set keeps every exact rule, but lacks ${lacking}:`,
      `  {${nameList(proof.closedSet)}}`,
    ];
  }
  return [
    `${rule} ${count === undefined ? 'follows' : `holds, for ${counted(count, 'object')} with the premises`}.`,
    ...(proof.derivation.length === 0 ? ['Its conclusions are among its premises.'] : []),
    ...proof.derivation.map(
      (step, i) => `  ${i + 1}. ${shown(step.rule)} gives ${nameList(step.added)}`,
    ),
  ];
}
