// How the file was read, with a control for each choice that the reader made.
import { LOGICS } from '@hassekit/analysis/internal';
import { FORMATS, INPUT_FORMATS } from '@hassekit/io/internal';
import { scalingTable } from '@hassekit/render/internal';
import type { VNode } from 'preact';
import type { Origin, ReadingChoices, Source } from '../../model/opening.js';
import type { Work } from '../../model/state.js';
import { forPage } from '../../model/wording.js';
import { Chooser, named, Tick } from '../controls.js';
import type { Session } from '../use-work.js';

const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'windows-1253',
  'windows-1254',
  'windows-1255',
  'windows-1256',
  'windows-1257',
  'macintosh',
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
];
const DELIMITERS = Object.entries({
  ',': 'a comma',
  ';': 'a semicolon',
  '\t': 'a tab',
  '|': 'a bar',
  ' ': 'spaces',
});
const AUTOMATIC = [undefined, 'automatic'] as const;
const MOST_HEADINGS = 200;

export function ReadingControls({
  origin,
  onOpen,
}: {
  origin: Origin;
  onOpen(source: Source, isFile: boolean): void;
}): VNode {
  const { reading, sheetNames, firstRow } = origin;
  const set = (changes: ReadingChoices): void =>
    onOpen({ ...origin, reading: { ...reading, ...changes } }, origin.isFile !== false);
  const headings = (firstRow ?? [])
    .slice(0, MOST_HEADINGS)
    .map((cell, i): [string, string] => [cell || String(i + 1), cell || `column ${i + 1}`]);
  const formats = INPUT_FORMATS.filter((name) => name !== 'implications').map(
    (name) => [name, `${name}: ${forPage(FORMATS[name].summary)}`] as const,
  );
  const [group, ...groups] = reading.groupBy ?? [];
  return (
    <div class="controls live">
      {sheetNames && (
        <Chooser
          label="Sheet"
          value={reading.sheet}
          options={[AUTOMATIC, ...named(sheetNames)]}
          onChoose={(sheet) => onOpen({ ...origin, reading: { sheet } }, true)}
        />
      )}
      <Chooser<string | undefined>
        label="Read as"
        value={reading.isOrder ? 'order' : reading.format}
        options={[
          AUTOMATIC,
          ...formats,
          ['order', 'order: a lower and an upper element on each line'],
        ]}
        onChoose={(name) =>
          set({
            isOrder: name === 'order',
            format: INPUT_FORMATS.find((format) => format === name),
          })
        }
      />
      {!sheetNames && (
        <Chooser
          label="Encoding"
          value={reading.encoding}
          options={[AUTOMATIC, ...named(ENCODINGS)]}
          onChoose={(encoding) => set({ encoding })}
        />
      )}
      {!sheetNames && (
        <Chooser
          label="Between cells"
          value={reading.delimiter}
          options={[AUTOMATIC, ...DELIMITERS]}
          onChoose={(delimiter) => set({ delimiter })}
        />
      )}
      <Chooser
        label="First row"
        value={reading.header}
        options={[AUTOMATIC, [true, 'is headings'], [false, 'is data']]}
        onChoose={(header) => set({ header })}
      />
      {reading.isOrder && (
        <Tick
          label="Merge cycles"
          isChecked={reading.mergeCycles ?? false}
          onChange={(mergeCycles) => set({ mergeCycles })}
        />
      )}
      {firstRow && !reading.isOrder && (
        <>
          <Chooser<ReadingChoices['names']>
            label="Row names"
            value={reading.names}
            options={[AUTOMATIC, [0, 'none'], ...headings]}
            onChoose={(names) => set({ names })}
          />
          <Chooser<ReadingChoices['dateOrder']>
            label="Dates"
            value={reading.dateOrder}
            options={[AUTOMATIC, ['dmy', 'day first'], ['mdy', 'month first']]}
            onChoose={(dateOrder) => set({ dateOrder })}
          />
          <span class="soft">If each line is one item of a basket:</span>
          <Chooser<string | undefined>
            label="Basket"
            value={group}
            options={[AUTOMATIC, ...headings]}
            onChoose={(name) => set({ groupBy: name === undefined ? name : [name, ...groups] })}
          />
          {group !== undefined && (
            <Chooser<string | undefined>
              label="Basket also by"
              value={groups[0]}
              options={[[undefined, 'nothing'], ...headings]}
              onChoose={(name) => set({ groupBy: name === undefined ? [group] : [group, name] })}
            />
          )}
          <Chooser<ReadingChoices['items']>
            label="Item"
            value={reading.items}
            options={[AUTOMATIC, ...headings]}
            onChoose={(items) => set({ items })}
          />
        </>
      )}
    </div>
  );
}

