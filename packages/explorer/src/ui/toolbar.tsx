import type { LabelMode, Layout } from '@hassekit/render';
import { LABEL_MODES, LAYOUTS } from '@hassekit/render/internal';
import { grouped } from '@hassekit/set/internal';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Settings, Work } from '../model/state.js';
import type { Choice } from './selection.js';

interface Props {
  readonly work: Work;
  readonly settings: Settings;
  adjust(changes: Partial<Settings>): void;
  onChoose(choice: Choice): void;
}

const MOST_MATCHES = 8;

function Search({ work: { table }, onChoose }: Pick<Props, 'work' | 'onChoose'>): VNode {
  const [text, setText] = useState('');
  const wanted = text.trim().toLowerCase();
  const found = (
    names: readonly string[],
    kind: string,
    attributesOf: (i: number) => readonly number[],
  ): { name: string; kind: string; attributes: readonly number[] }[] =>
    names.flatMap((name, i) =>
      name.toLowerCase().includes(wanted) ? [{ name, kind, attributes: attributesOf(i) }] : [],
    );
  const matches =
    wanted === ''
      ? []
      : [
          ...found(table.attributes, 'attribute', (m) => [m]),
          ...found(table.objects, 'object', (g) => table.rows[g]),
        ]
          .sort((a, b) => a.name.length - b.name.length)
          .slice(0, MOST_MATCHES);
  const choose = ({ attributes }: Choice): void => {
    setText('');
    onChoose({ attributes });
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

export function Toolbar({ work, settings, adjust, onChoose }: Props): VNode {
  const minSupport = settings.minSupport ?? work.picture.minSupport;
  const hasNoCuts = settings.focus !== undefined;
  return (
    <div class="bar live">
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
      <label>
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
      <div class="cuts">
        {' '}
        <label>
          Support{' '}
          <input
            type="range"
            min={work.floor}
            max={work.table.objects.length}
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
              : 'The lattice is too large for stability to be computed here.'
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
