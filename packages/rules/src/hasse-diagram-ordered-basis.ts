import {
  generatorsUnder,
  INCIDENCE,
  minimalGenerators,
  PACKED,
  isOfItsContext,
} from '@hassekit/concepts/internal';
import { FiniteUniverse, InputError } from '@hassekit/set';
import {
  type IndexLists,
  IndexListsBuilder,
  IntList,
  Meter,
  quote,
  SubSet,
} from '@hassekit/set/internal';
import {
  type BasisSource,
  GeneratedBasis,
  type GeneratedBasisOptions,
  MOST_RULES,
} from './generated-basis.js';
import { intentAt } from './lattice-intents.js';
import { Rule } from './rule.js';

/**
 * A direct basis that follows the Hasse diagram. The extra symbol `$i` means "is in concept i".
 * Concept by concept from the top, each minimal generator gives `$i`, and then `$i` gives the intent.
 * One pass in this order closes any set. Generators of more than one attribute are hassekit's own.
 */
export class HasseDiagramOrderedBasis<M = string, G = unknown> extends GeneratedBasis<
  M | string,
  G
> {
  /** The attributes of the context, and then the symbol of each concept. */
  readonly #attributes: FiniteUniverse<M | string>;
  readonly #premises: IndexLists;
  readonly #conclusions: IndexLists;
  readonly #counts: Int32Array;

  /** Builds the lattice, unless it is given. `limit` counts rules, and is 1,000,000 unless it is given. */
  constructor(source: BasisSource<G, M>, options: GeneratedBasisOptions = {}) {
    super(source as BasisSource<G, M | string>, options);
    const search = { ...options, limit: options.limit ?? MOST_RULES };
    const lattice = this.latticeWithin(search);
    const { attributes, [INCIDENCE]: incidence } = this.context;
    const { up, supports } = lattice[PACKED];
    const symbols = Array.from(
      supports.filter((count) => count >= this.minSupport),
      (_, i) => `${this.prefix}${i}`,
    );
    const taken = symbols.find((symbol) => attributes.has(symbol));
    if (taken)
      throw new InputError(`${quote(taken)} is an attribute, so the symbols need another prefix.`);
    this.#attributes = new FiniteUniverse([...attributes, ...symbols]);

    const meter = new Meter(search, 'rules');
    const [premises, conclusions, counts] = [
      new IndexListsBuilder(),
      new IndexListsBuilder(),
      new IntList(),
    ];
    symbols.forEach((_, concept) => {
      const add = (left: Iterable<number>, right: Iterable<number>): void => {
        meter.count();
        premises.addList(left);
        conclusions.addList(right);
        counts.push(supports[concept]);
      };
      const intent = intentAt(lattice, concept);
      const generators = isOfItsContext(lattice)
        ? generatorsUnder(
            intent,
            Array.from(up.at(concept), (upper) => intentAt(lattice, upper)),
            meter,
          )
        : minimalGenerators(incidence, intent, meter);
      const symbol = [attributes.size + concept];
      for (const generator of generators) add(generator, symbol);
      if (intent.length > 0) add(symbol, intent);
    });
    [this.#premises, this.#conclusions, this.#counts] = [
      premises.build(),
      conclusions.build(),
      counts.view(),
    ];
    meter.finish();
  }

  /** The attributes of the context, and then the symbol of each concept. */
  override get attributes(): FiniteUniverse<M | string> {
    return this.#attributes;
  }

  /** The number of rules. O(1). */
  override get size(): number {
    return this.#counts.length;
  }

  /** The rules, in the order in which one pass must apply them. */
  *[Symbol.iterator](): Iterator<Rule<M | string>> {
    for (let rule = 0; rule < this.size; rule++) {
      const [left, right] = [this.#premises, this.#conclusions].map(
        (side) => new SubSet(this.#attributes, side.at(rule)),
      );
      yield new Rule(left, right, {
        support: this.#counts[rule] / (this.context.objects.size || 1),
        confidence: 1,
      });
    }
  }
}
