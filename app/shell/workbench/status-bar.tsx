import { FileText } from 'lucide-react';
import { useUnplacedProgress } from '../../client/progress';
import { useSession } from '../../client/session';
import { DiskStatus } from '../../panels/saving/disk-status';
import { useHasUnappliedText } from '../../state/forms';
import { baseName } from '../../state/project/file-names';
import { useTestCases } from '../../state/test-cases';
import { useWorkspace } from '../../state/workspace';
import { ToneIcon } from '../../widgets/notice';
import { counted } from '../../widgets/wording';
import { Unapplied } from './unapplied';

const NOT_FOR_GOOD =
  'The browser refused to keep it for good, and may clear it when space runs short or after days without a visit. Save your files.';

export function StatusBar() {
  const { file, syntax, counts } = useSession((session) => session.summary);
  const modified = useSession((session) => session.summary.editedFiles.length > 0);
  const { stored, problem, mayBeCleared } = useWorkspace();
  const hasDrafts = useHasUnappliedText();
  const asLoaded = useSession((session) => session.summary.asLoaded);
  const hasWork = useTestCases().length > 0 || asLoaded || modified || hasDrafts;
  return (
    <footer className="status-bar">
      <span className="status-file" title={file}>
        <FileText /> {baseName(file)}
      </span>
      {modified && <span className="warning">● Unsaved changes</span>}
      <DiskStatus />
      <Unapplied />
      {problem !== null && <span className="danger">Not kept in this browser</span>}
      {stored && hasWork && (
        <span title={mayBeCleared ? NOT_FOR_GOOD : undefined}>
          Kept in this browser{mayBeCleared && ', which may clear it'}
        </span>
      )}
      <OtherWork />
      <span className="push">{counted(counts.logicalAxioms, 'axiom')}</span>
      <span>{counted(counts.classes, 'class', 'classes')}</span>
      <span>{syntax}</span>
    </footer>
  );
}

/** A slow job whose progress no panel shows. */
function OtherWork() {
  const progress = useUnplacedProgress();
  const text = [progress?.title, progress?.stages].filter(Boolean).join(' · ');
  return (
    text && (
      <span className="status-work">
        <ToneIcon tone="busy" /> <span className="inline-progress">{text}</span>
      </span>
    )
  );
}
