/**
 * The page that shows a table's diagram, concepts and rules.
 *
 * @packageDocumentation
 */
export { createReport, type Report, type ReportOptions } from './report.js';
