import { InputError, type SearchOptions } from '@hassekit/set';
import {
  bitsOf,
  INSPECT,
  type InspectArguments,
  inspectFields,
  listBits,
  Meter,
  quote,
  requireFunction,
  SubSet,
} from '@hassekit/set/internal';
import { type Basis, numbered } from '../basis.js';
import { Rule } from '../rule.js';
import * as steps from './steps.js';

/** A way to rewrite exact rules that keeps what follows from them. */
export interface EquivalenceRule {
  /** The name by which a registry finds it. */
  readonly name: string;
  /** Other names for it. */
  readonly aliases?: readonly string[];
  /** What it does, in a sentence. */
  readonly description: string;
  /** Gives rules that are equivalent to `rules`. Their measures do not matter. */
  apply<M>(rules: Basis<M>, options: SearchOptions): Iterable<Rule<M>>;
}

function standard(
  step: steps.Step,
  name: string,
  description: string,
  ...aliases: string[]
): EquivalenceRule {
  const apply = <M>(rules: Basis<M>, options: SearchOptions = {}): Rule<M>[] => {
    const { attributes } = rules;
    const given = Array.from(rules, (rule) => numbered(rule, attributes)).map(
      ({ premises, conclusions }) => ({
        premises: bitsOf(attributes.size, premises),
        conclusions: bitsOf(attributes.size, conclusions),
      }),
    );
    const side = (bits: Int32Array): SubSet<M> => new SubSet(attributes, listBits(bits));
    return step(given, new Meter(options, 'rules')).map(
      (rule) => new Rule(side(rule.premises), side(rule.conclusions)),
    );
  };
  return Object.freeze({ name, aliases: Object.freeze(aliases), description, apply });
}

const plain = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
const namesOf = ({ name, aliases = [] }: EquivalenceRule): string[] =>
  [name, ...aliases].map(plain);

/** An immutable list of equivalence rules. Adding one gives a new registry, so nobody else's changes. */
export class EquivalenceRegistry implements Iterable<EquivalenceRule> {
  readonly #entries: readonly EquivalenceRule[];

  private constructor(entries: readonly EquivalenceRule[]) {
    this.#entries = entries;
  }

  /** The six standard rules. Some compare each rule with those that share its rarest attribute: O(rules²) for each pass at worst. */
  static readonly standard = new EquivalenceRegistry([
    standard(steps.composition, 'composition', 'Merges the rules that have equal premises.'),
    standard(
      steps.generalization,
      'generalization',
      'Drops A -> B if another rule concludes all of B from a part of A.',
      'generalisation',
    ),
    standard(
      steps.reduction,
      'reduction',
      'Takes the premises out of the conclusions, and drops a rule left with none.',
    ),
    standard(
      steps.simplification,
      'simplification',
      'Given A -> B with disjoint sides, takes B out of any other rule whose premises include A.',
    ),
    standard(
      steps.rightSimplification,
      'right simplification',
      'Given A -> B with disjoint sides, takes B out of the conclusions of any other rule that includes A.',
      'rsimp',
    ),
    standard(
      steps.reorder,
      'reorder',
      'Sorts the rules by their number of attributes, and keeps the order of ties.',
    ),
  ]);

  /** The names, in order. */
  get names(): string[] {
    return this.#entries.map(({ name }) => name);
  }

  /** The equivalence rules, in order. */
  [Symbol.iterator](): Iterator<EquivalenceRule> {
    return this.#entries.values();
  }

  /** The rule with this name, or the only one whose name starts with it, in any letter case. */
  get(prefix: string): EquivalenceRule {
    const wanted = plain(String(prefix));
    const matches = this.#entries.filter((entry) =>
      namesOf(entry).some((name) => name.startsWith(wanted)),
    );
    const found =
      matches.length === 1 ? matches[0] : matches.find((entry) => namesOf(entry).includes(wanted));
    if (found) return found;
    const choices = (matches.length > 0 ? matches : this.#entries)
      .map(({ name }) => name)
      .join(', ');
    throw new InputError(
      `${quote(prefix)} names ${matches.length > 0 ? 'several equivalence rules' : 'no equivalence rule'}. Choose from: ${choices}.`,
    );
  }

  /** A registry that also has `rule`, whose names must be new. */
  with(rule: EquivalenceRule): EquivalenceRegistry {
    if (
      typeof rule?.name !== 'string' ||
      plain(rule.name) === '' ||
      typeof rule.description !== 'string'
    ) {
      throw new InputError(
        `An equivalence rule is { name, description, apply }, not ${quote(rule)}.`,
      );
    }
    requireFunction(rule.apply, 'apply');
    const twin = this.#entries.find((entry) =>
      namesOf(entry).some((name) => namesOf(rule).includes(name)),
    );
    if (twin) throw new InputError(`The registry has ${quote(twin.name)} already.`);
    return new EquivalenceRegistry([...this.#entries, rule]);
  }

  /** @internal */
  [INSPECT](...how: InspectArguments): string {
    return inspectFields(
      this,
      Object.fromEntries(this.#entries.map((e) => [e.name, e.description])),
      ...how,
    );
  }
}
