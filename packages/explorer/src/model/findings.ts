import type { Study } from '@hassekit/analysis';
import { DATA, type Findings, type Overview } from '@hassekit/analysis/internal';
import {
  type ExplanationWords,
  explanationWords,
  groupsLead,
  type GroupWords,
  groupWords,
} from '@hassekit/render/internal';

/** All that the page lists. Only a cross table has groups. */
export interface PageFindings extends Findings {
  readonly groups?: { readonly lead: string; readonly items: readonly GroupWords[] };
  readonly explanation?: ExplanationWords;
}

export function findingsOf(study: Study, overview: Overview): PageFindings {
  const { search } = overview;
  const groups = study[DATA].data.prunes ? study.groups(search) : undefined;
  return {
    ...overview.findings(),
    groups: groups && { lead: groupsLead(groups), items: groupWords(groups) },
    explanation:
      study.choices.target === undefined ? undefined : explanationWords(study.explanation(search)),
  };
}
