// The answer of `rules --check`.
import { someNames, type Verdict } from '@hassekit/analysis/internal';
import { FIFOSet } from '@hassekit/set';
import { counted, grouped, nameList, printable } from '@hassekit/set/internal';

export function verdictText(verdict: Verdict, to: string): string[] {
  const { rule, counterexamples, proof } = verdict;
  if (to !== 'json') return linesOf(verdict).map((line) => `${printable(line)}\n`);
  const fields = {
    rule,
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
    ];
  }
  if (!proof.isEntailed) {
    const lacking = someNames(rule.conclusions.difference(proof.closedSet));
    return [
      `${rule} does not follow. This set keeps every rule, but lacks ${lacking}:`,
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
