// The stored forms of graded contexts, lattices and rules. Degrees are stored as numbers, not positions.
import { valuesOf } from '@hassekit/concepts/internal';
import {
  AbstractResiduatedChain,
  GradedBasis,
  type GradedConcept,
  GradedConceptLattice,
  GradedContext,
  type GradedContextOptions,
  GradedRule,
  type Logic,
} from '@hassekit/fuzzy';
import { GRADED_MEASURES, TABLE } from '@hassekit/fuzzy/internal';
import { NUMBERING } from '@hassekit/poset/internal';
import { ParseError } from '../parse-error.js';
import { Streamed } from './document.js';
import { areSameCovers } from './lattice-checks.js';
import { readCovers } from './packed-items.js';
import {
  coverField,
  layoutField,
  nameAt,
  type Positions,
  readLayout,
  readNames,
  storedName,
  storedNames,
} from './parts.js';
import { arrayAt, type Fields, numberAt, optional, recordsAt } from './shapes.js';

/** A function for each measure of graded concepts, by its name. */
export type GradedMeasures = Record<string, (concept: GradedConcept) => number>;

class StoredChain extends AbstractResiduatedChain {
  constructor(
    readonly grades: readonly number[],
    readonly products: readonly (readonly number[])[],
  ) {
    super();
  }

  times(x: number, y: number): number {
    return this.grades[this.products[this.grades.indexOf(x)]?.[this.grades.indexOf(y)]];
  }
}

/** The chain of a custom logic, from its `grades` and the places of their products in `times`. */
function storedChain({ grades, times }: Fields): AbstractResiduatedChain {
  return new StoredChain(
    arrayAt(grades, 'grades') as number[],
    arrayAt(times, 'times') as number[][],
  );
}

/** The fields from which {@link storedChain} makes `chain` again. */
export function chainFields(chain: AbstractResiduatedChain): Fields {
  const { grades } = chain;
  const times = grades.map((x) => grades.map((y) => grades.indexOf(chain.times(x, y))));
  return { logic: 'custom', grades, times };
}

/** The options of a graded context, from the fields of a document or the choices of a study. */
export function storedLogic(fields: Fields): GradedContextOptions {
  return {
    logic: fields.logic === 'custom' ? storedChain(fields) : (fields.logic as Logic),
    grades: optional(arrayAt, fields.grades, 'grades') as number[] | undefined,
    precision: fields.precision as number | undefined,
  };
}

export function gradedContextFields<G, M>(context: GradedContext<G, M>): Fields {
  const { algebra, rows } = context[TABLE];
  const { logic, precision, grades } = algebra;
  return {
    logic,
    precision,
    grades,
    ...(logic === 'custom' && chainFields(context.chain)),
    objects: storedNames(context.objects),
    attributes: storedNames(context.attributes),
    rows: Streamed.of(rows.map((row) => Array.from(row, (position) => grades[position]))),
  };
}

export function readGradedContextFields(fields: Fields): GradedContext {
  return new GradedContext(
    readNames(fields.objects, 'objects'),
    readNames(fields.attributes, 'attributes'),
    arrayAt(fields.rows, 'rows') as number[][],
    storedLogic({ ...fields, grades: arrayAt(fields.grades, 'grades') }),
  );
}

function degreesOf(
  { extent, intent }: GradedConcept,
  { objects, attributes }: GradedContext,
): Fields {
  return {
    extent: Array.from(objects, (object) => extent.degreeOf(object)),
    intent: Array.from(attributes, (attribute) => intent.degreeOf(attribute)),
  };
}

export function gradedLatticeFields(
  lattice: GradedConceptLattice,
  measures: GradedMeasures,
  layout: Positions | undefined,
): Fields {
  const { context, oneSided, minSupport } = lattice;
  return {
    ...gradedContextFields(context),
    oneSided,
    minSupport,
    concepts: Streamed.of(lattice, (c) =>
      JSON.stringify({ ...degreesOf(c, context), ...valuesOf(measures, c) }),
    ),
    covers: coverField(lattice[NUMBERING]().hasse),
    layout: layoutField(layout, lattice.size),
  };
}

/** The lattice is mined again, and must be the stored one. Its measures are cheap, so their names do. */
export function readGradedLattice(fields: Fields): {
  lattice: GradedConceptLattice;
  measures: ('support' | 'separation' | 'density')[];
  layout: Positions | undefined;
} {
  const context = readGradedContextFields(fields);
  const concepts = recordsAt(fields.concepts, 'concepts');
  const minSupport = fields.minSupport as number | undefined;
  const lattice = GradedConceptLattice.fromContext(context, {
    oneSided: fields.oneSided === true,
    minSupport,
    limit: minSupport ? undefined : concepts.length,
  });
  const keyOf = ({ extent, intent }: Fields): string => JSON.stringify([extent, intent]);
  const numbers = new Map(concepts.map((concept, i) => [keyOf(concept), i]));
  const order = Array.from(
    lattice,
    (concept) => numbers.get(keyOf(degreesOf(concept, context))) ?? -1,
  );
  const down = readCovers(fields.covers, concepts.length);
  const isSame =
    order.length === concepts.length &&
    !order.includes(-1) &&
    areSameCovers(lattice[NUMBERING]().hasse.down, Int32Array.from(order), down);
  if (!isSame)
    throw new ParseError('The stored concepts and covers are not those of the stored table.');
  return {
    lattice,
    measures: GRADED_MEASURES.filter((name) => name in concepts[0]),
    layout: readLayout(fields.layout, order),
  };
}

export function gradedRulesFields(basis: GradedBasis<unknown>): Fields {
  const pairs = (side: Iterable<[unknown, number]>): unknown[] =>
    Array.from(side, ([name, degree]) => [storedName(name), degree]);
  return {
    ...(basis.context && gradedContextFields(basis.context)),
    rules: Streamed.of(basis, ({ premises, conclusions }) =>
      JSON.stringify({ premises: pairs(premises), conclusions: pairs(conclusions) }),
    ),
  };
}

export function readGradedRules(fields: Fields): GradedBasis {
  const rules = recordsAt(fields.rules, 'rules').map(({ premises, conclusions }, i) => {
    const [left, right] = [premises, conclusions].map((side) =>
      arrayAt(side, `a side of rules[${i}]`).map((pair): [string, number] => {
        const [name, degree] = arrayAt(pair, `an item of rules[${i}]`);
        return [nameAt(name, `a name in rules[${i}]`), numberAt(degree, `a degree in rules[${i}]`)];
      }),
    );
    return new GradedRule(left, right);
  });
  return new GradedBasis(
    rules,
    fields.rows === undefined ? undefined : readGradedContextFields(fields),
  );
}
