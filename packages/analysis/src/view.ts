// Decides which concepts one picture shows.
import type { AbstractPartiallyOrderedSet } from '@hassekit/poset';
import type { SearchOptions } from '@hassekit/set';
import { counted, grouped } from '@hassekit/set/internal';
import type { Placement } from './choices.js';
import type { Data, Poset, StudyConcept } from './data/data.js';
import { labelsFor, withLabelConcepts } from './labelling.js';
import { atLeast, bestSupported, type Overview } from './overview.js';
import { partKindOf } from './parts.js';
import { latticeOf, type LatticeResult, placementsIn, type Subject } from './requests.js';

/** Unless told otherwise: the most concepts to draw whole, and the most once the lattice is cut anyway. */
const MOST_WHOLE = 170;
const MOST_CUT = 30;
/** The most to draw at all. */
const MOST_DRAWN = 600;

/** The concepts of one picture. Draw it with `new LineDiagram(view.poset, view)`. */
export interface View {
  /** The concepts in their order. */
  readonly poset: AbstractPartiallyOrderedSet<StudyConcept>;
  /** The places that were made by hand, in the order of iteration. */
  readonly positions?: readonly (readonly [x: number, y: number] | undefined)[];
  /** The same for the places of labels. */
  readonly labelOffsets?: readonly Placement['labelOffsets'][];
  /** What the nodes should show, where the usual labels would mislead. */
  readonly labels?: 'attributes' | 'intents';
  /** The least number of objects of a concept that is shown. */
  readonly minSupport: number;
  /** What is shown, unless it is the whole lattice. */
  readonly note?: string;
  /** Whether the lattice is too large to draw, so that only its best-supported concepts are shown. */
  readonly isTooLarge: boolean;
}

export interface Cuts {
  /** Undefined lets the size of the lattice decide. */
  readonly minSupport?: number;
  readonly minStability?: number;
  readonly positions?: readonly Placement[];
}

/** The cuts and places that a study came with. A hand-made layout keeps all its concepts, however many. */
export function cutsOf({ data, choices, minSupport, known }: Subject): Cuts {
  const { lattice, layout } = known;
  const stored =
    lattice &&
    layout &&
    Array.from(lattice, (concept, i) => ({
      intent: data.intentOf(concept).intent,
      position: layout[i],
    }));
  const storedCut = (lattice as { minSupport?: number } | undefined)?.minSupport;
  return {
    minSupport: (choices.positions && minSupport) || storedCut || undefined,
    minStability: choices.minStability,
    positions: choices.positions ?? stored,
  };
}

/** As much as can be read in one picture. The `overview` is asked for only if the study names no part of the lattice. */
export function viewOf(
  subject: Subject,
  overview: () => Overview,
  cuts: Cuts,
  options: SearchOptions,
): View {
  const view = partView(subject, options) ?? latticeView(overview(), cuts);
  return { ...view, labels: labelsFor(subject, view.poset) };
}

/** All of `result`, however much it is, with the labels that the user chose if they did. */
export function wholeView(
  subject: Subject,
  result: LatticeResult,
): Pick<View, 'poset' | 'positions' | 'labelOffsets'> & { labels?: string } {
  const { data, choices } = subject;
  const poset = choices.minStability ? withLabelConcepts(result.poset, data) : result.poset;
  return {
    poset,
    ...placesIn(poset, data, choices.positions),
    ...(poset === result.poset && { positions: result.positions }),
    labels: choices.labels ?? labelsFor(subject, poset),
  };
}

