import { grouped } from '@hassekit/set/internal';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useIsOnPaper } from '../use-paper.js';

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

/** How many rows there are. On a screen they are few at first, since each makes every click slower. */
const ROWS = { onScreen: 40, more: 100, onPaper: 200 };

function sortedBy<T>(items: readonly T[], column: Column<T>, sign: number): T[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  return items
    .map((item) => ({ item, key: column.key(item) }))
    .sort(
      ({ key: a }, { key: b }) =>
        sign * (typeof a === 'string' ? compare(a, String(b)) : a - Number(b)),
    )
    .map(({ item }) => item);
}

/** A table that sorts by any column, and whose rows can be chosen. */
export function Listing<T>({ items, columns, isChosen, onChoose }: Props<T>): VNode {
  const [sort, setSort] = useState<{ column: number; sign: number }>();
  const [asked, setAsked] = useState(ROWS.onScreen);
  const most = useIsOnPaper() ? Math.max(asked, ROWS.onPaper) : asked;
  const by = sort && columns[sort.column];
  const sorted = by ? sortedBy(items, by, sort.sign) : items;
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
          {items.length > most + ROWS.more && (
            <button class="live" onClick={() => setAsked(most + ROWS.more)}>
              Show more
            </button>
          )}{' '}
          <button class="live" onClick={() => setAsked(Infinity)}>
            Show all
          </button>
        </p>
      )}
    </>
  );
}
