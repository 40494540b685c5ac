/**
 * The interactive page that shows a table's diagram, concepts and rules.
 *
 * @packageDocumentation
 */
export {
  createEmbedding,
  createOrderReport,
  createPlayground,
  createReport,
  type OrderReportOptions,
  type RankedRows,
  type Report,
  type ReportOptions,
  type ReportSource,
} from './report.js';
