import { Download, FolderOpen, Redo2, Undo2 } from 'lucide-react';
import { launch, useSession } from '../client/session';
import { AskBox } from '../explain/ask-box';
import { IconButton } from '../widgets/icon-button';
import { shortcut } from '../widgets/wording';
import { redo, undo } from './history';
import { openFiles, pickFiles } from './opening';
import { ReasonerStatus } from './reasoner-status';
import { save } from './saving';
import { ThemeButton } from './theme-button';

export function Toolbar({ onHome }: { onHome: () => void }) {
  const summary = useSession((session) => session.summary);
  return (
    <header className="toolbar">
      <h1>
        <button className="button quiet brand" title="Start page and examples" onClick={onHome}>
          <img src="icon.svg" alt="" /> Talon
        </button>
      </h1>
      <button
        className="button quiet"
        title={`Open an ontology, with its imports (${shortcut('O')})`}
        onClick={() => pickFiles(openFiles)}
      >
        <FolderOpen /> Open
      </button>
      <button
        className="button quiet"
        title={`Download in functional syntax (${shortcut('S')})`}
        onClick={() => launch(save())}
      >
        <Download /> Save
      </button>
      <IconButton
        icon={Undo2}
        label={summary.undo ? `Undo: ${summary.undo}` : 'Undo'}
        disabled={!summary.undo}
        onClick={undo}
      />
      <IconButton
        icon={Redo2}
        label={summary.redo ? `Redo: ${summary.redo}` : 'Redo'}
        disabled={!summary.redo}
        onClick={redo}
      />
      <AskBox />
      <ReasonerStatus />
      <ThemeButton />
    </header>
  );
}
