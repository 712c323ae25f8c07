import { launch } from '../../client/session';
import { chooseMappings } from '../../state/opening/mappings';
import { baseName } from '../../state/project/file-names';
import { setOwner } from '../../state/provenance';
import { useProvenance } from '../../widgets/provenance';
import { Section } from '../../widgets/section';
import { counted } from '../../widgets/wording';
import { Companion } from './companion';
import { useLoadReport } from '../../state/load-report';

/** The sets of mappings that are loaded or could be, and what else is suspected beside them. */
export function MappingsSection() {
  const { mappings = [], unusedMappings = [] } = useLoadReport() ?? {};
  const loaded = mappings.map(({ file }) => file);
  const { files = [], trustedFiles = [] } = useProvenance() ?? {};
  const ontologies = files.map(({ file }) => file).filter((file) => !loaded.includes(file));
  return (
    <Section title="Mappings">
      <p className="muted">
        {loaded.length > 0
          ? 'Each mapping is an axiom. Repairs remove only mappings, unless you tick an ontology.'
          : 'Mappings to another ontology, in SSSOM or the Alignment format, can be checked too.'}
      </p>
      {mappings.map(({ file, count }) => (
        <Companion key={file} file={file} isLoaded note={counted(count, 'mapping')} />
      ))}
      {unusedMappings.map((file) => (
        <Companion key={file} file={file} isLoaded={false} note="not loaded" />
      ))}
      {loaded.length > 0 &&
        ontologies.map((file) => (
          <label key={file} className="file-owner" title={file}>
            <input
              type="checkbox"
              checked={!trustedFiles.includes(file)}
              onChange={({ target }) => launch(setOwner(file, target.checked ? 'own' : null))}
            />
            Suspect {baseName(file)} too
          </label>
        ))}
      <div className="actions import-actions">
        <button className="button small" onClick={() => launch(chooseMappings())}>
          Add mappings…
        </button>
      </div>
    </Section>
  );
}
