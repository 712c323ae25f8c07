import { CircleCheck, CircleX, X } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import type { Failure } from '../../workers/api/types';
import { launch, useSessionStore } from '../client/session';
import { useDrafts } from '../editor/drafts';
import { MainFileMessage, OtherMainFiles } from '../project/main-file';
import { OpenUrlDialog } from '../project/open-url';
import { IconButton } from '../widgets/icon-button';
import { cancelOpening, useOpening } from './opening';
import { save, useSaving } from './saving';

const ANNOUNCEMENT_MS = 6000;

/** What floats above the page: the progress or failure of opening, saves, internal errors. */
export function Messages() {
  const opening = useOpening();
  const fault = useSessionStore((state) => state.fault);
  const saved = useSaving((state) => state.announced);
  return (
    <aside className="messages" aria-label="Messages">
      {opening.state === 'loading' && <Progress name={opening.name} share={opening.share} />}
      {opening.state === 'failed' && <OpenFailure name={opening.name} failure={opening.failure} />}
      {opening.state === 'confirming' && (
        <DiscardDialog name={opening.name} proceed={opening.proceed} />
      )}
      {opening.state === 'idle' && <MainFileMessage />}
      <OpenUrlDialog />
      {fault !== null && (
        <ErrorMessage
          title="Talon met an internal error"
          dismiss={() => useSessionStore.setState({ fault: null })}
        >
          <p>{fault}</p>
        </ErrorMessage>
      )}
      {saved && <Saved names={saved} />}
    </aside>
  );
}

function Progress({ name, share }: { name: string; share: number }) {
  return (
    <div className="message delayed">
      <div className="message-body">
        <strong role="status">Opening {name}</strong>
        <progress aria-label="Share read" value={share > 0 ? share : undefined} />
      </div>
      <button className="button" onClick={cancelOpening}>
        Cancel
      </button>
    </div>
  );
}

function ErrorMessage(props: { title: string; dismiss: () => void; children: ReactNode }) {
  return (
    <div className="message" role="alert">
      <CircleX className="danger" />
      <div className="message-body">
        <strong>{props.title}</strong>
        {props.children}
      </div>
      <IconButton icon={X} label="Dismiss" onClick={props.dismiss} />
    </div>
  );
}

function OpenFailure({ name, failure }: { name: string; failure: Failure }) {
  const { file, line, column, excerpt, message } = failure;
  const stillOpen = useSessionStore((state) => state.session?.summary.file);
  return (
    <ErrorMessage title={`Could not open ${file ?? name}`} dismiss={cancelOpening}>
      <p>
        {line !== null && `Line ${line}${column === null ? '' : `, column ${column}`}: `}
        {message}
      </p>
      {excerpt && <pre className="excerpt">{excerpt}</pre>}
      <OtherMainFiles />
      {stillOpen !== undefined && <p className="muted">{stillOpen} is still open, as it was.</p>}
    </ErrorMessage>
  );
}

function Saved({ names }: { names: readonly string[] }) {
  const hasDrafts = useDrafts((state) => state.drafts.size > 0);
  useEffect(() => {
    const timer = setTimeout(() => useSaving.setState({ announced: null }), ANNOUNCEMENT_MS);
    return () => clearTimeout(timer);
  }, [names]);
  return (
    <div className="message" role="status">
      <CircleCheck className="success" />
      <div className="message-body">
        <strong>Downloaded {names.join(', ')}</strong>
        {hasDrafts && <p>Text in the editor that you have not applied is not part of it.</p>}
      </div>
    </div>
  );
}

function showModal(dialog: HTMLDialogElement | null): void {
  if (dialog && !dialog.open) dialog.showModal();
}

function DiscardDialog({ name, proceed }: { name: string; proceed: () => void }) {
  const hasDrafts = useDrafts((state) => state.drafts.size > 0);
  return (
    <dialog ref={showModal} className="dialog" aria-labelledby="discard" onCancel={cancelOpening}>
      <h2 id="discard">Discard your unsaved changes?</h2>
      <p>
        Opening {name} closes the ontology that you have edited.
        {hasDrafts && ' The editor holds text that you have not applied.'}
      </p>
      <div className="actions">
        <button className="button" onClick={cancelOpening}>
          Keep editing
        </button>
        <button className="button danger" onClick={proceed}>
          Discard and open
        </button>
        {!hasDrafts && (
          <button className="button primary" onClick={() => launch(save().then(proceed))}>
            Save and open
          </button>
        )}
      </div>
    </dialog>
  );
}
