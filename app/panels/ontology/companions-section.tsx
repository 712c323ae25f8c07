import { companionsIn } from '../../../workers/api/types';
import { useProject } from '../../state/workspace';
import { Section } from '../../widgets/section';
import { Companion } from './companion';
import { useLoadReport } from '../../state/load-report';

/** The files that the user has loaded along with the main one, although nothing imports them. */
export function CompanionsSection() {
  const mappings = useLoadReport()?.mappings ?? [];
  const companions = companionsIn(useProject(({ choices }) => choices)).filter(
    (path) => !mappings.some(({ file }) => file === path),
  );
  if (companions.length === 0) return null;
  return (
    <Section title="Loaded with it" count={companions.length}>
      <p className="muted">Answers use these as if they were imported. A save adds no import.</p>
      {companions.map((file) => (
        <Companion key={file} file={file} isLoaded />
      ))}
    </Section>
  );
}
