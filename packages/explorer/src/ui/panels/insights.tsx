import { printable } from '@hassekit/set/internal';
import type { VNode } from 'preact';
import { Names } from '../names.js';
import type { PanelProps } from '../side.js';

export function GroupList({ work, onChoose }: PanelProps): VNode | null {
  if (!work.findings.groups) return null;
  const { lead, items } = work.findings.groups;
  return (
    <>
      <p class="soft">{lead}</p>
      <ol class="findings">
        {items.map(({ keys, others, count, examples }) => (
          <li
            tabIndex={0}
            onClick={() => onChoose({ attributes: keys })}
            onKeyDown={({ key }) => key === 'Enter' && onChoose({ attributes: keys })}
          >
            <b>
              <Names names={keys} />
            </b>
            {others.length > 0 && (
              <>
                <span class="soft"> — all with</span> <Names names={others} most={12} />
              </>
            )}
            <div class="soft">
              {count}: <i>{printable(examples)}</i>
            </div>
          </li>
        ))}
      </ol>
    </>
  );
}

export function ExplanationList({ work }: PanelProps): VNode | null {
  if (!work.findings.explanation) return null;
  const { lead, rules, verdict } = work.findings.explanation;
  return (
    <>
      <p class="soft">{printable(lead)}</p>
      <p class="note">{printable(verdict)}</p>
      <ol class="findings">
        {rules.map(({ conditions, conclusion, count, exceptions }) => (
          <li>
            {conditions.length > 0
              ? `If ${printable(conditions.join(' and '))}, then`
              : 'Otherwise'}{' '}
            <b>{printable(conclusion)}</b>
            <div class="soft">
              {count}
              {exceptions && (
                <>
                  , except <i>{printable(exceptions)}</i>
                </>
              )}
            </div>
          </li>
        ))}
      </ol>
    </>
  );
}
