// From the concepts that the study says to show, to a scene.
import type { Study, StudyConcept } from '@hassekit/analysis';
import {
  type ConceptData,
  DATA,
  type Overview,
  partKindOf,
  toNest,
  viewOf,
} from '@hassekit/analysis/internal';
import { PartiallyOrderedSet } from '@hassekit/poset';
import {
  labelModeOf,
  linesOf,
  MOST_LABELLED,
  nestingOf,
  type NodeText,
  textOf,
} from '@hassekit/render/internal';
import { grouped } from '@hassekit/set/internal';
import { explanationPicture, groupsPicture } from './insight-pictures.js';
import { focusKey, laidOut, latticeKey, type Placing, type Sketch } from './places.js';
import type { Picture, Pins, Settings, ViewName } from './state.js';

/** Past both, a whole lattice cannot be read without zooming, and its objects are not known one by one. */
const CROWDED = { concepts: 40, objects: 100 };
const MOST_NESTED = 900;
const MOST_NEIGHBOURS = { drawn: 8, listed: 300 };

export function pictureOf(
  study: Study,
  overview: Overview,
  settings: Settings,
  placing: Placing,
): Picture {
  if (settings.focus) return focusOn(overview, settings.focus, placing);
  const key = latticeKey(settings.drawn);
  const pins = placing.pins[key] ?? placing.kept?.[key];
  const cuts = { ...settings, positions: pins };
  const view = viewOf(study[DATA], () => overview, cuts, overview.search);
  const { poset, minSupport, note, isTooLarge } = view;
  const isCrowded = poset.size > CROWDED.concepts && study.table.objects.size > CROWDED.objects;
  const views = settings.view
    ? [settings.view]
    : viewsToTry(study, settings, pins, isTooLarge || isCrowded);
  if (
    views.includes('explanation') &&
    study.choices.target !== undefined &&
    study.explanation().rules.length > 0
  )
    return explanationPicture(study, placing);
  if (views.includes('groups') && overview.data.isPlain && study.groups().size > 0)
    return groupsPicture(study, overview, placing);
  const isSmall = poset.size <= MOST_LABELLED;
  const isOfMany = settings.drawn && study.table.objects.size > CROWDED.objects;
  const labels = labelModeOf(
    settings.labels ?? view.labels ?? ((note || isOfMany) && isSmall ? 'attributes' : undefined),
    poset.size,
  );
  const hasCounts = labels === 'attributes' && isSmall;
  const sketch: Sketch<StudyConcept> = {
    key,
    poset,
    textOf: (around) => textOf(around, labels, hasCounts),
    dataOf: (concept) => overview.dataOf(concept),
  };
  const legend = overview.data.logic ? 'degrees' : hasCounts ? 'counts' : labels;
  return { ...laidOut(sketch, placing), legend, minSupport, note };
}

/** What to show in the place of the lattice, if the user has chosen no view. One who has cut it or arranged it wants the lattice. */
function viewsToTry(
  { choices }: Study,
  { minSupport, minStability }: Settings,
  pins: Pins[string],
  isHardToRead: boolean,
): ViewName[] {
  const isCut =
    minSupport !== undefined || minStability > 0 || choices.strategies || partKindOf(choices);
  if (isCut || pins?.length) return [];
  return isHardToRead ? ['explanation', 'groups'] : ['explanation'];
}

export function nestedPicture(study: Study, { nest, labels, layout }: Settings): Picture {
  const { context, outer } = toNest(
    study.with({ nest, minSupport: undefined, minStability: undefined })[DATA],
  );
  const { scene, places } = nestingOf(context, outer, { labels, layout, limit: MOST_NESTED });
  const concepts = places.map(({ intent, concept }) => ({
    intent,
    tight: [...(context.scales?.tighten(intent) ?? intent)],
    count: (concept ?? context.extent(intent)).size,
  }));
  return { key: 'nested', scene, concepts, legend: 'nested', minSupport: 0 };
}

/** One concept between its covers. */
function focusOn(overview: Overview, intent: readonly string[], placing: Placing): Picture {
  const concept = overview.data.conceptOf(intent);
  const largest = (all: StudyConcept[]): ConceptData[] =>
    all
      .toSorted((a, b) => b.size - a.size)
      .slice(0, MOST_NEIGHBOURS.listed)
      .map((one) => overview.dataOf(one));
  const all = overview.data.neighboursOf(concept);
  const neighbours = { above: largest(all.above), below: largest(all.below) };
  const centre = overview.dataOf(concept);
  const [above, below] = [neighbours.above, neighbours.below].map((some) =>
    some.slice(0, MOST_NEIGHBOURS.drawn),
  );
  const poset = PartiallyOrderedSet.fromCovers(
    [
      ...above.map((upper) => [centre, upper] as const),
      ...below.map((lower) => [lower, centre] as const),
    ],
    [...above, centre, ...below],
  );
  const lines = (names: readonly string[], most: number, width: number): string[] =>
    linesOf(new Set(names), most, width);
  const textFor = (node: ConceptData): NodeText => ({
    above:
      node === centre
        ? lines(node.tight, 24, 60)
        : lines(changeBetween(centre, node), 3, 0).map(
            (line) => `${above.includes(node) ? '−' : '+'} ${line}`,
          ),
    below: [grouped(node.count)],
    wrap: node === centre ? 36 : undefined,
    isCount: true,
  });
  const sketch: Sketch<ConceptData> = {
    key: focusKey(centre.intent),
    poset,
    textOf: ({ element }) => textFor(element),
    dataOf: (node) => node,
  };
  const part = (drawn: number, total: number): string =>
    drawn < total ? `the ${drawn} largest of ${grouped(total)}` : String(total);
  const note = `Shown: one concept, with ${part(above.length, all.above.length)} directly above it and ${part(below.length, all.below.length)} directly below.`;
  return {
    ...laidOut(sketch, { ...placing, layout: 'layered' }),
    legend: 'focus',
    minSupport: 0,
    note,
    neighbours,
  };
}

/** What the lower of two neighbours has and the upper lacks. */
export function changeBetween(
  a: Pick<ConceptData, 'intent' | 'tight'>,
  b: Pick<ConceptData, 'intent' | 'tight'>,
): string[] {
  const [upper, lower] = a.intent.length < b.intent.length ? [a, b] : [b, a];
  return lower.tight.filter((name) => !upper.intent.includes(name));
}
