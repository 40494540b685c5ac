import type { Highlight } from '@hassekit/render/internal';
import { grouped } from '@hassekit/set/internal';
import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Request, Work } from '../model/state.js';
import { CrossTable } from './cross-table.js';
import { Details } from './details.js';
import { Diagram, type Gestures, type GestureTargets } from './diagram.js';
import { ExplanationList, GroupList } from './insights.js';
import { Legend } from './legend.js';
import { ConceptList, RuleList } from './lists.js';
import { Reading } from './reading.js';
import { type Choice, choiceOf, selectionOf } from './selection.js';
import { Toolbar } from './toolbar.js';
import { type Engine, type Session, useWork } from './use-work.js';

interface Props {
  /** Undefined in the playground, until a file is opened. */
  readonly work?: Work;
  readonly isEmbedded?: boolean;
  readonly platform?: Platform;
}

/** What only a browser can do. Without it the page is drawn once, for print and for readers with no scripts. */
interface Platform {
  readonly engine: Engine;
  openFile(file: File): Promise<Request>;
  download(
    format: 'svg' | 'png' | 'tex' | 'json',
    work: Work,
    highlight: Highlight | undefined,
  ): Promise<void>;
  attachGestures(targets: GestureTargets): Gestures;
}

const TABS = {
  explanation: 'Explanation',
  groups: 'Groups',
  table: 'Cross table',
  concepts: 'Concepts',
  rules: 'Rules',
};
const EXPORTS = { svg: 'SVG', png: 'PNG', tex: 'TikZ', json: 'Study' } as const;

/** Dropping a file anywhere, and the keys that work on the whole page. */
function usePageEvents(
  session: Session,
  open: (file: File | undefined) => void,
  clear: () => void,
): void {
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    addEventListener('dragover', (event) => event.preventDefault(), { signal });
    addEventListener(
      'drop',
      (event) => {
        event.preventDefault();
        open(event.dataTransfer?.files[0]);
      },
      { signal },
    );
    addEventListener(
      'keydown',
      (event) => {
        if (event.key === 'Escape') clear();
        if ((event.target as Element).matches('input[type=search]')) return;
        if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === 'z')
          session[event.shiftKey ? 'redo' : 'undo']();
        else if (event.key === '/') document.getElementById('search')?.focus();
        else return;
        event.preventDefault();
      },
      { signal },
    );
    return () => controller.abort();
  });
}

