// The page of a graded context. It is a document: the interactive page knows only crosses.
import type { GradedContext } from '@hassekit/fuzzy';
import { GradedCanonicalBasis, GradedConceptLattice } from '@hassekit/fuzzy';
import { gradedMeasuresOf } from '@hassekit/fuzzy/internal';
import { GradedTable, LineDiagram } from '@hassekit/render';
import {
  escapeHtml,
  gradedConceptTable,
  labelledRules,
  percent,
  ruleTable,
  type Table,
  writeTable,
} from '@hassekit/render/internal';
import { counted, grouped } from '@hassekit/set/internal';
import { pageOf } from './page.js';
import type { Report, ReportOptions } from './report.js';

const MOST_DRAWN_WHOLE = 170;
const MOST_DRAWN_CUT = 30;
const MOST_ROWS = 1000;
const MOST_RULES = 200_000;

const note = (text: string): string => `<p class="note">${escapeHtml(text)}</p>`;

function section(heading: string, { columns, rows }: Table, count: number): string {
  const shown: (readonly string[])[] = [];
  for (const row of rows) if (shown.push(row) === MOST_ROWS) break;
  const table = [...writeTable({ columns, rows: shown }, 'html')].join('');
  const cut =
    count > MOST_ROWS
      ? note(`These are the first ${grouped(MOST_ROWS)} of ${grouped(count)}.`)
      : '';
  return `<h2>${heading}</h2>${cut}<div class="scroll list">${table}</div>`;
}

export function gradedReport(context: GradedContext, options: ReportOptions): Report {
  const { title = 'Concept lattice', notices = [], labels, layout } = options;
  const lattice = GradedConceptLattice.fromContext(context, options);
  const basis = new GradedCanonicalBasis(context, { ...options, limit: MOST_RULES });
  const isWhole = lattice.size <= MOST_DRAWN_WHOLE;
  const highest = lattice[Symbol.iterator]();
  const drawn = isWhole
    ? lattice
    : lattice.subposet(Array.from({ length: MOST_DRAWN_CUT }, () => highest.next().value));
  const svg = new LineDiagram(drawn, {
    labels: labels ?? (isWhole ? undefined : 'attributes'),
    layout,
  }).toSVG();
  const kind = lattice.oneSided ? 'one-sided concept' : 'concept';
  const summary = `${context}, ${counted(lattice.size, kind)}, ${counted(basis.size, 'rule')}`;
  const body = [
    `<h1>${escapeHtml(title)}</h1><p class="soft">${escapeHtml(summary)}</p>`,
    ...notices.map(note),
    lattice.minSupport > 0
      ? note(`Kept: what has at least ${counted(lattice.minSupport, 'object')}.`)
      : '',
    isWhole
      ? ''
      : note(
          `The lattice is too large to draw. Shown: the ${MOST_DRAWN_CUT} concepts with the largest extents.`,
        ),
    `<div class="figure">${svg.replace(/^<\?xml.*?>/, '')}</div>`,
    '<p class="soft">Each circle is a concept. It has an attribute to the greatest degree that you meet by going up from it, ' +
      'and an object to the greatest degree that you meet by going down. A name with no number has the degree 1.</p>',
    section('Degrees', new GradedTable(context), context.objects.size),
    section(
      'Concepts',
      gradedConceptTable(lattice, gradedMeasuresOf(lattice, ['support']), percent),
      lattice.size,
    ),
    section('Rules', ruleTable(labelledRules(basis), percent), basis.size),
  ];
  return { html: pageOf(title, `<div class="page static">${body.join('\n')}</div>`), summary };
}
