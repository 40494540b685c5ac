/**
 * The interactive page that shows a table's diagram, concepts and rules.
 *
 * @packageDocumentation
 */
export {
  createEmbedding,
  createPlayground,
  createReport,
  type Report,
  type ReportOptions,
  type ReportSource,
} from './report.js';
