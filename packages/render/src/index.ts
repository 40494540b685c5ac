/**
 * Diagrams of posets and concept lattices, as DOT and SVG.
 *
 * @packageDocumentation
 */
export type { LabelMode } from './concept-labels.js';
export { HasseDiagram, type HasseDiagramOptions } from './hasse-diagram.js';
