import { percent, rounded } from '@hassekit/render/internal';
import { counted, grouped } from '@hassekit/set/internal';
import type { VNode } from 'preact';
import type { ConceptData, Work } from '../model/state.js';
import { Names } from './names.js';
import type { Selection } from './selection.js';

interface Props {
  readonly work: Work;
  readonly selection: Selection | undefined;
  onFocus(intent: readonly number[] | undefined): void;
}

/** The chosen concept or rule in full. */
export function Details({ work: { table, picture, findings }, selection, onFocus }: Props): VNode {
  const back = picture.neighbours && (
    <button onClick={() => onFocus(undefined)}>Back to the lattice</button>
  );
  if (!selection)
    return (
      <aside class="details live">
        <p class="soft">Choose a concept to see all its objects and attributes.</p>
        {back}
      </aside>
    );
  const { intent, extent, stability, rule, counterexamples } = selection;
  const attributes = (numbers: readonly number[], ifEmpty?: string): VNode => (
    <Names numbers={numbers} names={table.attributes} most={60} ifEmpty={ifEmpty} />
  );
  const objects = (numbers: readonly number[]): VNode => (
    <i>
      <Names numbers={numbers} names={table.objects} most={60} />
    </i>
  );
  const walks = (title: string, sign: string, concepts: readonly ConceptData[]): VNode | false =>
    concepts.length > 0 && (
      <label>
        {title}{' '}
        <select
          value=""
          onChange={({ currentTarget }) => onFocus(concepts[Number(currentTarget.value)].intent)}
        >
          <option value="" disabled>
            {counted(concepts.length, 'concept')}
          </option>
          {concepts.map((other, i) => {
            const [more, less] = sign === '+' ? [other.intent, intent] : [intent, other.intent];
            const change = more
              .filter((m) => !less.includes(m))
              .slice(0, 4)
              .map((m) => table.attributes[m]);
            return (
              <option value={i}>{`${sign} ${change.join(', ')} (${grouped(other.count)})`}</option>
            );
          })}
        </select>
      </label>
    );
  return (
    <aside class="details live" aria-live="polite">
      <dl>
        {rule ? (
          <>
            <dt>Rule</dt>
            <dd>
              {attributes(rule.premises, '(any object)')} →{' '}
              {attributes(rule.conclusions, 'impossible')}
            </dd>
          </>
        ) : (
          <>
            <dt>{counted(intent.length, 'attribute')}</dt>
            <dd>{attributes(intent)}</dd>
          </>
        )}
        <dt>{counted(extent.length, 'object')}</dt>
        <dd>{objects(extent)}</dd>
        {rule && (
          <>
            <dt>{counted(counterexamples.length, 'counterexample')}</dt>
            <dd>{objects(counterexamples)}</dd>
          </>
        )}
        <dt>Support</dt>
        <dd>{percent(extent.length / (table.objects.length || 1))}</dd>
        {!rule && (
          <>
            <dt>Stability</dt>
            <dd>
              {stability === undefined ? (
                <span class="soft">
                  {findings.hasStability
                    ? 'show its neighbours to see it'
                    : 'not computed: the lattice is too large'}
                </span>
              ) : (
                rounded(stability)
              )}
            </dd>
          </>
        )}
      </dl>
      <div class="bar">
        {back || <button onClick={() => onFocus(intent)}>Show its neighbours</button>}
        {picture.neighbours && walks('Up', '−', picture.neighbours.above)}
        {picture.neighbours && walks('Down', '+', picture.neighbours.below)}
      </div>
    </aside>
  );
}
