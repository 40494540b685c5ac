import { DATA } from '@hassekit/analysis/internal';
import type { LabelMode, Layout } from '@hassekit/render';
import { LABEL_MODES, LAYOUTS } from '@hassekit/render/internal';
import { grouped } from '@hassekit/set/internal';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { type Settings, viewIn, type ViewName, type Work } from '../model/state.js';
import type { Choice } from './selection.js';

interface Props {
  readonly work: Work;
  readonly settings: Settings;
  adjust(changes: Partial<Settings>): void;
  onChoose(choice: Choice): void;
}

const MOST_MATCHES = 8;

function Search({ work: { study }, onChoose }: Pick<Props, 'work' | 'onChoose'>): VNode {
  const [text, setText] = useState('');
  const wanted = text.trim().toLowerCase();
  const { data } = study[DATA];
  const found = (
    names: Iterable<string>,
    kind: 'attribute' | 'object',
  ): { name: string; kind: typeof kind }[] =>
    wanted === ''
      ? []
      : [...names]
          .filter((name) => name.toLowerCase().includes(wanted))
          .map((name) => ({ name, kind }));
  const matches = [
    ...found(data.context.attributes, 'attribute'),
    ...found(data.context.objects, 'object'),
  ]
    .sort((a, b) => a.name.length - b.name.length)
    .slice(0, MOST_MATCHES);
  const choose = ({ name, kind }: (typeof matches)[number]): void => {
    setText('');
    onChoose({ attributes: kind === 'object' ? data.labelsOfObject(name) : [name] });
  };
  return (
    <div class="search">
      <input
        type="search"
        id="search"
        aria-label="Search"
        placeholder="Find an object or attribute"
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
        onKeyDown={({ key }) => key === 'Enter' && matches[0] && choose(matches[0])}
      />
      {wanted !== '' && (
        <div class="matches">
          {matches.map((match) => (
            <button onClick={() => choose(match)}>
              {match.name} <span class="soft">{match.kind}</span>
            </button>
          ))}
          {matches.length === 0 && <span class="soft">No such name</span>}
        </div>
      )}
    </div>
  );
}

/** A button for each diagram that there is, if there are several. */
function Views({
  work: { findings, picture },
  adjust,
}: Pick<Props, 'work' | 'adjust'>): VNode | null {
  const titles = Object.entries({
    explanation: findings.explanation?.hasRules && 'Explanation',
    groups: findings.groups?.items.length && 'Groups',
    lattice: 'Lattice',
  }).filter(([, title]) => title);
  if (titles.length < 2) return null;
  return (
    <div class="views" role="group" aria-label="What the diagram shows">
      {titles.map(([view, title]) => (
        <button
          aria-pressed={view === viewIn(picture)}
          onClick={() => adjust({ view: view as ViewName, focus: undefined })}
        >
          {title}
        </button>
      ))}
    </div>
  );
}

export function Toolbar({ work, settings, adjust, onChoose }: Props): VNode {
  const minSupport = settings.minSupport ?? work.picture.minSupport;
  const isAside = viewIn(work.picture) !== 'lattice';
  const hasNoCuts = settings.focus !== undefined;
  return (
    <div class="bar live">
      <Views work={work} adjust={adjust} />
      <Search work={work} onChoose={onChoose} />
      <label>
        Layout{' '}
        <select
          value={settings.layout}
          onChange={({ currentTarget }) => adjust({ layout: currentTarget.value as Layout })}
        >
          {LAYOUTS.map((name) => (
            <option>{name}</option>
          ))}
        </select>
      </label>
      <label hidden={isAside}>
        Labels{' '}
        <select
          value={settings.labels ?? ''}
          onChange={({ currentTarget }) =>
            adjust({ labels: (currentTarget.value || undefined) as LabelMode | undefined })
          }
        >
          <option value="">by size</option>
          {LABEL_MODES.map((name) => (
            <option>{name}</option>
          ))}
        </select>
      </label>
      <div class="cuts" hidden={isAside}>
        {' '}
        <label>
          Support{' '}
          <input
            type="range"
            min={0}
            max={work.study.table.objects.size}
            value={minSupport}
            disabled={hasNoCuts}
            onInput={({ currentTarget }) => adjust({ minSupport: currentTarget.valueAsNumber })}
          />{' '}
          <span class="value">≥ {grouped(minSupport)}</span>
        </label>
        <label
          title={
            work.findings.hasStability
              ? undefined
              : 'Stability is computed only for a cross table whose lattice is not too large.'
          }
        >
          Stability{' '}
          <input
            type="range"
            min={0}
            max={1}
            step={0.01}
            value={settings.minStability}
            disabled={hasNoCuts || !work.findings.hasStability}
            onInput={({ currentTarget }) => adjust({ minStability: currentTarget.valueAsNumber })}
          />{' '}
          <span class="value">≥ {settings.minStability}</span>
        </label>
      </div>
    </div>
  );
}
