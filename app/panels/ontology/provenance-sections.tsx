import type { FileOwner } from '../../../workers/api/types';
import { launch } from '../../client/session';
import { baseName } from '../../state/project/file-names';
import { setOwner } from '../../state/provenance';
import { showDetail } from '../../state/selection';
import { CompareButtons } from '../../widgets/compare-buttons';
import { useProvenance } from '../../widgets/provenance';
import { Section } from '../../widgets/section';
import { counted } from '../../widgets/wording';
import { useLoadReport } from '../../state/load-report';

export function OwnersSection() {
  const files = useProvenance()?.files ?? [];
  // The section on mappings has its own switch for each file.
  const hasMappings = useLoadReport()?.mappings.length !== 0;
  if (files.length < 2 || hasMappings) return null;
  return (
    <Section title="Your own files">
      <p className="muted">Untick what others maintain. Repairs that change it come last.</p>
      {files.map((each) => (
        <OwnerSwitch key={each.file} {...each} />
      ))}
    </Section>
  );
}

function OwnerSwitch({ file, owner, inferred, reason }: FileOwner) {
  const other = owner === 'own' ? 'third-party' : 'own';
  return (
    <label className="file-owner" title={file}>
      <input
        type="checkbox"
        checked={owner === 'own'}
        onChange={() => launch(setOwner(file, other === inferred ? null : other))}
      />
      <span>
        {baseName(file)}{' '}
        <span className="muted">
          {owner === 'own' ? 'Yours' : 'Third-party'}: {owner === inferred ? reason : 'you said so'}
        </span>
      </span>
    </label>
  );
}

export function RecencySection() {
  const { since = null, recentCount = 0 } = useProvenance() ?? {};
  return (
    <Section title="What is new">
      <p className="muted" role="status">
        {since === null
          ? 'Your edits are marked as new, and suspected first. An older version tells what else is.'
          : `New since ${since}, and suspected first: ${counted(recentCount, 'axiom')}.`}{' '}
        <button className="link" onClick={() => showDetail('review')}>
          Review the changes
        </button>
      </p>
      <CompareButtons />
    </Section>
  );
}
