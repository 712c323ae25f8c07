import { addCompanion, dropCompanion } from '../../state/opening/import-choices';
import { ToneIcon } from '../../widgets/notice';

interface Props {
  file: string;
  isLoaded: boolean;
  note?: string;
}

/** A file that nothing imports, and the button that loads it or leaves it out. */
export function Companion({ file, isLoaded, note }: Props) {
  return (
    <div className="companion" role="group" aria-label={file}>
      <ToneIcon tone={isLoaded ? 'success' : 'info'} />
      <p>
        {file} <span className="muted">{note}</span>
      </p>
      <button
        className="button small"
        onClick={() => (isLoaded ? dropCompanion : addCompanion)(file)}
      >
        {isLoaded ? 'Leave it out' : 'Load it'}
      </button>
    </div>
  );
}
