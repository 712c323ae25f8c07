import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import type { EntityId, EntityView, TextError } from '../../workers/api/types';
import { api, launch, recordEdit, useSession } from '../client/session';
import { Notice, ToneIcon } from '../widgets/notice';
import { counted, shortcut } from '../widgets/wording';
import { CodeEditor } from './code-editor';
import { dropDraft, useDrafts, writeDraft } from './drafts';
import './editor.css';

const CHECK_DELAY_MS = 250;
const NO_ERRORS: readonly TextError[] = [];

interface Checked {
  readonly text: string;
  readonly errors: readonly TextError[];
}

/** Checks the text once the typing pauses. */
function useCheck(entity: EntityId, text: string | undefined) {
  const revision = useSession((session) => session.summary.revision);
  const [checked, setChecked] = useState<Checked>();
  useEffect(() => {
    if (text === undefined) return undefined;
    const check = async () => setChecked({ text, errors: await api().checkFrame(entity, text) });
    const timer = setTimeout(() => launch(check()), CHECK_DELAY_MS);
    return () => clearTimeout(timer);
  }, [entity, text, revision]);
  return { errors: checked && checked.text === text ? checked.errors : NO_ERRORS, setChecked };
}

export function FrameEditor({ entity }: { entity: EntityView }) {
  const revision = useSession((session) => session.summary.revision);
  const [frame, setFrame] = useState<string>();
  useEffect(() => launch(api().frame(entity.id).then(setFrame)), [entity.id, revision]);
  const draft = useDrafts((state) => state.drafts.get(entity.id));
  const { errors, setChecked } = useCheck(entity.id, draft?.text);
  if (frame === undefined) return null;

  const apply = async () => {
    const text = useDrafts.getState().drafts.get(entity.id)?.text;
    if (text === undefined) return;
    const result = await api().applyFrame(entity.id, text);
    if (!result.ok) return setChecked({ text, errors: result.error });
    const applied = await api().frame(entity.id);
    // The old frame must not show between the draft and the new one.
    flushSync(() => setFrame(applied));
    recordEdit(result.value);
    if (useDrafts.getState().drafts.get(entity.id)?.text === text) dropDraft(entity.id);
  };

  return (
    <>
      {draft && draft.base !== frame && (
        <Notice tone="warning" title="Its axioms have changed since you began">
          <p>Apply replaces them with this text. Revert shows them as they are now.</p>
        </Notice>
      )}
      <CodeEditor
        label={`Axioms of ${entity.label}`}
        text={draft?.text ?? frame}
        errors={errors}
        onChange={(text) => writeDraft(entity, text, frame)}
        onSubmit={() => launch(apply())}
      />
      {draft && errors.length > 0 && <Errors text={draft.text} errors={errors} />}
      <div className="editor-bar">
        <span className="muted">{draft ? 'Not applied yet' : 'Manchester syntax'}</span>
        <button className="button push" disabled={!draft} onClick={() => dropDraft(entity.id)}>
          Revert
        </button>
        <button className="button primary" disabled={!draft} onClick={() => launch(apply())}>
          Apply <kbd aria-hidden>{shortcut('Enter')}</kbd>
        </button>
      </div>
    </>
  );
}

function Errors({ text, errors }: Checked) {
  const [{ start, message }] = errors;
  const lines = text.slice(0, start).split('\n');
  const column = lines[lines.length - 1].length + 1;
  return (
    <div className="editor-errors" role="alert">
      <ToneIcon tone="danger" />
      <p>
        Line {lines.length}, column {column}: {message}
        {errors.length > 1 && ` (and ${counted(errors.length - 1, 'more error')})`}
      </p>
    </div>
  );
}
