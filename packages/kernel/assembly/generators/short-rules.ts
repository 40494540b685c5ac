// The rules of an association basis with few premises, in batches: first the direct basis, and then the
// partial rules from the shortest generator of each concept. No object is looked at.
//
//   batch: [ objects of the premises, of both sides, premises' end, rule's end, premises…, conclusions… ] …
import { IntList, Ints, ints } from '../memory';
import { ExtensionTable } from './extension-table';
import { GeneratorWalk } from './generator-walk';

const STEPS_PER_BATCH = 4096;
const MIDDLE = 2;
const END = 3;

@unmanaged
export class ShortRules {
  private batch: IntList = new IntList();
  private walk: GeneratorWalk;
  private isWalking: bool = true;
  /** The shortest generators, each after its length; and by concept the place of its own, or 0. */
  private generators: IntList = new IntList();
  private generatorOf: Ints;
  /** The next concept for partial rules, and the first that has too few objects to be concluded from it. */
  private upper: i32 = 0;
  private firstUnwanted: i32 = 0;
  /** The attributes that lead from `upper` to a concept within the confidence. */
  private steps: IntList = new IntList();

  constructor(
    private table: ExtensionTable,
    private supports: Ints,
    private minConfidence: f64,
    maxPremises: i32,
  ) {
    this.walk = new GeneratorWalk(table, maxPremises);
    this.generatorOf = ints(table.size);
    this.generators.push(0);
  }

  /** Null when no rule is left. */
  nextBatch(): IntList | null {
    if (this.upper === this.table.size) return null;
    this.batch.length = 0;
    for (let i = 0; i < STEPS_PER_BATCH && this.upper < this.table.size; i++) {
      if (this.isWalking) {
        this.rememberGenerator();
        this.addExactRule();
        this.isWalking = this.walk.next();
      } else this.addPartialRules(this.upper++);
    }
    return this.batch;
  }

  private rememberGenerator(): void {
    const walk = this.walk;
    const generators = this.generators;
    const known = this.generatorOf[walk.concept];
    if (known !== 0 && generators.items[known] <= walk.length) return;
    this.generatorOf[walk.concept] = generators.length;
    generators.push(walk.length);
    for (let i = 0; i < walk.length; i++) generators.push(walk.members[i]);
  }

  /** What the current generator implies, and none of its subsets does. */
  private addExactRule(): void {
    const walk = this.walk;
    const concept = walk.concept;
    const intents = this.table.intents;
    let rule = -1;
    for (let k = intents.starts[concept]; k < intents.starts[concept + 1]; k++) {
      if (walk.followsFromPart(intents.items[k])) continue;
      if (rule < 0) rule = this.beginRule(concept, concept, walk.members, walk.length);
      this.conclude(rule, intents.items[k]);
    }
  }

  private addPartialRules(upper: i32): void {
    const generator = this.generatorOf[upper];
    if (generator === 0) return;
    const premises = changetype<Ints>(this.generators.items.address(generator + 1));
    const steps = this.findSteps(upper);
    for (let step = 0; step < steps.length; step++) {
      if (!this.isNeeded(upper, step)) continue;
      const lower = this.table.extension(upper, steps.items[step]);
      const rule = this.beginRule(upper, lower, premises, this.generators.items[generator]);
      for (let i = 0; i < steps.length; i++)
        if (this.table.intentHas(lower, steps.items[i])) this.conclude(rule, steps.items[i]);
    }
  }

  private findSteps(upper: i32): IntList {
    const table = this.table;
    const whole = f64(this.supports[upper]);
    let unwanted = this.firstUnwanted;
    while (unwanted < table.size && f64(this.supports[unwanted]) / whole >= this.minConfidence)
      unwanted++;
    this.firstUnwanted = unwanted;
    this.steps.length = 0;
    table.listSteps(upper, unwanted, this.steps);
    return this.steps;
  }

  /** Whether `step` is the first to its concept, and no concept with a short generator lies on the way. */
  private isNeeded(upper: i32, step: i32): bool {
    const steps = this.steps.items;
    const lower = this.table.extension(upper, steps[step]);
    for (let i = 0; i < this.steps.length; i++) {
      const other = this.table.extension(upper, steps[i]);
      if (other === lower && i < step) return false;
      const isBetween = other < lower && this.table.intentHas(lower, steps[i]);
      if (isBetween && this.generatorOf[other] !== 0) return false;
    }
    return true;
  }

  /** Gives the rule's place in the batch. */
  private beginRule(upper: i32, lower: i32, premises: Ints, premiseCount: i32): i32 {
    const batch = this.batch;
    const rule = batch.length;
    batch.push(this.supports[upper]);
    batch.push(this.supports[lower]);
    batch.push(0);
    batch.push(0);
    for (let i = 0; i < premiseCount; i++) batch.push(premises[i]);
    batch.items[rule + MIDDLE] = batch.length;
    return rule;
  }

  private conclude(rule: i32, attribute: i32): void {
    this.batch.push(attribute);
    this.batch.items[rule + END] = this.batch.length;
  }
}

export function shortRules(
  table: ExtensionTable,
  supports: Ints,
  minConfidence: f64,
  maxPremises: i32,
): ShortRules {
  return new ShortRules(table, supports, minConfidence, maxPremises);
}

export function nextShortRules(rules: ShortRules): IntList | null {
  return rules.nextBatch();
}
