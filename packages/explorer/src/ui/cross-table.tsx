import type { Study } from '@hassekit/analysis';
import { DATA, editableAttributes } from '@hassekit/analysis/internal';
import { grouped, printable } from '@hassekit/set/internal';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Selection } from './selection.js';

interface Props {
  readonly study: Study;
  readonly selection: Selection | undefined;
  onToggle(object: string, attribute: string): void;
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

/** One page of `names`. If they need more than one, those that are `marked` come first. */
function usePage(
  names: Iterable<string>,
  size: number,
  marked: Set<string>,
  noun: string,
): [shown: string[], pager: VNode | false] {
  const [wanted, setStart] = useState(0);
  const all = [...names];
  const count = all.length;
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

const cellOf = (degree: number): string =>
  degree === 1 ? '×' : degree === 0 ? '' : String(degree);

export function CrossTable({ study, selection, onToggle }: Props): VNode {
  const { data } = study[DATA];
  const editable = editableAttributes(study);
  const [extent, intent, failing] = [
    selection?.objects,
    selection?.attributes,
    selection?.counterexamples,
  ].map((names) => new Set(names));
  const [objects, rowPager] = usePage(
    data.context.objects,
    PAGE.rows,
    new Set([...extent, ...failing]),
    'objects',
  );
  const [attributes, columnPager] = usePage(
    data.context.attributes,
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
      {editable.size > 0 && (
        <p class="soft live">
          Choose a cell of a column of marks to set or clear its cross. The lattice and the rules
          follow.
        </p>
      )}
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
                  <span>{printable(m)}</span>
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
                  {printable(g)}
                </th>
                {attributes.map((m, column) => (
                  <td
                    role={editable.has(m) ? 'checkbox' : undefined}
                    aria-checked={editable.has(m) ? data.degreeOf(g, m) > 0 : undefined}
                    tabIndex={row + column === 0 ? 0 : -1}
                    class={extent.has(g) && intent.has(m) ? 'marked' : undefined}
                    onClick={() => editable.has(m) && onToggle(g, m)}
                  >
                    {cellOf(data.degreeOf(g, m))}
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