const CONJUNCTIONS: Readonly<Record<string, string>> = {
  godel: 'the lesser',
  lukasiewicz: 'the sum less 1',
  product: 'the product',
};

/** Whether the cells are degrees, and by which logic. */
export function LogicChooser({
  label,
  work,
  session,
}: {
  label: string;
  work: Work;
  session: Session;
}): VNode {
  const { logic } = work.study.choices;
  return (
    <Chooser<typeof logic>
      label={label}
      value={logic}
      options={[
        [undefined, 'are marks and values'],
        ...LOGICS.map(
          (name) => [name, `are degrees; “and” is ${CONJUNCTIONS[name]} (${name})`] as const,
        ),
      ]}
      onChoose={(name) =>
        session.choose((now) => now.with({ logic: name, scales: undefined, target: undefined }), {
          view: undefined,
          nest: undefined,
        })
      }
    />
  );
}

/** The choices about the cells that are the study's, and so need no file. */
function CellControls({ work, session }: { work: Work; session: Session }): VNode {
  const { logic, oneSided = false, twoSided = false, precision = 1 } = work.study.choices;
  const choose = (changes: Parameters<typeof work.study.with>[0]): void =>
    session.choose((now) => now.with(changes), { view: undefined, nest: undefined });
  return (
    <div class="controls cells live">
      <LogicChooser label="Cells" work={work} session={session} />
      {logic === 'product' && (
        <Chooser
          label="Decimal places"
          value={precision}
          options={[1, 2].map((places) => [places, String(places)])}
          onChoose={(places) => choose({ precision: places })}
        />
      )}
      {logic && (
        <Tick
          label="Crisp extents"
          isChecked={oneSided}
          onChange={(isSet) => choose({ oneSided: isSet || undefined })}
        />
      )}
      {logic && (
        <span class="soft">
          With crisp extents, an object is in a concept wholly or not at all.
        </span>
      )}
      <Tick
        label="Add the opposite of each mark and cut"
        isChecked={twoSided}
        onChange={(isSet) => choose({ twoSided: isSet || undefined })}
      />
    </div>
  );
}

export function Reading({
  work,
  session,
  isOpen,
}: {
  work: Work;
  session: Session;
  isOpen: boolean;
}): VNode {
  const { notices, origin, settings, study } = work;
  const { columns, rows } = scalingTable(settings.order ? [] : study.scaling);
  const sheets = origin?.sheetNames ?? [];
  return (
    <details
      class={notices.length + rows.length > 0 ? 'reading' : 'reading live'}
      open={isOpen || sheets.length > 1 || Object.keys(origin?.reading ?? {}).length > 0}
    >
      <summary>How the file was read</summary>
      <ul>
        {notices.map((notice) => (
          <li>{forPage(notice)}</li>
        ))}
      </ul>
      {origin ? (
        <ReadingControls origin={origin} onOpen={session.open} />
      ) : (
        <p class="soft live">To read the file in another way, open it here.</p>
      )}
      {origin?.isEdited && (
        <p class="soft live">
          These read the file afresh, without your edits. Undo brings those back.
        </p>
      )}
      {!settings.order && <CellControls work={work} session={session} />}
      {rows.length > 0 && (
        <table class="list paper">
          <tr>
            {columns.map(({ title }) => (
              <th>{title}</th>
            ))}
          </tr>
          {rows.map((cells) => (
            <tr>
              {cells.map((cell) => (
                <td>{forPage(cell)}</td>
              ))}
            </tr>
          ))}
        </table>
      )}
    </details>
  );
}
