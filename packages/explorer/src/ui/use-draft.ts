import { useEffect, useRef, useState } from 'preact/hooks';
import { type Desk, packed, type Request, unpacked } from '../model/state.js';
import type { Draft, Drafts } from './platform.js';
import type { Session } from './use-work.js';

export interface Keeping {
  /** The drafts of earlier visits. */
  readonly offered: readonly Draft[];
  readonly state: 'kept' | 'pending' | 'failed';
  restore(draft: Draft): void;
  discard(draft: Draft): void;
  /** Hides the offer, and leaves the drafts for another visit. */
  putOff(): void;
}

const MILLISECONDS_BEFORE_SAVING = 250;

/** Keeps the work as a draft from its first change on. While it is not kept, closing the page needs a confirmation. */
export function useDraft(
  drafts: Drafts | undefined,
  { wanted, opening, resume }: Session,
  desk: Desk,
  setDesk: (desk: Desk) => void,
): Keeping {
  const [offered, setOffered] = useState<readonly Draft[]>([]);
  const [outcome, setOutcome] = useState<{
    request?: Request;
    query?: Desk['query'];
    hasFailed?: boolean;
  }>({ request: wanted, query: desk.query });
  const first = useRef(wanted);
  /** The id of the draft for each opening. One that is restored goes on under its own. */
  const ids = useRef(new Map<number, string>());
  /** A draft that holds only a file as it was opened. The next opening takes its place. */
  const spare = useRef<string | undefined>(undefined);
  const isChanged = wanted !== first.current || desk.query !== undefined;
  const isKept = !isChanged || (outcome.request === wanted && outcome.query === desk.query);
  const state = outcome.hasFailed && isChanged ? 'failed' : isKept ? 'kept' : 'pending';

  useEffect(() => {
    // Where drafts cannot be listed, they cannot be saved either, and that is where the user is told.
    drafts?.list().then(setOffered, () => undefined);
  }, []);
  useEffect(() => {
    if (!drafts || !wanted || !isChanged) return undefined;
    const timer = setTimeout(() => {
      const known = ids.current.get(opening);
      const id = known ?? spare.current ?? `${Date.now()} ${Math.random()}`;
      ids.current.set(opening, id);
      spare.current = !known && !wanted.origin?.isEdited && opening > 0 ? id : undefined;
      drafts.save({ id, time: Date.now(), request: packed(wanted), desk }).then(
        () => setOutcome({ request: wanted, query: desk.query }),
        () => setOutcome({ hasFailed: true }),
      );
    }, MILLISECONDS_BEFORE_SAVING);
    return () => clearTimeout(timer);
  }, [wanted, desk, opening]);
  useEffect(() => {
    if (!drafts || state === 'kept') return undefined;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [state]);

  return {
    offered,
    state,
    restore(draft) {
      ids.current.set(opening + 1, draft.id);
      setOffered([]);
      setDesk(draft.desk);
      resume(unpacked(draft.request));
    },
    discard(draft) {
      setOffered(offered.filter((other) => other !== draft));
      void drafts?.discard(draft.id);
    },
    putOff: () => setOffered([]),
  };
}
