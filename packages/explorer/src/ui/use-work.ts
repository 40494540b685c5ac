import { DATA, toggled } from '@hassekit/analysis/internal';
import { useRef, useState } from 'preact/hooks';
import { type Answer, pinsOf, type Request, type Settings, type Work } from '../model/state.js';

/** Where the searching is done. */
export interface Engine {
  /** Ends any run before it. Gives undefined if it is itself ended. */
  run(request: Request, onProgress: (found: number) => void): Promise<Answer | undefined>;
  cancel(): void;
}

export interface Session {
  readonly work: Work | undefined;
  /** The table and the settings as the user has left them, which a running search has yet to show. */
  readonly wanted: Request | undefined;
  /** While a search runs, how much it has found. */
  readonly progress: number | undefined;
  readonly error: string | undefined;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  open(opened: Promise<Request>): void;
  adjust(changes: Partial<Settings>): void;
  toggle(object: string, attribute: string): void;
  move(node: number, x: number, y: number): void;
  undo(): void;
  redo(): void;
  cancel(): void;
  fail(error: unknown): void;
}

/** A node stays this far below the nodes above it. */
const LEAST_RISE = 16;

/** The work, with its history. It changes only when a search succeeds, so a failure loses nothing. */
export function useWork(first: Work | undefined, engine: Engine | undefined): Session {
  const [history, setHistory] = useState({ past: [] as Work[], work: first, future: [] as Work[] });
  const [pending, setPending] = useState<{ wanted: Request; found: number }>();
  const [error, setError] = useState<string>();
  /** What the last change was, so that one drag or one slide is one step to undo. */
  const lastChange = useRef('');
  const { past, work, future } = history;
  const wanted = pending?.wanted ?? work;
  const fail = (cause: unknown): void => setError((cause as Error).message);

  const record = (change: string, next: (work: Work) => Work): void => {
    const isSameStep = change !== '' && change === lastChange.current;
    lastChange.current = change;
    setHistory((h) => ({
      past: h.work && !isSameStep ? [...h.past.slice(-99), h.work] : h.past,
      work: next(h.work as Work),
      future: [],
    }));
  };
  const run = async (next: Request, change = ''): Promise<void> => {
    setError(undefined);
    setPending({ wanted: next, found: 0 });
    try {
      const found = await engine?.run(next, (n) => setPending({ wanted: next, found: n }));
      if (!found) return;
      record(change, () => ({ ...next, ...found }));
    } catch (cause) {
      fail(cause);
    }
    setPending(undefined);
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
    work,
    wanted,
    progress: pending?.found,
    error,
    canUndo: past.length > 0,
    canRedo: future.length > 0,
    cancel,
    fail,
    open: (opened) => void opened.then((next) => run(next), fail),
    adjust(changes) {
      if (!wanted) return;
      const isSlide = 'minSupport' in changes || 'minStability' in changes;
      const { minSupport = Infinity } = changes;
      const study =
        minSupport < wanted.study[DATA].minSupport
          ? wanted.study.with({ minSupport })
          : wanted.study;
      void run(
        { ...wanted, study, settings: { ...wanted.settings, ...changes }, pins: [] },
        isSlide ? Object.keys(changes).join() : '',
      );
    },
    toggle(object, attribute) {
      const pins = work ? pinsOf(work.picture) : [];
      if (wanted) void run({ ...wanted, study: toggled(wanted.study, object, attribute), pins });
    },
    move: (node, x, y) =>
      record(`move ${node}`, (now) => {
        const { scene } = now.picture;
        const heights = (own: 0 | 1): number[] =>
          scene.edges
            .filter((edge) => edge[own] === node)
            .map((edge) => scene.nodes[edge[1 - own]].y);
        const [highest, lowest] = [
          Math.max(...heights(0)) + LEAST_RISE,
          Math.min(...heights(1)) - LEAST_RISE,
        ];
        const moved = {
          ...scene.nodes[node],
          x: Math.round(x),
          y:
            highest > lowest
              ? scene.nodes[node].y
              : Math.min(lowest, Math.max(highest, Math.round(y))),
        };
        return {
          ...now,
          picture: { ...now.picture, scene: { ...scene, nodes: scene.nodes.with(node, moved) } },
        };
      }),
    undo: () =>
      travel({ past: past.slice(0, -1), work: past.at(-1), future: [work as Work, ...future] }),
    redo: () => travel({ past: [...past, work as Work], work: future[0], future: future.slice(1) }),
  };
}
