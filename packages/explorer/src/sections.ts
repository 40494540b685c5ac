import type { FormalContext } from '@hassekit/concepts';
import { HasseDiagram, type LabelMode } from '@hassekit/render';
import { arrangeRules, firstOf, percent } from '@hassekit/render/internal';
import type { Rule } from '@hassekit/rules';
import type { AbstractFiniteSet } from '@hassekit/set';
import { counted, grouped, label, nameList } from '@hassekit/set/internal';
import type { Analysis } from './analysis.js';
import { Html, html } from './html.js';

const MOST_ROWS = 200;
const MOST_COLUMNS = 70;
/** How many columns fit across a printed page at full size. */
const PRINTED_COLUMNS = 26;
const MOST_NAMES = 30;
const MOST_RULES = 500;

const LEGENDS: Record<LabelMode, Html> = {
  reduced: html`Each box or dot is a concept, and each name is written once. An
    <span class="key attribute">attribute</span> holds for its concept and all below it; an
    <i class="key">object</i> belongs to its concept and all above it. So follow the lines upwards
    from an object to collect its attributes. A dot is a concept with no name of its own.`,
  attributes: html`Each box is a concept, with its <i class="key">number of objects</i>. An
    <span class="key attribute">attribute</span> is written once, and holds for its concept and all
    below it. So follow the lines upwards from a concept to collect its attributes.`,
  full: html`Each box is a concept, with all its <span class="key attribute">attributes</span> and
    <i class="key">objects</i>. Lines lead down to concepts with fewer objects.`,
  none: html`Each dot is a concept. Lines lead down to concepts with fewer objects.`,
};

const cutNote = (text: string): Html => html`<p class="cut">${text}</p>`;
const atLeast = (minSupport: number): string => `at least ${counted(minSupport, 'object')}`;

function names(items: AbstractFiniteSet<unknown>, ifEmpty: string): Html {
  const { shown, rest } = firstOf(items, MOST_NAMES);
  if (shown.length === 0) return html`<span class="more">${ifEmpty}</span>`;
  return html`${nameList(shown)}${rest && html` <span class="more">${rest}</span>`}`;
}

/** A table whose last column or two are numbers. */
function listing(headings: string[], rows: [Html, Html, ...string[]][]): Html {
  const kind = (column: number): Html => new Html(column < 2 ? '' : ' class="number"');
  return html`<table class="list">
    <thead><tr>${headings.map((text, i) => html`<th${kind(i)}>${text}</th>`)}</tr></thead>
    <tbody>${rows.map(
      (row) => html`<tr>${row.map((cell, i) => html`<td${kind(i)}>${cell}</td>`)}</tr>
    `,
    )}</tbody></table>`;
}

export async function diagramSection<G, M>(
  { drawn, minSupport }: Analysis<G, M>,
  chosen: LabelMode | undefined,
): Promise<Html> {
  const labels = chosen ?? (drawn.minSupport > 1 ? 'attributes' : 'reduced');
  const svg = await new HasseDiagram(drawn, { labels }).toSVG();
  const kept = drawn.size - (drawn.minimum.size < drawn.minSupport ? 1 : 0);
  return html`${
    drawn.minSupport > minSupport &&
    cutNote(
      `The lattice is too large to draw. This diagram shows its ${counted(kept, 'best-supported concept')}, ` +
        `with ${atLeast(drawn.minSupport)} each, and the bottom.`,
    )
  }
    <figure>${new Html(svg)}<figcaption>${LEGENDS[labels]}</figcaption></figure>`;
}

export function tableSection<G, M>(context: FormalContext<G, M>): Html {
  const objects = [...context.objects].slice(0, MOST_ROWS);
  const attributes = [...context.attributes].slice(0, MOST_COLUMNS);
  const isCut =
    objects.length < context.objects.size || attributes.length < context.attributes.size;
  const row = (object: G): Html => {
    const own = context.successors(object);
    const cells = attributes.map((attribute) => html`<td>${own.has(attribute) && '×'}</td>`);
    return html`<tr><th scope="row">${label(object)}</th>${cells}</tr>
    `;
  };
  const zoom = Math.min(1, PRINTED_COLUMNS / attributes.length).toFixed(2);
  return html`${
    isCut &&
    cutNote(
      `The table is too large to show. These are its first ${counted(objects.length, 'object')} ` +
        `and ${counted(attributes.length, 'attribute')}.`,
    )
  }
    <div class="scroll"><table class="crosses" style="--print-zoom: ${zoom}">
    <thead><tr><th></th>${attributes.map((m) => html`<th scope="col"><span>${label(m)}</span></th>`)}</tr></thead>
    <tbody>${objects.map(row)}</tbody></table></div>`;
}

export function conceptSection<G, M>({ listed, minSupport }: Analysis<G, M>): Html {
  const concepts = [...listed].filter((concept) => concept.size >= listed.minSupport);
  return html`<p class="lead">A concept is a group of objects with all the attributes that they
    share, where no other object has all of those. The largest come first.</p>
    ${
      listed.minSupport > minSupport &&
      cutNote(
        `There are too many to list. These are the ${grouped(concepts.length)} with ` +
          `${atLeast(listed.minSupport)}; the command "hassekit concepts" lists them all.`,
      )
    }
    ${listing(
      ['Attributes', 'Objects', 'Count', 'Support'],
      concepts.map(({ intent, extent, support }) => [
        names(intent, 'none'),
        html`<i>${names(extent, 'none')}</i>`,
        grouped(extent.size),
        percent(support),
      ]),
    )}`;
}

export function ruleSection<G, M>({ basis, context, minSupport }: Analysis<G, M>): Html {
  const { holding, never } = arrangeRules(basis);
  const firstOnly = (rules: Rule<M>[]): Html | false =>
    rules.length > MOST_RULES &&
    cutNote(
      `These are the first ${MOST_RULES} of ${grouped(rules.length)}; ` +
        'the command "hassekit rules" lists them all.',
    );
  const rows = holding
    .slice(0, MOST_RULES)
    .map(({ premises, conclusions, support = 0 }): [Html, Html, string, string] => [
      names(premises, '(any object)'),
      names(conclusions, 'nothing'),
      grouped(Math.round(support * context.objects.size)),
      percent(support),
    ]);
  const scope = basis.minSupport > 0 ? ` and applies to ${atLeast(basis.minSupport)}` : '';
  return html`<p class="lead">These rules have no exception in the table, and every other rule that
    has none${scope} follows from them. They form the canonical (Duquenne-Guigues) basis.</p>
    ${
      basis.minSupport > minSupport &&
      cutNote(
        `The whole basis is too large. These rules apply to ${atLeast(basis.minSupport)} each.`,
      )
    }
    ${basis.size === 0 && html`<p>There are none.</p>`}
    ${firstOnly(holding)}
    ${rows.length > 0 && listing(['Whatever has', 'also has', 'Count', 'Support'], rows)}
    ${
      never.length > 0 &&
      html`<h3>Never occur together</h3>
      <p class="lead">No object has all the attributes of one of these lines. They are the rules of
      support zero.</p>
      ${firstOnly(never)}
      <ul>${never.slice(0, MOST_RULES).map(
        ({ premises }) => html`<li>${names(premises, 'there are no objects')}</li>
      `,
      )}</ul>`
    }`;
}
