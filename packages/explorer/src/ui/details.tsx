import type { ConceptData } from '@hassekit/analysis/internal';
import { percent, rounded } from '@hassekit/render/internal';
import { counted, grouped } from '@hassekit/set/internal';
import type { VNode } from 'preact';
import { changeBetween } from '../model/picture.js';
import type { Work } from '../model/state.js';
import { Names } from './names.js';
import type { Selection } from './selection.js';

interface Props {
  readonly work: Work;
  readonly selection: Selection | undefined;
  onFocus(intent: readonly string[] | undefined): void;
}

/** The chosen concept or rule in full. */
export function Details({ work: { study, picture, findings }, selection, onFocus }: Props): VNode {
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
  const { intent, tight, extent, stability, rule, counterexamples, count, isRegion } = selection;
  const attributes = (names: readonly string[], ifEmpty?: string): VNode => (
    <Names names={names} most={60} ifEmpty={ifEmpty} />
  );
  const objects = (names: readonly string[]): VNode => (
    <i>
      <Names names={names} most={60} />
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
          {concepts.map((other, i) => (
            <option
              value={i}
            >{`${sign} ${changeBetween(selection, other).slice(0, 4).join(', ')} (${grouped(other.count)})`}</option>
          ))}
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
            <dt>{counted(tight.length, isRegion ? 'condition' : 'attribute')}</dt>
            <dd>{attributes(tight)}</dd>
          </>
        )}
        <dt>
          {extent.length < count
            ? `${extent.length} of ${counted(count, 'object')}`
            : counted(extent.length, 'object')}
        </dt>
        <dd>{objects(extent)}</dd>
        {rule && (
          <>
            <dt>{counted(counterexamples.length, 'counterexample')}</dt>
            <dd>{objects(counterexamples)}</dd>
          </>
        )}
        <dt>Support</dt>
        <dd>{percent(count / (study.table.objects.size || 1))}</dd>
        {!rule && !isRegion && (
          <>
            <dt>Stability</dt>
            <dd>
              {stability === undefined ? (
                <span class="soft">
                  {findings.hasStability
                    ? 'show its neighbours to see it'
                    : 'not computed for this lattice'}
                </span>
              ) : (
                rounded(stability)
              )}
            </dd>
          </>
        )}
      </dl>
      <div class="bar">
        {back ||
          (!isRegion && <button onClick={() => onFocus(intent)}>Show its neighbours</button>)}
        {picture.neighbours && walks('Up', '−', picture.neighbours.above)}
        {picture.neighbours && walks('Down', '+', picture.neighbours.below)}
      </div>
    </aside>
  );
}
