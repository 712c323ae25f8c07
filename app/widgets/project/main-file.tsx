import { Files, X } from 'lucide-react';
import { useState } from 'react';
import { useSession } from '../../client/session';
import { useLoadReport } from '../../state/load-report';
import { addCompanion } from '../../state/opening/import-choices';
import { useArrival, useOpening } from '../../state/opening/opening';
import { openAsMain } from '../../state/opening/sources';
import { currentWorkspace } from '../../state/workspace';
import { IconButton } from '../icon-button';
import { Select } from '../select';
import { counted } from '../wording';
import './project.css';

interface ChooserProps {
  alternatives: readonly string[];
  onChoose: (main: string) => void;
  /** Offers to load the file beside the open one. */
  onAdd?: (file: string) => void;
}

function MainFileChooser({ alternatives, onChoose, onAdd }: ChooserProps) {
  const [chosen, setChosen] = useState<string>();
  const main = alternatives.find((name) => name === chosen) ?? alternatives[0];
  return (
    <div className="main-file">
      <Select aria-label="Main file" value={main} options={alternatives} onChange={setChosen} />
      <button className="button" onClick={() => onChoose(main)}>
        Use this file instead
      </button>
      {onAdd && (
        <button className="button" onClick={() => onAdd(main)}>
          Load it too
        </button>
      )}
    </div>
  );
}

/** What can be done with the ontologies that came with the open one. */
export function OpenAlternatives({ alternatives }: Pick<ChooserProps, 'alternatives'>) {
  return (
    <MainFileChooser
      alternatives={alternatives}
      onChoose={(main) => openAsMain(() => currentWorkspace().project, main)}
      onAdd={addCompanion}
    />
  );
}

/** The way past a main file that cannot be read, if it came with others. */
export function OtherMainFiles() {
  const opening = useOpening();
  if (opening.state !== 'failed') return null;
  const { failure, project } = opening;
  if (!project || !failure.alternatives?.length) return null;
  return (
    <MainFileChooser
      alternatives={failure.alternatives}
      onChoose={(main) => openAsMain(() => project, main)}
    />
  );
}

/** Says which file was taken, where others might have been meant. */
export function MainFileMessage() {
  return useArrival((state) => state.isGuessed) ? <Alternatives /> : null;
}

function Alternatives() {
  const file = useSession((session) => session.summary.file);
  const alternatives = useLoadReport()?.alternatives ?? [];
  if (alternatives.length === 0) return null;
  const dismiss = () => useArrival.setState({ isGuessed: false });
  return (
    <div className="message" role="status">
      <Files className="muted" />
      <div className="message-body">
        <strong>Is {file} the main file?</strong>
        <p>
          It came with {counted(alternatives.length, 'ontology', 'ontologies')} that it does not
          import.
        </p>
        <OpenAlternatives alternatives={alternatives} />
      </div>
      <IconButton icon={X} label="Keep this file" onClick={dismiss} />
    </div>
  );
}