/** The part of the lattice that a study asks for, if it does. */
function partView(subject: Subject, options: SearchOptions): View | undefined {
  const { lattice } = subject.known;
  const isStoredPart = lattice && !('meet' in lattice) && subject.minSupport === 0;
  if (!isStoredPart && !partKindOf(subject.choices)) return undefined;
  const { poset: whole } = latticeOf(subject, [], options);
  const poset =
    whole.size > MOST_DRAWN
      ? whole.subposet(
          bestSupported(
            [...whole].sort((a, b) => b.size - a.size),
            MOST_WHOLE,
          ),
        )
      : whole;
  const note = `Shown: ${poset.size < whole.size ? `the ${poset.size} best supported of ` : ''}the ${counted(whole.size, 'concept')} that the study asks for.`;
  return {
    poset,
    ...placesIn(poset, subject.data, cutsOf(subject).positions),
    minSupport: subject.minSupport,
    isTooLarge: poset.size < whole.size,
    note,
  };
}

/** A cut that the user set, or a large layout of theirs, shows what it has. Else all `count` concepts are drawn, or few. */
function mostToDraw({ minSupport, positions = [] }: Cuts, count: number): number {
  if (minSupport !== undefined || positions.length > MOST_WHOLE) return MOST_DRAWN;
  return count <= MOST_WHOLE ? MOST_WHOLE : MOST_CUT;
}

function latticeView(overview: Overview, cuts: Cuts): View {
  const view = cutView(overview, cuts);
  if (!cuts.minStability || overview.hasStability) return view;
  const remark = 'Stability is not known here, so it cuts nothing.';
  return { ...view, note: view.note ? `${view.note} ${remark}` : remark };
}

function cutView(overview: Overview, cuts: Cuts): View {
  const { data, lattice, count, floor } = overview;
  const minStability = overview.hasStability ? (cuts.minStability ?? 0) : 0;
  const least = Math.max(overview.minSupport, cuts.minSupport ?? 0);
  const isStable = (concept: StudyConcept): boolean =>
    minStability === 0 || (overview.stabilityOf(concept) ?? 0) >= minStability;
  const chosen = overview
    .frequent()
    .filter((concept) => concept.size >= least && isStable(concept));
  const isAll = overview.minSupport === floor;
  const most = mostToDraw(cuts, isAll ? chosen.length : Infinity);
  const shown = bestSupported(chosen, most);
  const minSupport = shown.length < chosen.length ? (shown.at(-1)?.size ?? least) : least;
  if (shown.length === lattice.size && overview.minSupport === 0)
    return {
      poset: lattice,
      ...placesIn(lattice, data, cuts.positions),
      minSupport,
      isTooLarge: false,
    };

  // Every chain between two of these is above the cut, so a small lattice has the same order as the large one.
  const isShortcut = data.isPlain && lattice.size > 5000 && minStability === 0;
  const cut = (isShortcut ? data.lattice({ minSupport }) : lattice).subposet(shown);
  const poset = minStability > 0 ? withLabelConcepts(cut, data) : cut;
  const helpers =
    poset.size > cut.size
      ? ` Beside them: ${counted(poset.size - cut.size, 'less stable one')}, to carry a label.`
      : '';
  const bounds = [
    minSupport > 0 && atLeast(minSupport),
    minStability > 0 && `a stability of at least ${minStability}`,
  ];
  const isTooLarge = shown.length < chosen.length || (!isAll && least > (cuts.minSupport ?? 0));
  const part = isTooLarge
    ? `The lattice is too large to draw. Shown: the ${counted(shown.length, 'best-supported concept')}`
    : `Shown: the ${counted(shown.length, 'concept')}`;
  const total = count === undefined ? '' : ` of ${grouped(count)}`;
  return {
    poset,
    ...placesIn(poset, data, cuts.positions),
    minSupport,
    isTooLarge,
    note: `${part}${total}, with ${bounds.filter(Boolean).join(' and ')}.${helpers}`,
  };
}

function placesIn(
  poset: Poset,
  data: Data,
  all: readonly Placement[] | undefined,
): Pick<View, 'positions' | 'labelOffsets'> {
  const placements = placementsIn(poset, data, all);
  return {
    positions: placements?.map((one) => one?.position),
    labelOffsets: placements?.map((one) => one?.labelOffsets),
  };
}
