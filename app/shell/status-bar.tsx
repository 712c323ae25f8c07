import { FileText } from 'lucide-react';
import { useSession } from '../client/session';
import { useDrafts } from '../editor/drafts';
import { counted } from '../widgets/wording';
import { isModified, useSaving } from './saving';
import { selectEntity, showDetail } from './selection';

export function StatusBar() {
  const { file, syntax, counts } = useSession((session) => session.summary);
  const savedRevision = useSaving((state) => state.savedRevision);
  const modified = useSession((session) => isModified(session, savedRevision));
  const drafts = useDrafts((state) => state.drafts);
  return (
    <footer className="status-bar">
      <span className="status-file">
        <FileText /> {file}
      </span>
      {modified && <span className="warning">● Unsaved changes</span>}
      {Array.from(drafts.values(), ({ entity }) => (
        <button
          key={entity.id}
          className="link warning"
          onClick={() => {
            selectEntity(entity);
            showDetail('editor');
          }}
        >
          Not applied: {entity.label}
        </button>
      ))}
      <span className="push">{counted(counts.logicalAxioms, 'axiom')}</span>
      <span>{counted(counts.classes, 'class', 'classes')}</span>
      <span>{syntax}</span>
    </footer>
  );
}
