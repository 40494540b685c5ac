// All that the page knows. But for the study it is plain data, which passes to the worker and into the page.
import type { Placement, Study } from '@hassekit/analysis';
import { type ConceptData, cutsOf, DATA, withText } from '@hassekit/analysis/internal';
import type { LabelMode, Layout } from '@hassekit/render';
import { LABEL_MODES, LAYOUTS, type Scene } from '@hassekit/render/internal';

import type { PageFindings } from './findings.js';

export type ViewName = 'explanation' | 'groups' | 'lattice';

export interface Settings {
  /** What the diagram is of. Undefined lets the study and the size of its lattice decide. */
  readonly view?: ViewName;
  /** Undefined lets the size of the lattice decide. */
  readonly minSupport?: number;
  readonly minStability: number;
  readonly labels?: LabelMode;
  readonly layout: Layout;
  /** The intent of the one concept to show with its neighbours, in the place of the lattice. */
  readonly focus?: readonly string[];
}

/** What the diagram shows under some settings. */
export interface Picture {
  readonly scene: Scene;
  /** The concept at each node. */
  readonly concepts: readonly ConceptData[];
  readonly legend: LabelMode | 'counts' | 'focus' | 'degrees' | 'groups' | 'explanation';
  /** What the colours of an explanation's nodes stand for. */
  readonly values?: readonly string[];
  readonly minSupport: number;
  /** What is shown, unless it is the whole lattice. */
  readonly note?: string;
  /** In a focus, all neighbours, since only some may be drawn. */
  readonly neighbours?: {
    readonly above: readonly ConceptData[];
    readonly below: readonly ConceptData[];
  };
}

/** What the user has asked for. The study's own cut is the floor, under which nothing is searched. */
export interface Request {
  readonly title: string;
  readonly notices: readonly string[];
  readonly study: Study;
  readonly settings: Settings;
  /** Places that nodes keep. */
  readonly pins?: readonly Placement[];
}

export interface Answer {
  readonly findings: PageFindings;
  readonly picture: Picture;
}

export type Work = Request & Answer;

export const documentOf = (study: Study): string => [...study.write()].join('');

export const viewIn = ({ legend }: Picture): ViewName =>
  legend === 'groups' || legend === 'explanation' ? legend : 'lattice';

/** The places of the nodes, if the picture is of the lattice. */
export function pinsOf(picture: Picture): Placement[] {
  const { scene, concepts, legend } = picture;
  if (viewIn(picture) !== 'lattice' || legend === 'focus') return [];
  return scene.nodes.map(({ x, y }, node) => ({ intent: concepts[node].intent, position: [x, y] }));
}

/** The request that shows `study` as it was left. */
export function requestFor(
  study: Study,
  title: string,
  notices: readonly string[] = study.notices,
): Request {
  const { minSupport, minStability = 0, positions } = cutsOf(study[DATA]);
  const labels = LABEL_MODES.find((mode) => mode === study.choices.labels);
  const layout = LAYOUTS.find((name) => name === study.choices.layout) ?? 'auto';
  return {
    title,
    notices,
    study: withText(study),
    settings: { minSupport, minStability, labels, layout },
    pins: positions,
  };
}

/** The study with all that the page shows of it: its cuts, its labels and its places. */
export function studyAsShown({ study, settings, picture }: Work): Study {
  const { minStability, labels, layout, focus } = settings;
  const isAside = focus !== undefined || viewIn(picture) !== 'lattice';
  const minSupport = isAside ? settings.minSupport : picture.minSupport;
  return study.with({
    minSupport: minSupport || study.choices.minSupport,
    minStability: minStability || undefined,
    labels,
    layout,
    positions: isAside ? undefined : pinsOf(picture),
  });
}
