import { FileText } from 'lucide-react';
import type { DiffLine, FileSave, LineDiff } from '../../../workers/api/types';
import { Notice } from '../../widgets/notice';
import { counted, number } from '../../widgets/wording';

const SIGNS = { removed: '−', added: '+', none: '' };

function methodOf({ method, syntax, source, diff }: FileSave): string {
  if (diff?.hunks.length === 0) return 'No changes';
  if (method === 'converted') return `A new file in ${syntax}, from ${source}`;
  if (method === 'unchanged' && !diff) return 'The bytes that were opened';
  if (method === 'unchanged') return 'Back to how it was opened';
  return method === 'patched' ? 'Only these lines change' : 'Written anew';
}

/** `note` says how the file may differ from the one on the disk. */
export function FilePreview({ file, note }: { file: FileSave; note: string | undefined }) {
  const { name, method, reason, losses, diff } = file;
  const hasChanges = diff && diff.hunks.length > 0;
  return (
    <section className="save-file" aria-label={name}>
      <header>
        <FileText />
        <h3>{method === 'converted' ? name : file.source}</h3>
        <span className="muted">{methodOf(file)}</span>
        {hasChanges && (
          <span className="muted push">
            {counted(diff.added, 'line')} added, {number(diff.removed)} removed
          </span>
        )}
      </header>
      {note && <Notice tone="info" title={note} />}
      {reason && <Notice tone="info" title="The original text cannot be kept" text={reason} />}
      {losses.length > 0 && (
        <Notice tone="warning" title="What this file will not have">
          <ul>
            {losses.map((loss) => (
              <li key={loss}>{loss}</li>
            ))}
          </ul>
        </Notice>
      )}
      {hasChanges && <Diff diff={diff} />}
    </section>
  );
}

function Diff({ diff }: { diff: LineDiff }) {
  return (
    <div className="diff">
      {numbered(diff).map((hunk, at) => (
        <div key={at} className="diff-hunk">
          {hunk.map((line) => (
            <Line key={`${line.change} ${line.number}`} line={line} />
          ))}
        </div>
      ))}
      {!diff.complete && <p className="muted">There are too many changes to show the rest.</p>}
    </div>
  );
}

type NumberedLine = DiffLine & { readonly oldNumber: number };

function numbered({ hunks }: LineDiff): NumberedLine[][] {
  let gained = 0;
  return hunks.map((hunk) =>
    hunk.map((line) => {
      if (line.change !== 'none') gained += line.change === 'added' ? 1 : -1;
      return { ...line, oldNumber: line.change === 'removed' ? line.number : line.number - gained };
    }),
  );
}

function Line({ line: { change, number, oldNumber, text } }: { line: NumberedLine }) {
  const Text = ({ removed: 'del', added: 'ins', none: 'span' } as const)[change];
  return (
    <div className={`diff-line diff-${change}`}>
      <span className="diff-number">{change !== 'added' && oldNumber}</span>
      <span className="diff-number">{change !== 'removed' && number}</span>
      <span className="diff-sign">{SIGNS[change]}</span>
      <Text>{text}</Text>
    </div>
  );
}
