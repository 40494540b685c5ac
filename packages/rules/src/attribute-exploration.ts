import { FormalContext } from '@hassekit/concepts';
import { INCIDENCE } from '@hassekit/concepts/internal';
import { InputError, LawError } from '@hassekit/set';
import {
  CONTENT_OF,
  indicesIn,
  INSPECT,
  type InspectArguments,
  inspectFields,
  quote,
  requireList,
  showContent,
  type Sorted,
  sortedDifference,
  SubSet,
} from '@hassekit/set/internal';
import { BasicBasis, type Basis, numbered } from './basis.js';
import { Implications } from './reasoning/implications.js';
import { nextClosure } from './reasoning/next-closure.js';
import { requireRules, Rule } from './rule.js';

/** What is known before an exploration starts. */
export interface ExplorationOptions<M> {
  /** Rules that are known to hold. Nothing that follows from them is asked. */
  readonly background?: Iterable<Rule<M>>;
  /** The rules that were accepted before, to resume with them and the examples of that time. */
  readonly accepted?: Iterable<Rule<M>>;
}

/**
 * Attribute exploration: it finds the rules of a domain by asking an expert. Each question is a rule
 * that the examples allow. The expert accepts it, or gives a counterexample. With no background rules,
 * the accepted ones end as the canonical basis of the domain. A refused answer changes nothing.
 */
export class AttributeExploration<G = string, M = string> {
  /** The rules that were known at the start. */
  readonly background: Basis<M>;
  #context: FormalContext<G, M>;
  readonly #accepted: Rule<M>[];
  /** The first set in the lectic order that may still raise a question; undefined past the last. */
  #cursor: Sorted | undefined;
  #implications: Implications;

  /**
   * `examples` gives the attributes, and any objects that are known.
   *
   * @throws `LawError` with the object and the rule, if an example breaks a given rule.
   */
  constructor(examples: FormalContext<G, M>, options: ExplorationOptions<M> = {}) {
    showContent(this);
    if (!(examples instanceof FormalContext)) {
      throw new InputError(`An exploration starts from a FormalContext, not ${quote(examples)}.`);
    }
    this.#context = examples;
    this.background = new BasicBasis(requireRules(options.background ?? []), examples.attributes);
    this.#accepted = requireRules(options.accepted ?? []);
    this.#implications = this.#known();
    this.#requireKept(examples);
    this.#cursor = this.#implications.close([]);
  }

  /** The examples so far. */
  get context(): FormalContext<G, M> {
    return this.#context;
  }

  /** The rules that were accepted so far. */
  get accepted(): Basis<M> {
    return new BasicBasis(this.#accepted, this.#context.attributes);
  }

  /** The rule to ask about; undefined when nothing is left open. It passes each closed set once. */
  get question(): Rule<M> | undefined {
    const { attributes, [INCIDENCE]: incidence } = this.#context;
    for (; this.#cursor; this.#cursor = nextClosure(this.#implications, this.#cursor)) {
      const implied = sortedDifference(
        incidence.intentOf(incidence.extentOf(this.#cursor)),
        this.#cursor,
      );
      if (implied.length > 0)
        return new Rule(new SubSet(attributes, this.#cursor), new SubSet(attributes, implied));
    }
    return undefined;
  }

  /** Answers that the {@link question} holds. */
  accept(): this {
    this.#accepted.push(this.#openQuestion());
    this.#implications = this.#known();
    this.#cursor = nextClosure(this.#implications, this.#cursor as Sorted);
    return this;
  }

  /**
   * Answers that the {@link question} fails for a new `object` with exactly these `attributes`.
   *
   * @throws `LawError` with the object and the rule, if it breaks an accepted or a background rule.
   */
  reject(object: G, attributes: Iterable<M>): this {
    const question = this.#openQuestion();
    const universe = this.#context.attributes;
    if (this.#context.objects.has(object))
      throw new InputError(`There is an example called ${quote(object)} already.`);
    const own = new SubSet(
      universe,
      indicesIn(universe, requireList(attributes, 'The attributes'), 'the attributes'),
    );
    const example = FormalContext.fromObjects([[object, own]], universe);
    if (question.counterexamplesIn(example).size === 0) {
      const fault = own.isSupersetOf(question.premises)
        ? 'it has all the conclusions'
        : `it lacks ${quote(question.premises.difference(own))}`;
      throw new InputError(`${quote(object)} is no counterexample to ${question}: ${fault}.`);
    }
    this.#requireKept(example);
    this.#context = new FormalContext([...this.#context, ...example], {
      objects: [...this.#context.objects, object],
      attributes: universe,
    });
    return this;
  }

  /** @internal */
  [INSPECT](...how: InspectArguments): string {
    const fields = {
      examples: this.#context.objects.size,
      accepted: this.#accepted.length,
      question: this.question,
    };
    return inspectFields(this, fields, ...how);
  }

  #openQuestion(): Rule<M> {
    const { question } = this;
    if (question) return question;
    throw new InputError('The exploration is finished, so there is no question to answer.');
  }

  #known(): Implications {
    const { attributes } = this.#context;
    return new Implications(
      [...this.background, ...this.#accepted].map((rule) => numbered(rule, attributes)),
      attributes.size,
    );
  }

  #requireKept(examples: FormalContext<G, M>): void {
    for (const [kind, rules] of [
      ['background', this.background],
      ['accepted', this.#accepted],
    ] as const) {
      for (const rule of rules) {
        for (const object of rule.counterexamplesIn(examples)) {
          throw new LawError(`${quote(object)} contradicts the ${kind} rule ${rule}`, [
            object,
            rule,
          ]);
        }
      }
    }
  }

  /** @internal */
  [CONTENT_OF](): unknown {
    return [this.#context, this.#accepted];
  }
}
