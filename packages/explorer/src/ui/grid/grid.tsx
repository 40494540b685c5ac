// A table that scrolls as one, under fixed headings. Only the part around the view is in the page.
import { grouped, printable } from '@hassekit/set/internal';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { useIsOnPaper } from '../use-paper.js';
import { CROSS, type Sheet, widthFor } from './sheet.js';

/** A row of the sheet and a column. The headings are at -1. */
export interface Cell {
  readonly row: number;
  readonly column: number;
}

interface Props {
  readonly sheet: Sheet;
  /** The rows to show, if not all. */
  readonly rows: readonly number[] | undefined;
  readonly marked: {
    readonly rows: ReadonlySet<string>;
    readonly columns: ReadonlySet<string>;
    readonly failing: ReadonlySet<string>;
  };
  /** The heading that is being edited, which is scrolled into view. */
  readonly heading: Cell | undefined;
  onHeading(cell: Cell): void;
  onCells(cell: Cell, cells: (string | boolean)[][]): void;
}

const ROW_HEIGHT = 24;
/** How many rows are on paper, how many columns are in the page, and how many of each lie before the view. */
const WINDOW = { printedRows: 56, columns: 32, margin: 5 };
/** At least this much of the browser's height, in pixels, is not the table's. */
const AROUND = 200;
/** A table of this many cells is in the page whole. */
const MOST_WHOLE = 2000;
/** The width of a printed page, in pixels. */
const PRINTED_WIDTH = 680;
const STEPS: Record<string, [down: number, right: number]> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  PageUp: [-15, 0],
  PageDown: [15, 0],
};

const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));
const windowAt = (first: number, count: number, size: number): number[] => {
  const start = clamp(first - WINDOW.margin, 0, Math.max(0, count - size));
  return Array.from({ length: Math.min(size, count) }, (_, i) => start + i);
};

