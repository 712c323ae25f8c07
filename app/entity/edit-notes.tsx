import { useSession } from '../client/session';
import { showDetail } from '../shell/selection';
import { Notice, ToneIcon } from '../widgets/notice';
import { counted, sentence } from '../widgets/wording';
import { useEditing } from './editing';

/** What must not be overlooked: an edit that fell short, and a what-if that is under way. */
export function EditNotes() {
  const note = useEditing((state) => state.note);
  const switchedOff = useSession((session) => session.summary.switchedOff);
  return (
    <>
      {note !== null && <Notice tone="warning" title={sentence(note)} />}
      {switchedOff > 0 && (
        <button className="what-if" onClick={() => showDetail('axioms')}>
          <ToneIcon tone="warning" /> Answers leave out {counted(switchedOff, 'switched-off axiom')}
        </button>
      )}
    </>
  );
}
