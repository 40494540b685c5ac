import type { Concept } from '@hassekit/concepts';
import { newIndividuals, newPredicates } from '@hassekit/concepts/internal';
import type { Neighbourhood } from '@hassekit/poset';
import type { AbstractFiniteSet } from '@hassekit/set';
import { grouped, label } from '@hassekit/set/internal';
import { firstOf } from './text/phrases.js';

/** The ways to label a diagram. */
export const LABEL_MODES = ['reduced', 'full', 'attributes', 'none'] as const;

/**
 * What the nodes of a concept lattice show.
 *
 * - `reduced`: each attribute at the highest concept that has it, each object at the lowest.
 * - `full`: every concept's whole intent and extent.
 * - `attributes`: the attributes as in `reduced`, and each concept's number of objects.
 * - `none`: nothing. It is the only mode that makes a difference to a poset of other elements.
 */
export type LabelMode = (typeof LABEL_MODES)[number];

/** The lines of text at one concept. */
export interface ConceptLabel {
  readonly attributes: string[];
  readonly objects: string[];
}

/** The most names of one kind at a node, except in `full` mode. */
const MOST_NAMES = 12;
const LINE_WIDTH = 20;

export function conceptLabel(
  { element, successors, predecessors }: Neighbourhood<Concept<unknown, unknown>>,
  mode: Exclude<LabelMode, 'none'>,
): ConceptLabel {
  if (mode === 'full') {
    return {
      attributes: lines(element.intent, Infinity),
      objects: lines(element.extent, Infinity),
    };
  }
  return {
    attributes: lines(newPredicates(element, successors), MOST_NAMES),
    objects:
      mode === 'reduced'
        ? lines(newIndividuals(element, predecessors), MOST_NAMES)
        : [grouped(element.size)],
  };
}

/** Up to three names get a line each; more of them share lines. */
function lines(items: AbstractFiniteSet<unknown>, most: number): string[] {
  const { shown, rest } = firstOf(items, most);
  const result: string[] = [];
  for (const name of shown.map((item) => label(item))) {
    const last = result.at(-1);
    const fits = shown.length > 3 && last !== undefined && last.length + name.length < LINE_WIDTH;
    if (fits) result[result.length - 1] = `${last}, ${name}`;
    else result.push(name);
  }
  return rest ? [...result, rest] : result;
}
