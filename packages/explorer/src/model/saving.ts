// A saved file is one of hassekit's own documents, so the command reads it too. The page's settings and
// places are in one more field, `view`.
import { ConceptLattice } from '@hassekit/concepts';
import { PACKED } from '@hassekit/concepts/internal';
import { type Stored, writeJson } from '@hassekit/io';
import type { Point } from '@hassekit/render';
import { LABEL_MODES, LAYOUTS } from '@hassekit/render/internal';
import { isPlainObject } from '@hassekit/set/internal';
import { contextFor, keyOf, type Pins, pinsOf, type Settings, type Work } from './state.js';

export function savedText({ table, settings, picture }: Work): string {
  const context = contextFor(table);
  const pins = pinsOf(picture);
  const lattice = picture.isWhole ? ConceptLattice.fromContext(context) : undefined;
  const layout = lattice && Array.from(lattice[PACKED].intents, (intent) => pins[keyOf(intent)]);
  const nodes = picture.concepts.map(({ intent }) => ({ intent, position: pins[keyOf(intent)] }));
  const view = JSON.stringify({ ...settings, nodes, covers: picture.scene.edges });
  return [...writeJson(lattice ?? context, { layout })]
    .join('')
    .replace(/\n\}\n$/, () => `,\n  "view": ${view}\n}\n`);
}

/** The settings and places in a stored document. Whatever is not as the page writes it is passed over. */
export function restored(
  stored: Stored | undefined,
  attributeCount: number,
): { settings: Settings; pins: Pins } {
  const { view: given } = (stored ?? {}) as { view?: unknown };
  const view = isPlainObject(given) ? given : {};
  const isIntent = (value: unknown): value is number[] =>
    Array.isArray(value) && value.every((m) => Number.isInteger(m) && m >= 0 && m < attributeCount);
  const isPoint = (value: unknown): value is Point =>
    Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);
  const pins: Record<string, Point> = {};
  for (const node of Array.isArray(view.nodes) ? view.nodes : []) {
    if (isIntent(node?.intent) && isPoint(node.position)) pins[keyOf(node.intent)] = node.position;
  }
  if (stored?.kind === 'lattice')
    stored.layout?.forEach(
      (point, node) => (pins[keyOf(stored.lattice[PACKED].intents.at(node))] = point),
    );
  const cut =
    stored?.kind === 'lattice' && stored.lattice.minSupport > 0
      ? stored.lattice.minSupport
      : undefined;
  const settings: Settings = {
    minSupport: Number.isInteger(view.minSupport) ? (view.minSupport as number) : cut,
    minStability: typeof view.minStability === 'number' ? view.minStability : 0,
    labels: LABEL_MODES.find((mode) => mode === view.labels),
    layout: LAYOUTS.find((layout) => layout === view.layout) ?? 'layered',
    focus: isIntent(view.focus) ? view.focus : undefined,
  };
  return { settings, pins };
}
