import type { Study } from '@hassekit/analysis';
import { DATA } from '@hassekit/analysis/internal';
import type { TableEdit } from '@hassekit/io/internal';
import type { Point } from '@hassekit/render';
import { useRef, useState } from 'preact/hooks';
import { adjusted, withEdit } from '../model/changes.js';
import type { Refusal, Source } from '../model/opening.js';
import { moved, pinned, placementsOf } from '../model/places.js';
import { type Pins, type Request, type Settings, unpacked, type Work } from '../model/state.js';
import type { Engine, Handle } from './platform.js';

export interface Session {
  readonly work: Work | undefined;
  /** The table and the settings as the user has left them, which a running search has yet to show. */
  readonly wanted: Request | undefined;
  /** While a search runs, how much it has found. */
  readonly progress: number | undefined;
  readonly error: string | undefined;
  readonly refusal: Refusal | undefined;
  /** Changes whenever other work is opened. */
  readonly opening: number;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** `isFile` is false for a table that the user has no file of. */
  open(source: Source | Promise<Source>, isFile?: boolean): void;
  resume(request: Request): void;
  adjust(changes: Partial<Settings>): void;
  /** Makes other choices about the same table. */
  choose(change: (study: Study) => Study, changes?: Partial<Settings>): void;
  edit(edit: TableEdit): void;
  move(handle: Handle, to: Point): void;
  redraw(): void;
  undo(): void;
  redo(): void;
  /** Shows that the user waits for `task`, and its failure. */
  wait(task: (onProgress: (found: number) => void) => Promise<unknown>): void;
  cancel(): void;
  dismiss(): void;
}

const MOST_UNDONE = 100;
/** The settings that add to a picture, or leave it alone, so that its nodes should stay. */
const GENTLE: readonly string[] = ['guests', 'accepted'];

/** The work, with its history. It changes only when a search succeeds, so a failure loses nothing. */
export function useWork(first: Work | undefined, engine: Engine | undefined): Session {
  const [history, setHistory] = useState({ past: [] as Work[], work: first, future: [] as Work[] });
  const [pending, setPending] = useState<Request>();
  const [progress, setProgress] = useState<number>();
  const [trouble, setTrouble] = useState<{ error?: string; refusal?: Refusal }>({});
  const [opening, setOpening] = useState(0);
  /** What the last change was, so that one drag or one slide is one step to undo. */
  const lastChange = useRef('');
  const lastTask = useRef(0);
  const { past, work, future } = history;
  // Two changes may come before the page is drawn again, and the second must build on the first.
  const latest = useRef<Request | undefined>(undefined);
  latest.current = pending ?? work;

  const record = (change: string, next: (work: Work) => Work): void => {
    const isSameStep = change !== '' && change === lastChange.current;
    lastChange.current = change;
    setHistory((h) => ({
      past: h.work && !isSameStep ? [...h.past.slice(1 - MOST_UNDONE), h.work] : h.past,
      work: next(h.work as Work),
      future: [],
    }));
  };
  const wait: Session['wait'] = (task) => {
    const own = ++lastTask.current;
    setTrouble({});
    setProgress(0);
    void task((found) => own === lastTask.current && setProgress(found))
      .catch((cause: Error) => setTrouble({ error: cause.message }))
      .finally(() => own === lastTask.current && setProgress(undefined));
  };
  const show = async (
    next: Request,
    onProgress: (found: number) => void,
    kept?: Pins,
    change = '',
  ): Promise<void> => {
    const { study, settings, pins } = next;
    try {
      const answer = await engine?.ask('view', study, { settings, pins, kept }, onProgress);
      if (!answer) return;
      record(change, () => ({
        ...next,
        ...answer,
        pins: pins[answer.picture.key] ? pinned(pins, answer.picture) : pins,
      }));
    } finally {
      setPending((now) => (now === next ? undefined : now));
    }
  };
  /** Shows what `make` makes of the latest request. With `keeps`, the nodes that are drawn stay where they are. */
  const change = (make: (request: Request) => Request, keeps: boolean, step?: string): void =>
    wait(async (onProgress) => {
      if (!latest.current) return;
      const next = make(latest.current);
      // A table that cannot be scaled fails here, before any part of the page shows it.
      if (!next.settings.order) void next.study[DATA];
      setPending((latest.current = next));
      const kept = keeps && work ? { [work.picture.key]: placementsOf(work.picture) } : undefined;
      await show(next, onProgress, kept, step);
    });
  const start = async (request: Request, onProgress: (found: number) => void): Promise<void> => {
    setPending(undefined);
    await show(request, onProgress);
    setOpening((count) => count + 1);
  };
  const cancel = (): void => {
    engine?.cancel();
    setPending(undefined);
  };
  const travel = (next: typeof history): void => {
    cancel();
    lastChange.current = '';
    if (next.work) setHistory(next);
  };

  return {
    ...{ error: undefined, refusal: undefined, ...trouble },
    work,
    wanted: pending ?? work,
    progress,
    opening,
    canUndo: past.length > 0,
    canRedo: future.length > 0,
    wait,
    cancel,
    dismiss: () => setTrouble({}),
    open: (source, isFile = true) =>
      wait(async (onProgress) => {
        const result = await engine?.open(await source);
        if (!result) return;
        if ('refusal' in result) return setTrouble(result);
        const request = unpacked(result.request);
        await start(
          { ...request, origin: request.origin && { ...request.origin, isFile, isEdited: false } },
          onProgress,
        );
      }),
    resume: (request) => wait((onProgress) => start(request, onProgress)),
    adjust(changes) {
      const names = Object.keys(changes);
      const isSlide = 'minSupport' in changes || 'minStability' in changes;
      change(
        (request) => adjusted(request, changes),
        names.every((name) => GENTLE.includes(name)),
        isSlide ? names.join() : '',
      );
    },
    choose: (make, changes) =>
      change((request) => {
        const settings = { ...request.settings, focus: undefined, guests: undefined, ...changes };
        return { ...request, study: make(request.study), settings };
      }, false),
    edit: (edit) => change((request) => withEdit(request, edit), true),
    move: ({ node, side }, to) =>
      record(`move ${node} ${side}`, (now) => {
        const picture = moved(now.picture, node, side, to);
        return { ...now, picture, pins: pinned(now.pins, picture) };
      }),
    redraw: () =>
      change(
        (request) => ({
          ...request,
          settings: { ...request.settings, guests: undefined },
          pins: { ...request.pins, [work?.picture.key ?? '']: undefined },
        }),
        false,
      ),
    undo: () =>
      travel({ past: past.slice(0, -1), work: past.at(-1), future: [work as Work, ...future] }),
    redo: () => travel({ past: [...past, work as Work], work: future[0], future: future.slice(1) }),
  };
}
