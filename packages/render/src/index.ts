/**
 * Diagrams and tables of relations, posets, concepts and rules. `@hassekit/render/node` adds PNG.
 *
 * @packageDocumentation
 */
export { AbstractDiagram } from './dot/abstract-diagram.js';
export { ConceptRenderer, type ConceptRendererOptions } from './dot/concept-renderer.js';
export type { Attributes, Markup } from './dot/dot-graph.js';
export {
  DynamicDiagram,
  HasseDiagram,
  type HasseDiagramOptions,
  IterativeDiagram,
  MapDiagram,
} from './dot/hasse-diagram.js';
export {
  type EdgeContext,
  EdgeRenderer,
  GraphRenderer,
  HasseDiagramRenderer,
  type NodeContext,
  NodeRenderer,
  SagittalDiagramRenderer,
} from './dot/renderers.js';
export { SagittalDiagram, type SagittalDiagramOptions } from './dot/sagittal-diagram.js';
export type { LabelMode } from './labels.js';
export type { Point } from './layout/geometry.js';
export { LineDiagram, type LineDiagramOptions } from './line-diagram.js';
export type { DiagramLook } from './look.js';
export { NestedDiagram, type NestedDiagramOptions } from './nested-diagram.js';
export type { Layout } from './scene/arrange.js';
export type { LabelOffsets } from './scene/scene.js';
export type { TikZOptions } from './scene/tikz.js';
export type { LaTeXOptions, TableColumn } from './tables/table.js';
export {
  AbstractTable,
  BinaryTable,
  type BinaryTableOptions,
  CellRenderer,
  type ConceptListOptions,
  ConceptTable,
  type ConceptTableOptions,
  RuleTable,
  type RuleTableOptions,
} from './tables/table-classes.js';
export { GradedTable } from './tables/graded-table.js';