export function Grid({ sheet, rows, marked, heading, onHeading, onCells }: Props): VNode {
  const { columns } = sheet;
  const box = useRef<HTMLDivElement>(null);
  const [scroll, setScroll] = useState({ row: 0, column: 0 });
  /** The cell with the focus, by its place among the rows that are shown. */
  const [active, setActive] = useState<Cell & { isMoved?: boolean }>({ row: 0, column: 0 });
  const [typed, setTyped] = useState<string>();
  const rowCount = rows?.length ?? sheet.rows.size;
  const rowAt = (place: number): number => (place < 0 ? place : (rows?.[place] ?? place));
  const { lefts, nameWidth, headHeight } = useMemo(() => measuresOf(sheet), [sheet]);
  const isWhole = rowCount * columns.length <= MOST_WHOLE;
  const windowRows = useIsOnPaper()
    ? WINDOW.printedRows
    : Math.ceil(Math.max(innerHeight - AROUND, AROUND) / ROW_HEIGHT) + 2 * WINDOW.margin;
  const places = windowAt(scroll.row, rowCount, isWhole ? rowCount : windowRows);
  const shownColumns = windowAt(
    scroll.column,
    columns.length,
    isWhole ? columns.length : WINDOW.columns,
  );

  const reveal = ({ row, column }: Cell): void => {
    const element = box.current as HTMLDivElement;
    const { clientHeight, clientWidth } = element;
    if (row >= 0)
      element.scrollTop = clamp(
        element.scrollTop,
        (row + 1) * ROW_HEIGHT + headHeight - clientHeight,
        row * ROW_HEIGHT,
      );
    if (column >= 0)
      element.scrollLeft = clamp(
        element.scrollLeft,
        lefts[column + 1] + nameWidth - clientWidth,
        lefts[column],
      );
  };
  useLayoutEffect(() => {
    if (heading && !rows) reveal(heading);
  }, [heading, sheet]);
  useLayoutEffect(() => {
    if (active.isMoved)
      box.current
        ?.querySelector<HTMLElement>(typed === undefined ? '[tabindex="0"]' : 'input')
        ?.focus({ preventScroll: true });
  }, [active, typed === undefined]);

  const moveTo = (row: number, column: number): void => {
    const cell = {
      row: clamp(row, -1, rowCount - 1),
      column: clamp(column, -1, columns.length - 1),
      isMoved: true,
    };
    reveal(cell);
    setActive(cell);
  };
  const write = ({ row, column }: Cell, cells: (string | boolean)[][]): void =>
    onCells({ row: rowAt(row), column }, cells);
  const activate = (cell: Cell, text?: string): void => {
    const { row, column } = cell;
    setActive({ row, column, isMoved: row >= 0 && column >= 0 });
    if (!sheet.isEditable || (row < 0 && column < 0)) return;
    if (row < 0 || column < 0) onHeading({ row: rowAt(row), column });
    else if (columns[column].isMarks) write(cell, [[sheet.cellAt(rowAt(row), column) !== CROSS]]);
    else setTyped(text ?? sheet.cellAt(rowAt(row), column));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    if (typed !== undefined || event.ctrlKey || event.metaKey) return;
    const isInside = active.row >= 0 && active.column >= 0 && sheet.isEditable;
    if (STEPS[key]) moveTo(active.row + STEPS[key][0], active.column + STEPS[key][1]);
    else if (key === 'Enter' || key === ' ') activate(active);
    else if (isInside && (key === 'Delete' || key === 'Backspace'))
      write(active, [[columns[active.column].isMarks ? false : '']]);
    else if (isInside && key.length === 1 && (!columns[active.column].isMarks || key === 'x'))
      activate(active, key);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  const onPaste = (event: ClipboardEvent): void => {
    if (typed !== undefined || !sheet.isEditable || rows || active.row < 0 || active.column < 0)
      return;
    event.preventDefault();
    const lines = (event.clipboardData?.getData('text') ?? '').replace(/\r?\n$/, '').split(/\r?\n/);
    write(
      active,
      lines.map((line) => line.split('\t')),
    );
  };
  const finish = (text: string | undefined, down: number): void => {
    setTyped(undefined);
    if (text !== undefined && text !== sheet.cellAt(rowAt(active.row), active.column))
      write(active, [[text]]);
    if (down >= 0) moveTo(active.row + down, active.column);
    else setActive({ ...active, isMoved: false });
  };

  const isActive = (row: number, column: number): boolean =>
    row === active.row && column === active.column;
  const eventsOf = (row: number, column: number): { tabIndex: number; onClick(): void } => ({
    tabIndex: isActive(row, column) ? 0 : -1,
    onClick: () => (typed === undefined || !isActive(row, column)) && activate({ row, column }),
  });
  const [before, after] = [
    lefts[shownColumns[0] ?? 0],
    lefts[columns.length] - lefts[(shownColumns.at(-1) ?? -1) + 1],
  ];
  const spacer = (height: number): VNode | false =>
    height > 0 && <tr class="spacer" aria-hidden="true" style={{ height }} />;
  const isPart = places.length < rowCount || shownColumns.length < columns.length;
  return (
    <>
      {isPart && (
        <p class="note paper">
          The table is too large to print. These are {grouped(places.length)} of its{' '}
          {grouped(rowCount)} rows, and {grouped(shownColumns.length)} of its{' '}
          {grouped(columns.length)} columns.
        </p>
      )}
      <div
        class="scroll"
        ref={box}
        onScroll={({ currentTarget: { scrollTop, scrollLeft } }) =>
          setScroll({
            row: Math.floor(scrollTop / ROW_HEIGHT),
            column: lefts.findLastIndex((left) => left <= scrollLeft),
          })
        }
      >
        <table
          class="crosses"
          style={`--width: ${nameWidth + lefts[columns.length]}px; --shown: ${nameWidth + lefts[columns.length] - before - after}px; --print-zoom: ${Math.min(1, PRINTED_WIDTH / (nameWidth + lefts[columns.length] - before - after)).toFixed(2)}`}
          aria-rowcount={rowCount + 1}
          onKeyDown={onKeyDown}
          onPaste={onPaste}
        >
          <thead>
            <tr style={{ height: headHeight }}>
              <td class="corner" style={{ width: nameWidth }} {...eventsOf(-1, -1)} />
              {before > 0 && <td class="spacer" style={{ width: before }} />}
              {shownColumns.map((column) => {
                const { name, isMarks, width } = columns[column];
                const classes = [isMarks && 'upright', marked.columns.has(name) && 'marked'];
                return (
                  <th
                    key={column}
                    scope="col"
                    title={name}
                    style={{ width }}
                    class={classes.filter(Boolean).join(' ')}
                    {...eventsOf(-1, column)}
                  >
                    <span style={{ maxHeight: headHeight - 8 }}>{printable(name)}</span>
                  </th>
                );
              })}
              {after > 0 && <td class="spacer" style={{ width: after }} />}
            </tr>
          </thead>
          <tbody>
            {spacer((places[0] ?? 0) * ROW_HEIGHT)}
            {places.map((place) => {
              const name = sheet.rows.at(rowAt(place)) as string;
              const isMarked = marked.rows.has(name);
              return (
                <tr key={place} aria-rowindex={place + 2}>
                  <th
                    scope="row"
                    title={name}
                    class={isMarked ? 'marked' : marked.failing.has(name) ? 'failing' : undefined}
                    {...eventsOf(place, -1)}
                  >
                    {printable(name)}
                  </th>
                  {before > 0 && <td class="spacer" />}
                  {shownColumns.map((column) => {
                    const text = sheet.cellAt(rowAt(place), column);
                    const isBox = sheet.isEditable && columns[column].isMarks;
                    return (
                      <td
                        key={column}
                        role={isBox ? 'checkbox' : undefined}
                        aria-checked={isBox ? text === CROSS : undefined}
                        class={
                          isMarked && marked.columns.has(columns[column].name)
                            ? 'marked'
                            : undefined
                        }
                        {...eventsOf(place, column)}
                      >
                        {typed !== undefined && isActive(place, column) ? (
                          <CellEditor first={typed} onFinish={finish} />
                        ) : (
                          printable(text)
                        )}
                      </td>
                    );
                  })}
                  {after > 0 && <td class="spacer" />}
                </tr>
              );
            })}
            {spacer((rowCount - 1 - (places.at(-1) ?? -1)) * ROW_HEIGHT)}
          </tbody>
        </table>
      </div>
    </>
  );
}

function measuresOf({ rows, columns }: Sheet): {
  lefts: number[];
  nameWidth: number;
  headHeight: number;
} {
  const lefts = [0];
  for (const { width } of columns) lefts.push(lefts[lefts.length - 1] + width);
  const upright = columns.filter(({ isMarks }) => isMarks).map(({ name }) => name);
  return {
    lefts,
    nameWidth: Math.max(widthFor(rows, 90, 170), widthFor([rows.at(-1) ?? ''], 0, 170)),
    headHeight: upright.length > 0 ? widthFor(upright, 90, 150) : 28,
  };
}

/** `onFinish` gets the text, unless it is given up; and how far down to move, or -1 if the focus has gone elsewhere. */
function CellEditor({
  first,
  onFinish,
}: {
  first: string;
  onFinish(text: string | undefined, down: number): void;
}): VNode {
  const isDone = useRef(false);
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => void ((input.current as HTMLInputElement).value = first), []);
  const finish = (text: string | undefined, down: number): void => {
    if (!isDone.current) onFinish(text, down);
    isDone.current = true;
  };
  return (
    <input
      ref={input}
      type="text"
      aria-label="The cell"
      onBlur={({ currentTarget }) => finish(currentTarget.value, -1)}
      onKeyDown={(event) => {
        event.stopPropagation();
        if (event.key === 'Enter') finish(event.currentTarget.value, 1);
        if (event.key === 'Escape') finish(undefined, 0);
      }}
    />
  );
}
