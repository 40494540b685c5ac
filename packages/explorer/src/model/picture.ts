import { type Concept, ConceptLattice } from '@hassekit/concepts';
import type { AbstractPartiallyOrderedSet } from '@hassekit/poset';
import { Hasse, NUMBERING } from '@hassekit/poset/internal';
import { labelModeOf, linesOf, type NodeText, sceneOf, textOf } from '@hassekit/render/internal';
import { counted, grouped, IndexLists } from '@hassekit/set/internal';
import { type Analysis, atLeast, bestSupported } from './analysis.js';
import { keyOf, type Picture, type Pins, type Settings } from './state.js';

/** Unless told otherwise: the most concepts to draw whole, and the most once the lattice is cut anyway. */
const MOST_WHOLE = 170;
const MOST_CUT = 30;
/** The most to draw at all. */
const MOST_DRAWN = 600;
const MOST_NEIGHBOURS = 8;

export function pictureOf(analysis: Analysis, settings: Settings, pins: Pins): Picture {
  if (settings.focus) return focusOn(analysis, settings.focus);
  const { lattice, count, floor, context } = analysis;
  const minStability = analysis.hasStability ? settings.minStability : 0;
  const least = Math.max(lattice.minSupport, settings.minSupport ?? 0);
  const chosen = [...lattice].filter(
    (concept) =>
      concept.size >= least && (minStability === 0 || lattice.stability(concept) >= minStability),
  );
  const isFree = settings.minSupport === undefined && Object.keys(pins).length <= MOST_WHOLE;
  const isAll = lattice.minSupport === floor;
  const shown = bestSupported(
    chosen,
    !isFree ? MOST_DRAWN : chosen.length <= MOST_WHOLE && isAll ? MOST_WHOLE : MOST_CUT,
  );
  const isWhole = shown.length === lattice.size && lattice.minSupport === 0;
  const minSupport = shown.length < chosen.length ? (shown.at(-1)?.size ?? least) : least;
  // Every chain between two of these is above the cut, so a small lattice has the same order as the large one.
  const poset: AbstractPartiallyOrderedSet<Concept> = isWhole
    ? lattice
    : lattice.size > 5000 && minStability === 0
      ? ConceptLattice.fromContext(context, { minSupport }).subposet(shown)
      : lattice.subposet(shown);

  const labels = labelModeOf(
    settings.labels ?? (isWhole || shown.length > 200 ? undefined : 'attributes'),
    shown.length,
  );
  const neighbourhoods = [...poset.cover.neighbourhoods()];
  const concepts = neighbourhoods.map(({ element }) => analysis.dataOf(element));
  const hasCounts = labels === 'attributes' && shown.length <= 200;
  const texts = neighbourhoods.map((neighbourhood) => textOf(neighbourhood, labels, hasCounts));
  const total = count === undefined ? '' : ` of ${grouped(count)}`;
  const bounds = [
    minSupport > 0 && atLeast(minSupport),
    minStability > 0 && `a stability of at least ${minStability}`,
  ]
    .filter(Boolean)
    .join(' and ');
  const isTooLarge = shown.length < chosen.length || (!isAll && least > (settings.minSupport ?? 0));
  return {
    scene: sceneOf(
      poset[NUMBERING]().hasse,
      texts,
      settings.layout,
      concepts.map(({ intent }) => pins[keyOf(intent)]),
    ),
    concepts,
    legend: hasCounts ? 'counts' : labels,
    minSupport,
    isWhole,
    note: isWhole
      ? undefined
      : `${isTooLarge ? 'The lattice is too large to draw. ' : ''}Shown: the ${counted(shown.length, isTooLarge ? 'best-supported concept' : 'concept')}${total}, with ${bounds}.`,
  };
}

/** One concept between its covers, found from the table alone. */
function focusOn(analysis: Analysis, intent: readonly number[]): Picture {
  const { context } = analysis;
  const centre = context.conceptOfAttributes(
    intent.map((attribute) => context.attributes.at(attribute) as string),
  );
  const [uppers, lowers] = [context.upperNeighbours(centre), context.lowerNeighbours(centre)].map(
    (all) => all.sort((a, b) => b.size - a.size),
  );
  const [above, below] = [uppers, lowers].map((all) => all.slice(0, MOST_NEIGHBOURS));
  const middle = above.length;
  const hasse = new Hasse(
    IndexLists.from([
      ...above.map(() => [middle]),
      below.map((_, i) => middle + 1 + i),
      ...below.map(() => []),
    ]),
  );
  const text = (
    concept: Concept,
    sign: string,
    names: Concept['intent'],
    most: number,
  ): NodeText => ({
    above: linesOf(names, most, sign ? 0 : 60).map((line) => sign + line),
    below: [grouped(concept.size)],
    isCount: true,
  });
  const texts = [
    ...above.map((upper) => text(upper, '− ', centre.intent.difference(upper.intent), 3)),
    text(centre, '', centre.intent, 24),
    ...below.map((lower) => text(lower, '+ ', lower.intent.difference(centre.intent), 3)),
  ];
  const part = (some: Concept[], all: Concept[]): string =>
    some.length < all.length
      ? `the ${some.length} largest of ${grouped(all.length)}`
      : String(all.length);
  const data = (concepts: Concept[]): Picture['concepts'] =>
    concepts.map((concept) => analysis.dataOf(concept));
  return {
    scene: sceneOf(hasse, texts, 'layered'),
    concepts: data([...above, centre, ...below]),
    legend: 'focus',
    minSupport: 0,
    isWhole: false,
    note: `Shown: one concept, with ${part(above, uppers)} directly above it and ${part(below, lowers)} directly below.`,
    neighbours: { above: data(uppers.slice(0, 300)), below: data(lowers.slice(0, 300)) },
  };
}
