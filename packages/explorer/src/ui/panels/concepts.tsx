import { type Findings, keyOf } from '@hassekit/analysis/internal';
import { percent } from '@hassekit/render/internal';
import { grouped } from '@hassekit/set/internal';
import type { VNode } from 'preact';
import type { Work } from '../../model/state.js';
import { Names } from '../names.js';
import type { PanelProps } from '../side.js';
import { type Column, Listing } from './listing.js';

export function countColumns({ study }: Work): Column<{ count: number }>[] {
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

export function namesColumn<T>(
  title: string,
  side: (item: T) => readonly string[],
  ifEmpty?: string,
): Column<T> {
  return {
    title,
    cell: (item) => <Names names={side(item)} ifEmpty={ifEmpty} />,
    key: (item) => side(item).join(', '),
  };
}

export function ConceptList({ work, selection, onChoose }: PanelProps): VNode {
  const { findings } = work;
  const columns: Column<Findings['concepts'][number]>[] = [
    namesColumn('Attributes', ({ tight }) => tight),
    {
      title: 'Objects',
      cell: ({ examples, count }) => (
        <i>
          <Names names={examples} />{' '}
          {count > examples.length && `and ${grouped(count - examples.length)} more`}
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
