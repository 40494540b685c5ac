import type { Progress } from '@hassekit/set';
import { Analyst } from '../model/analyst.js';
import { opened, type Source } from '../model/opening.js';
import { type Kind, QUESTIONS } from '../model/questions.js';
import { studyIn } from '../model/state.js';

export interface Message {
  readonly kind: Kind | 'open';
  readonly asked: unknown;
  /** The stored study, unless it is that of the message before. */
  readonly document?: string;
}

export type Reply = { progress: Progress } | { error: string } | { answer: unknown };

const MILLISECONDS_PER_REPORT = 100;

export function serve(): void {
  const reply = (message: Reply): void => postMessage(message);
  let analyst: Analyst;
  let lastReport = 0;
  const onProgress = (progress: Progress): void => {
    if (Date.now() - lastReport < MILLISECONDS_PER_REPORT) return;
    lastReport = Date.now();
    reply({ progress });
  };
  addEventListener(
    'message',
    async ({ data: { kind, asked, document } }: MessageEvent<Message>) => {
      try {
        if (document) analyst = new Analyst(studyIn(document), { onProgress });
        reply({
          answer:
            kind === 'open'
              ? await opened(asked as Source)
              : QUESTIONS[kind](analyst, asked as never),
        });
      } catch (error) {
        reply({ error: (error as Error).message });
      }
    },
  );
}
