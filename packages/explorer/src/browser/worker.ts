import type { Progress } from '@hassekit/set';
import { Analysis } from '../model/analysis.js';
import { pictureOf } from '../model/picture.js';
import { contextFor, type Findings, type Picture, type Request } from '../model/state.js';

/** A request has no table if that is the one of the request before. */
export type Question = Omit<Request, 'table'> & Partial<Pick<Request, 'table'>>;
export type Answer =
  { progress: Progress } | { error: string } | { findings: Findings; picture: Picture };

export function serve(): void {
  const answer = (message: Answer): void => postMessage(message);
  let known: { analysis: Analysis; findings: Findings };
  let lastReport = 0;
  const onProgress = (progress: Progress): void => {
    if (Date.now() - lastReport < 100) return;
    lastReport = Date.now();
    answer({ progress });
  };
  addEventListener(
    'message',
    ({ data: { table, floor, settings, pins } }: MessageEvent<Question>) => {
      try {
        if (table) {
          const analysis = new Analysis(contextFor(table), floor, { onProgress });
          known = { analysis, findings: analysis.findings() };
        }
        answer({ findings: known.findings, picture: pictureOf(known.analysis, settings, pins) });
      } catch (error) {
        answer({ error: (error as Error).message });
      }
    },
  );
}
