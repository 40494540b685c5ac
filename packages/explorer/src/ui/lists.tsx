import { type ConceptData, DATA, keyOf, type RuleData } from '@hassekit/analysis/internal';
import { percent } from '@hassekit/render/internal';
import { grouped } from '@hassekit/set/internal';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Work } from '../model/state.js';
import { type Column, Listing } from './listing.js';
import { Names } from './names.js';
import type { Choice, Selection } from './selection.js';

interface Props {
  readonly work: Work;
  readonly selection: Selection | undefined;
  onChoose(choice: Choice): void;
}

function countColumns({ study }: Work): Column<{ count: number }>[] {
  return [
    {
      title: 'Count',
      isNumeric: true,
      cell: ({ count }) => grouped(count),
      key: ({ count }) => count,
    },
    {
      title: 'Support',
      isNumeric: true,
      cell: ({ count }) => percent(count / (study.table.objects.size || 1)),
      key: ({ count }) => count,
    },
  ];
}

function namesColumn<T>(
  title: string,
  side: (item: T) => readonly string[],
  ifEmpty?: string,
): Column<T> {
  return {
    title,
    cell: (item) => <Names names={side(item)} ifEmpty={ifEmpty} />,
    key: (item) => side(item).length,
  };
}

export function ConceptList({ work, selection, onChoose }: Props): VNode {
  const { findings } = work;
  const { data } = work.study[DATA];
  const columns: Column<ConceptData>[] = [
    namesColumn('Attributes', ({ tight }) => tight),
    {
      title: 'Objects',
      cell: ({ intent }) => (
        <i>
          <Names names={data.rectangleOf(data.conceptOf(intent)).extent} most={12} />
        </i>
      ),
      key: ({ count }) => count,
    },
    ...countColumns(work),
    {
      title: 'Stability',
      isNumeric: true,
      cell: ({ stability }) => stability?.toFixed(3),
      key: ({ stability = 0 }) => stability,
    },
  ];
  const chosen = selection && keyOf(selection.intent);
  return (
    <>
      <p class="soft">
        A concept is a group of objects with all the attributes that they share, where no other
        object has all of those. The more stable it is, the less it depends on single objects.
      </p>
      {findings.conceptNote && <p class="note">{findings.conceptNote}</p>}
      <Listing
        items={findings.concepts}
        columns={findings.hasStability ? columns : columns.slice(0, -1)}
        isChosen={({ intent }) => keyOf(intent) === chosen}
        onChoose={({ intent }) => onChoose({ attributes: intent })}
      />
    </>
  );
}

export function RuleList({ work, selection, onChoose }: Props): VNode {
  const { findings } = work;
  const [text, setText] = useState('');
  const mentions = ({ premises, conclusions }: RuleData): boolean =>
    [...premises, ...conclusions].some((name) =>
      name.toLowerCase().includes(text.trim().toLowerCase()),
    );
  const rules = text.trim() === '' ? findings.rules : findings.rules.filter(mentions);
  const premises = (title: string, ifEmpty: string): Column<RuleData> =>
    namesColumn(title, (rule) => rule.premises, ifEmpty);
  const sides = [
    premises('Whatever has', '(any object)'),
    namesColumn<RuleData>('also has', (rule) => rule.conclusions),
    ...countColumns(work),
  ];
  const confidence: Column<RuleData> = {
    title: 'Confidence',
    isNumeric: true,
    cell: (rule) => percent(rule.confidence),
    key: (rule) => rule.confidence,
  };
  const part = (
    title: string,
    lead: string,
    items: RuleData[],
    columns: Column<RuleData>[],
  ): VNode | false =>
    items.length > 0 && (
      <>
        <h3>{title}</h3>
        <p class="soft lead">{lead}</p>
        <Listing
          items={items}
          columns={columns}
          isChosen={(rule) => rule === selection?.rule}
          onChoose={(rule) =>
            onChoose({ attributes: [...rule.premises, ...rule.conclusions], rule })
          }
        />
      </>
    );
  return (
    <>
      <p class="live">
        <input
          type="search"
          aria-label="Filter the rules"
          placeholder="Filter by attribute"
          value={text}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
      </p>
      {findings.ruleNote && <p class="note">{findings.ruleNote}</p>}
      {rules.length === 0 && <p>There are none.</p>}
      {part(
        'With no exception',
        'With those that never occur together, these form the canonical basis: every other rule with no exception follows from them.',
        rules.filter((rule) => rule.count > 0 && rule.confidence === 1),
        sides,
      )}
      {part(
        'Never occur together',
        'No object has all the attributes of one of these lines.',
        rules.filter((rule) => rule.count === 0),
        [premises('Attributes', 'there are no objects')],
      )}
      {part(
        'With exceptions',
        'These hold for at least four in five of the objects that they speak of.',
        rules.filter((rule) => rule.confidence < 1),
        [...sides, confidence],
      )}
    </>
  );
}
