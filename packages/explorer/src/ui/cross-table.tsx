import { grouped, printable } from '@hassekit/set/internal';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Table } from '../model/state.js';
import type { Selection } from './selection.js';

interface Props {
  readonly table: Table;
  readonly selection: Selection | undefined;
  onToggle(object: number, attribute: number): void;
}

const PAGE = { rows: 60, columns: 70 };
/** How many columns fit across a printed page at full size. */
const PRINTED_COLUMNS = 26;
const STEPS: Record<string, [number, number]> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
};

/** One page of `count` things. If they need more than one, those that are `marked` come first. */
function usePage(
  count: number,
  size: number,
  marked: Set<number>,
  noun: string,
): [shown: number[], pager: VNode | false] {
  const [wanted, setStart] = useState(0);
  const all = Array.from({ length: count }, (_, i) => i);
  if (count <= size) return [all, false];
  const start = wanted < count ? wanted : 0;
  const shown = [...all.filter((i) => marked.has(i)), ...all.filter((i) => !marked.has(i))].slice(
    start,
    start + size,
  );
  const pager = (
    <p class="note">
      The table is too large to show at once. These are {noun} {grouped(start + 1)} to{' '}
      {grouped(start + shown.length)} of {grouped(count)}
      {marked.size > 0 && ', the chosen ones first'}.{' '}
      <button class="live" disabled={start === 0} onClick={() => setStart(start - size)}>
        Previous
      </button>{' '}
      <button class="live" disabled={start + size >= count} onClick={() => setStart(start + size)}>
        Next
      </button>
    </p>
  );
  return [shown, pager];
}

export function CrossTable({ table, selection, onToggle }: Props): VNode {
  const [extent, intent, failing] = [
    selection?.extent,
    selection?.intent,
    selection?.counterexamples,
  ].map((numbers) => new Set(numbers));
  const [objects, rowPager] = usePage(
    table.objects.length,
    PAGE.rows,
    new Set([...extent, ...failing]),
    'objects',
  );
  const [attributes, columnPager] = usePage(
    table.attributes.length,
    PAGE.columns,
    intent,
    'attributes',
  );
  const onKeyDown = (event: KeyboardEvent): void => {
    const cell = event.target as HTMLTableCellElement;
    const [down, right] = STEPS[event.key] ?? [0, 0];
    if (!STEPS[event.key] && event.key !== ' ' && event.key !== 'Enter') return;
    event.preventDefault();
    const row = cell.parentElement as HTMLTableRowElement;
    if (down === 0 && right === 0) cell.click();
    else
      (row.parentElement as HTMLTableSectionElement).rows[row.sectionRowIndex + down]?.cells[
        cell.cellIndex + right
      ]?.focus();
  };
  return (
    <>
      <p class="soft live">
        Choose a cell to set or clear its cross. The lattice and the rules follow.
      </p>
      {rowPager}
      {columnPager}
      <div class="scroll">
        <table
          class="crosses"
          style={`--print-zoom: ${Math.min(1, PRINTED_COLUMNS / attributes.length).toFixed(2)}`}
        >
          <thead>
            <tr>
              <td class="corner" />
              {attributes.map((m) => (
                <th scope="col" class={intent.has(m) ? 'marked' : undefined}>
                  <span>{printable(table.attributes[m])}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody onKeyDown={onKeyDown}>
            {objects.map((g, row) => (
              <tr>
                <th
                  scope="row"
                  class={extent.has(g) ? 'marked' : failing.has(g) ? 'failing' : undefined}
                >
                  {printable(table.objects[g])}
                </th>
                {attributes.map((m, column) => (
                  <td
                    role="checkbox"
                    aria-checked={table.rows[g].includes(m)}
                    tabIndex={row + column === 0 ? 0 : -1}
                    class={extent.has(g) && intent.has(m) ? 'marked' : undefined}
                    onClick={() => onToggle(g, m)}
                  >
                    {table.rows[g].includes(m) && '×'}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
