// What appears over the page: drafts on offer, failures, progress, and two small dialogs.
import { grouped, printable } from '@hassekit/set/internal';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Commands } from '../model/command.js';
import type { Refusal } from '../model/opening.js';
import { forPage } from '../model/wording.js';
import { BesideControl } from './beside-control.js';
import { Failure } from './failure.js';
import { ReadingControls } from './panels/reading.js';
import type { Keeping } from './use-draft.js';
import type { Session } from './use-work.js';

export function Notices({ session, keeping }: { session: Session; keeping: Keeping }): VNode {
  const { error, refusal, progress } = session;
  return (
    <div class="notices live">
      {keeping.offered.length > 0 && <Offer {...keeping} />}
      {keeping.state === 'failed' && (
        <p class="note" role="status">
          This browser keeps no draft. Save your work before you close the page.
        </p>
      )}
      <BesideControl message={error}>
        <Failure error={error}>
          <button onClick={() => session.report({})}>Close</button>
        </Failure>
      </BesideControl>
      {refusal && <Refused refusal={refusal} session={session} />}
      {progress !== undefined && (
        <p class="note progress" role="status">
          Working… {progress > 0 && `${grouped(progress)} found`}{' '}
          <button onClick={session.cancel}>Cancel</button>
        </p>
      )}
    </div>
  );
}

function Offer({ offered, restore, discard, putOff }: Keeping): VNode {
  return (
    <div class="note offer">
      <p>
        Go on with your earlier work? <button onClick={putOff}>Not now</button>
      </p>
      {offered.map((draft) => (
        <p>
          <button onClick={() => restore(draft)}>Restore</button>{' '}
          <button onClick={() => discard(draft)}>Discard</button>{' '}
          <b>{printable(draft.request.title)}</b>{' '}
          <span class="soft">{new Date(draft.time).toLocaleString()}</span>
        </p>
      ))}
    </div>
  );
}

function Refused({
  refusal: { origin, message, ways },
  session,
}: {
  refusal: Refusal;
  session: Session;
}): VNode {
  return (
    <div class="note error">
      <p role="alert">
        {printable(origin.name)}: {forPage(message)}{' '}
        <button onClick={() => session.report({})}>Close</button>
      </p>
      {ways.map(({ meaning, reading }) => (
        <p>
          <button onClick={() => session.open({ ...origin, reading })}>
            Read it as {printable(meaning)}
          </button>
        </p>
      ))}
      <ReadingControls origin={origin} onOpen={session.open} />
    </div>
  );
}

function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose(): void;
  children: ComponentChildren;
}): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-label={title} onClose={onClose}>
      <h3>{title}</h3>
      {children}
      <button onClick={onClose}>Close</button>
    </dialog>
  );
}

export function PasteDialog({
  onText,
  onClose,
}: {
  onText(text: string): void;
  onClose(): void;
}): VNode {
  const area = useRef<HTMLTextAreaElement>(null);
  return (
    <Dialog title="Paste from a spreadsheet" onClose={onClose}>
      <p class="soft">Copy the cells with their headings, and paste them here.</p>
      <textarea ref={area} aria-label="The table" rows={10} wrap="off" />
      <button onClick={() => onText(area.current?.value ?? '')}>Read it</button>{' '}
    </Dialog>
  );
}

export function CommandDialog({
  commands: { needs, lines },
  onClose,
}: {
  commands: Commands;
  onClose(): void;
}): VNode {
  return (
    <Dialog title="The same from the command line" onClose={onClose}>
      {needs && <p class="note">{needs}</p>}
      {lines.map(({ result, line }) => (
        <p>
          <span class="soft">{result}</span>
          <code>{line}</code>
        </p>
      ))}
    </Dialog>
  );
}
