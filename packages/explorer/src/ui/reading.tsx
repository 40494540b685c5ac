import { scalingTable } from '@hassekit/render/internal';
import type { VNode } from 'preact';
import type { Work } from '../model/state.js';

/** The notices, and what became of each column. */
export function Reading({
  work: { notices, study },
  isOpen,
}: {
  work: Work;
  isOpen: boolean;
}): VNode | null {
  const { columns, rows } = scalingTable(study.scaling);
  if (notices.length + rows.length === 0) return null;
  return (
    <details class="note" open={isOpen}>
      <summary>How the file was read</summary>
      <ul>
        {notices.map((notice) => (
          <li>{notice}</li>
        ))}
      </ul>
      {rows.length > 0 && (
        <table class="list">
          <tr>
            {columns.map(({ title }) => (
              <th>{title}</th>
            ))}
          </tr>
          {rows.map((cells) => (
            <tr>
              {cells.map((cell) => (
                <td>{cell}</td>
              ))}
            </tr>
          ))}
        </table>
      )}
    </details>
  );
}
