import { grouped } from '@hassekit/set/internal';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';

export interface Column<T> {
  readonly title: string;
  readonly isNumeric?: boolean;
  cell(item: T): ComponentChildren;
  /** What to sort by. */
  key(item: T): number | string;
}

interface Props<T> {
  readonly items: readonly T[];
  readonly columns: readonly Column<T>[];
  isChosen(item: T): boolean;
  onChoose(item: T): void;
}

const PAGE = 200;

const compare = (a: number | string, b: number | string): number =>
  typeof a === 'string' ? a.localeCompare(String(b), 'en', { numeric: true }) : a - Number(b);

/** A table that sorts by any column, and whose rows can be chosen. */
export function Listing<T>({ items, columns, isChosen, onChoose }: Props<T>): VNode {
  const [sort, setSort] = useState<{ column: number; sign: number }>();
  const [most, setMost] = useState(PAGE);
  const by = sort && columns[sort.column];
  const sorted = by ? items.toSorted((a, b) => sort.sign * compare(by.key(a), by.key(b))) : items;
  const kind = ({ isNumeric }: Column<T>): string | undefined => (isNumeric ? 'number' : undefined);
  return (
    <>
      <table class="list">
        <thead>
          <tr>
            {columns.map((column, i) => (
              <th
                class={kind(column)}
                aria-sort={
                  sort?.column === i ? (sort.sign > 0 ? 'ascending' : 'descending') : undefined
                }
              >
                <button
                  class="link"
                  onClick={() =>
                    setSort({
                      column: i,
                      sign: sort?.column === i ? -sort.sign : column.isNumeric ? -1 : 1,
                    })
                  }
                >
                  {column.title}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sorted.slice(0, most).map((item) => (
            <tr
              class={isChosen(item) ? 'marked' : undefined}
              tabIndex={0}
              onClick={() => onChoose(item)}
              onKeyDown={({ key }) => key === 'Enter' && onChoose(item)}
            >
              {columns.map((column) => (
                <td class={kind(column)}>{column.cell(item)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {items.length > most && (
        <p class="note">
          These are the first {grouped(most)} of {grouped(items.length)}.{' '}
          <button class="live" onClick={() => setMost(Infinity)}>
            Show all
          </button>
        </p>
      )}
    </>
  );
}
