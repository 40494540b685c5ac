import { printable } from '@hassekit/set/internal';
import type { VNode } from 'preact';
import type { PanelProps } from '../side.js';
import { Listing } from './listing.js';

export function RankList({ work, selection, onChoose }: PanelProps): VNode {
  const { notes = [], titles = [], rows = [] } = work.findings.order ?? {};
  const last = titles.length - 1;
  const columns = titles.map((title, i) => ({
    title,
    isNumeric: i < last,
    cell: (row: readonly string[]) => printable(row[i]),
    key: (row: readonly string[]) => (i < last ? parseFloat(row[i]) : row[i]),
  }));
  const by = work.settings.order?.by?.map(([name, way]) =>
    typeof way === 'string' ? `${way} ${name}` : `${name} (${way.join(' < ')})`,
  );
  return (
    <>
      {by && (
        <p>
          Better is: {printable(by.join(', '))}. A row is above another if it is nowhere worse.{' '}
          <span class="live">Say which end is better under Columns.</span>
        </p>
      )}
      {notes.map((note) => (
        <p class="soft">{printable(note)}</p>
      ))}
      <Listing
        items={rows}
        columns={[...columns.slice(last), ...columns.slice(0, last)]}
        isChosen={(row) => row[last] === selection?.intent[0]}
        onChoose={(row) => onChoose({ attributes: [row[last]] })}
      />
    </>
  );
}