export function App({ work: first, isEmbedded, platform }: Props): VNode {
  const session = useWork(first, platform?.engine);
  const { work, wanted, progress, error } = session;
  const [chosen, setChosen] = useState<{ choice: Choice; objects: unknown }>();
  const [chosenTab, setTab] = useState<keyof typeof TABS>();
  // A choice outlives an edit, but not a change of file. A rule does not outlive an edit either.
  const kept = chosen?.objects === work?.study.table.objects ? chosen?.choice : undefined;
  const focus = work?.settings.focus;
  const selection = useMemo(() => {
    const choice = kept ?? (focus && { attributes: focus });
    return (
      work &&
      choice &&
      selectionOf(work, {
        ...choice,
        rule:
          choice.rule &&
          work.findings.rules.find((r) => JSON.stringify(r) === JSON.stringify(choice.rule)),
      })
    );
  }, [work?.picture.concepts, kept]);
  const highlight = focus
    ? selection && { ...selection.highlight, lit: new Set(work.picture.concepts.keys()) }
    : selection?.highlight;
  const choose = (choice: Choice | undefined): void => {
    setChosen(choice && { choice, objects: work?.study.table.objects });
    if (choice && focus) session.adjust({ focus: choice.attributes });
  };
  const open = (file: File | undefined): void => {
    if (file && platform)
      session.open(
        platform
          .openFile(file)
          .catch((cause: Error) => Promise.reject(new Error(`${file.name}: ${cause.message}`))),
      );
  };
  usePageEvents(session, open, () => choose(undefined));

  const { explanation, groups } = work?.findings ?? {};
  const panels = work && {
    ...(explanation && { explanation: <ExplanationList {...explanation} /> }),
    ...(groups && { groups: <GroupList groups={groups} onChoose={choose} /> }),
    table: (
      <CrossTable
        study={wanted?.study ?? work.study}
        selection={selection}
        onToggle={session.toggle}
      />
    ),
    concepts: <ConceptList work={work} selection={selection} onChoose={choose} />,
    rules: <RuleList work={work} selection={selection} onChoose={choose} />,
  };
  const firstTab = explanation
    ? 'explanation'
    : work?.picture.note && groups?.items.length
      ? 'groups'
      : 'table';
  const tab = chosenTab && panels && chosenTab in panels ? chosenTab : firstTab;
  return (
    <div
      class={[platform ? 'page' : 'page static', isEmbedded && 'embedded']
        .filter(Boolean)
        .join(' ')}
      aria-busy={progress !== undefined}
    >
      <header>
        <div>
          <h1>{work?.title ?? 'hassekit'}</h1>
          <p class="summary soft">{work?.findings.summary}</p>
        </div>
        <div class="bar live">
          <label class="button">
            Open
            <input
              type="file"
              onChange={({ currentTarget }) => {
                open(currentTarget.files?.[0]);
                currentTarget.value = '';
              }}
            />
          </label>
          <button disabled={!session.canUndo} onClick={session.undo}>
            Undo
          </button>
          <button disabled={!session.canRedo} onClick={session.redo}>
            Redo
          </button>
          <span class="soft">Save as</span>
          {Object.entries(EXPORTS).map(([format, name]) => (
            <button
              disabled={!work}
              onClick={() =>
                work &&
                platform
                  ?.download(format as keyof typeof EXPORTS, work, highlight)
                  .catch(session.fail)
              }
            >
              {name}
            </button>
          ))}
        </div>
      </header>
      {error && (
        <p class="note error" role="alert">
          {error}
        </p>
      )}
      {progress !== undefined && (
        <p class="progress" role="status">
          Searching… {progress > 0 && `${grouped(progress)} found`}{' '}
          <button onClick={session.cancel}>Cancel</button>
        </p>
      )}
      {!work && (
        <p class="drop">
          Drop a table here, or choose Open. It may be CSV, xlsx, cxt or any other format that
          hassekit reads. The file stays on your computer.
        </p>
      )}
      {work && panels && (
        <main>
          <section id="diagram" aria-label="Diagram">
            <Toolbar
              work={work}
              settings={wanted?.settings ?? work.settings}
              adjust={session.adjust}
              onChoose={choose}
            />
            {work.picture.note && <p class="note">{work.picture.note}</p>}
            <Diagram
              picture={work.picture}
              highlight={highlight}
              frame={work.settings}
              attachGestures={platform?.attachGestures}
              onChoose={(node) =>
                choose(node === undefined ? node : choiceOf(work.picture.concepts[node]))
              }
              onMove={session.move}
            />
            <Legend picture={work.picture} />
          </section>
          <div class="side">
            <Details
              work={work}
              selection={selection}
              onFocus={(intent) => {
                setChosen(undefined);
                session.adjust({ focus: intent });
              }}
            />
            <div class="tabs live" role="tablist">
              {Object.entries(TABS)
                .filter(([id]) => id in panels)
                .map(([id, title]) => (
                  <button
                    role="tab"
                    aria-selected={id === tab}
                    onClick={() => setTab(id as typeof tab)}
                  >
                    {title}
                  </button>
                ))}
            </div>
            {Object.entries(panels).map(([id, panel]) => (
              <section id={id} role="tabpanel" class={id === tab ? 'panel current' : 'panel'}>
                <h2>{TABS[id as typeof tab]}</h2>
                {panel}
              </section>
            ))}
            <Reading work={work} isOpen={!platform} />
          </div>
        </main>
      )}
    </div>
  );
}
