import type { Placement, Study } from '@hassekit/analysis';
import { DATA, Overview, studyOfFields } from '@hassekit/analysis/internal';
import type { Progress } from '@hassekit/set';
import { findingsOf, type PageFindings } from '../model/findings.js';
import { pictureOf } from '../model/picture.js';
import type { Answer, Settings } from '../model/state.js';

export interface Question {
  /** The stored study, unless it is that of the question before. */
  readonly document?: string;
  readonly settings: Settings;
  readonly pins?: readonly Placement[];
}

export type Reply = { progress: Progress } | { error: string } | Answer;

export function serve(): void {
  const reply = (message: Reply): void => postMessage(message);
  let known: { study: Study; overview: Overview; findings: PageFindings };
  let lastReport = 0;
  const onProgress = (progress: Progress): void => {
    if (Date.now() - lastReport < 100) return;
    lastReport = Date.now();
    reply({ progress });
  };
  addEventListener('message', ({ data: { document, settings, pins } }: MessageEvent<Question>) => {
    try {
      if (document) {
        const study = studyOfFields(JSON.parse(document));
        const { data, minSupport } = study[DATA];
        const overview = new Overview(data, minSupport, { onProgress });
        known = { study, overview, findings: findingsOf(study, overview) };
      }
      reply({
        findings: known.findings,
        picture: pictureOf(known.study, known.overview, settings, pins),
      });
    } catch (error) {
      reply({ error: (error as Error).message });
    }
  });
}
