// From the concepts that the study says to show, to a scene.
import type { Placement, Study, StudyConcept } from '@hassekit/analysis';
import {
  type ConceptData,
  DATA,
  labelsFor,
  type Overview,
  partKindOf,
  partView,
  viewOf,
} from '@hassekit/analysis/internal';
import { PartiallyOrderedSet } from '@hassekit/poset';
import {
  labelModeOf,
  linesOf,
  type NodeText,
  sceneOfPoset,
  textOf,
} from '@hassekit/render/internal';
import { grouped } from '@hassekit/set/internal';
import { explanationPicture, groupsPicture } from './insight-pictures.js';
import type { Picture, Settings } from './state.js';

/** Past both, a whole lattice cannot be read without zooming, and its objects are not known one by one. */
const CROWDED = { concepts: 40, objects: 100 };
const MOST_COUNTED = 200;
const MOST_NEIGHBOURS = { drawn: 8, listed: 300 };

export function pictureOf(
  study: Study,
  overview: Overview,
  settings: Settings,
  pins?: readonly Placement[],
): Picture {
  if (settings.focus) return focusOn(overview, settings.focus);
  const { poset, positions, labelOffsets, minSupport, note, isTooLarge } =
    partView(study[DATA], overview.search) ??
    viewOf(overview, {
      ...settings,
      positions: pins,
    });
  const isCrowded = poset.size > CROWDED.concepts && study.table.objects.size > CROWDED.objects;
  const isUncut =
    settings.minSupport === undefined &&
    settings.minStability === 0 &&
    !pins?.length &&
    !study.choices.strategies &&
    !partKindOf(study.choices);
  const wants = (view: Settings['view'], isDefault = false): boolean =>
    settings.view ? settings.view === view : isDefault && isUncut;
  if (
    study.choices.target !== undefined &&
    wants('explanation', true) &&
    study.explanation().rules.length > 0
  )
    return explanationPicture(study, settings.layout);
  if (overview.data.prunes && wants('groups', isTooLarge || isCrowded) && study.groups().size > 0)
    return groupsPicture(study, overview, settings.layout);
  const isSmall = poset.size <= MOST_COUNTED;
  const labels = labelModeOf(
    settings.labels ??
      labelsFor(study[DATA], poset.size) ??
      (note && isSmall ? 'attributes' : undefined),
    poset.size,
  );
  const hasCounts = labels === 'attributes' && isSmall;
  const { scene, elements } = sceneOfPoset(poset, (around) => textOf(around, labels, hasCounts), {
    layout: settings.layout,
    positions,
    offsets: labelOffsets,
  });
  const legend = overview.data.logic ? 'degrees' : hasCounts ? 'counts' : labels;
  return {
    scene,
    concepts: elements.map((concept) => overview.dataOf(concept)),
    legend,
    minSupport,
    note,
  };
}

/** One concept between its covers. */
function focusOn(overview: Overview, intent: readonly string[]): Picture {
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
  const { scene, elements } = sceneOfPoset(poset, ({ element }) => textFor(element), {
    layout: 'layered',
  });
  const part = (drawn: number, total: number): string =>
    drawn < total ? `the ${drawn} largest of ${grouped(total)}` : String(total);
  const note = `Shown: one concept, with ${part(above.length, all.above.length)} directly above it and ${part(below.length, all.below.length)} directly below.`;
  return { scene, concepts: elements, legend: 'focus', minSupport: 0, note, neighbours };
}

/** What the lower of two neighbours has and the upper lacks. */
export function changeBetween(
  a: Pick<ConceptData, 'intent' | 'tight'>,
  b: Pick<ConceptData, 'intent' | 'tight'>,
): string[] {
  const [upper, lower] = a.intent.length < b.intent.length ? [a, b] : [b, a];
  return lower.tight.filter((name) => !upper.intent.includes(name));
}
