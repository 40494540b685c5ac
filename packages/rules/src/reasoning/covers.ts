// Smaller sets of rules with the same closure.
import { type Meter, sortedDifference } from '@hassekit/set/internal';
import { type Implication, Implications } from './implications.js';

/** Which rules to keep so that none follows from the others. The later of two alike goes. */
export function nonRedundant({ rules, attributeCount }: Implications, meter: Meter): boolean[] {
  const trial = new Implications(rules, attributeCount);
  for (let rule = rules.length - 1; rule >= 0; rule--) {
    meter.step();
    trial.isOff[rule] = 1;
    if (trial.entails(rules[rule])) continue;
    trial.isOff[rule] = 0;
    meter.count();
  }
  return Array.from(trial.isOff, (isOff) => !isOff);
}

/**
 * The canonical basis, after Day (1992). With every conclusion closed, a premise closed under the
 * other rules is either closed, and its rule goes, or a pseudo-intent. O(rules × total length).
 */
export function canonical(given: Implications, meter: Meter): Implication[] {
  const saturated = given.rules.map(({ premises }) => {
    meter.step();
    return { premises, conclusions: given.close(premises) };
  });
  const trial = new Implications(saturated, given.attributeCount);
  return saturated.flatMap(({ premises, conclusions }, rule) => {
    meter.step();
    trial.isOff[rule] = 1;
    const closed = trial.close(premises);
    if (closed.length === conclusions.length) return [];
    trial.isOff[rule] = 0;
    meter.count();
    return [{ premises: closed, conclusions: sortedDifference(conclusions, closed) }];
  });
}
