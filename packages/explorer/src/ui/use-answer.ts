import type { Study } from '@hassekit/analysis';
import { useEffect, useState } from 'preact/hooks';
import type { Answered, Asked, Kind } from '../model/questions.js';
import type { Engine } from './platform.js';

export interface Answering<A> {
  /** The last answer, which stays while the next is pending. */
  readonly answer?: A;
  readonly error?: string;
  readonly isPending: boolean;
}

/** A pause, so that not each key that is typed starts a search. */
const MILLISECONDS_BEFORE_ASKING = 120;

/** A worker's answer, which follows the study and the question. With no question there is none. */
export function useAnswer<K extends Kind>(
  engine: Engine | undefined,
  kind: K,
  study: Study | undefined,
  asked: Asked<K> | undefined,
): Answering<Answered<K>> {
  const key = JSON.stringify(asked);
  const [known, setKnown] = useState<{
    study?: Study;
    key?: string;
    answer?: Answered<K>;
    error?: string;
  }>({});
  useEffect(() => {
    if (!engine || !study || asked === undefined) return undefined;
    const timer = setTimeout(() => {
      engine.ask(kind, study, asked).then(
        (answer) => answer && setKnown({ study, key, answer }),
        (cause: Error) => setKnown({ study, key, error: cause.message }),
      );
    }, MILLISECONDS_BEFORE_ASKING);
    return () => clearTimeout(timer);
  }, [study, key]);
  if (asked === undefined) return { isPending: false };
  return {
    answer: known.answer,
    error: known.error,
    isPending: known.study !== study || known.key !== key,
  };
}
