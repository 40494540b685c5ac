// The stored forms of a study's results. They load the writers, so they stand apart from the searches.
import { type Concept, ConceptLattice, type FormalContext, type Groups } from '@hassekit/concepts';
import { GradedConceptLattice } from '@hassekit/fuzzy';
import { type Positions, writeJson, type WriteJsonOptions } from '@hassekit/io';
import { conceptPosetFields, documentOf } from '@hassekit/io/internal';
import type { Explanation } from '@hassekit/rules';
import type { Poset } from './data/data.js';
import type { LatticeResult, Subject } from './requests.js';

/** `hassekit.lattice` for a result. Measures that were stored with it pass on, unless others were asked for. */
export function latticeDocument(
  { data, known }: Subject,
  { poset, measures, positions }: LatticeResult,
): Iterable<string> {
  const layout = positions?.every(Boolean) ? (positions as Positions) : undefined;
  if (!(poset instanceof ConceptLattice || poset instanceof GradedConceptLattice))
    return documentOf(
      'lattice',
      conceptPosetFields(data.context as FormalContext, poset as Poset<Concept>, measures, layout),
    );
  const names = Object.keys(measures) as WriteJsonOptions['measures'] & string[];
  return writeJson(poset, {
    measures: names.length === 0 && poset === known.lattice ? known.measures : names,
    layout,
  });
}

export function groupsDocument(groups: Groups): Iterable<string> {
  return documentOf('groups', { groups: groups.toJSON() });
}

export function explanationDocument(explanation: Explanation): Iterable<string> {
  return documentOf('explanation', explanation.toJSON());
}
