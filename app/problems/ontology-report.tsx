import type { ImportStatus, Range } from '../../workers/api/types';
import { api, useSession } from '../client/session';
import { pickFiles, reopenWith } from '../shell/opening';
import { ToneIcon } from '../widgets/notice';
import { Pages } from '../widgets/pager';
import { ReasonItem } from '../widgets/reasons';
import { Section } from '../widgets/section';
import { duration, number, place, sentence } from '../widgets/wording';

const PAGE_SIZE = 20;
const loadLimitations = (range: Range) => api().limitations(range);
const loadWarnings = (range: Range) => api().warnings(range);

/** What was loaded, and everything that qualifies the answers. */
export function OntologyReport() {
  const summary = useSession((session) => session.summary);
  const limitationCount = useSession((session) => session.status.limitationCount);
  const { counts, imports } = summary;
  const figures = Object.entries({
    'Logical axioms': counts.logicalAxioms,
    Classes: counts.classes,
    'Object properties': counts.objectProperties,
    'Data properties': counts.dataProperties,
    Individuals: counts.individuals,
  });
  return (
    <div className="scroller report" tabIndex={0}>
      <div className="detail-heading">
        <h2>{summary.file}</h2>
        {summary.ontologyIri && <p className="iri">{summary.ontologyIri}</p>}
        <p className="muted">
          {summary.syntax}, read in {duration(summary.loadMs)}
        </p>
      </div>
      <dl className="figures">
        {figures.map(([name, count]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{number(count)}</dd>
          </div>
        ))}
      </dl>
      {imports.length > 0 && <Imports imports={imports} />}
      {limitationCount > 0 && (
        <Section title="Limits on reasoning" count={limitationCount}>
          <p className="muted">
            What Talon infers still holds. An answer that these could change is given as unknown.
          </p>
          <Pages load={loadLimitations} size={PAGE_SIZE}>
            {(reason) => <ReasonItem reason={reason} />}
          </Pages>
        </Section>
      )}
      {summary.warningCount > 0 && (
        <Section title="Load warnings" count={summary.warningCount}>
          <Pages load={loadWarnings} size={PAGE_SIZE}>
            {({ message, file, line }) => (
              <>
                <p>{sentence(message)}</p>
                <span className="source">{place(file, line)}</span>
              </>
            )}
          </Pages>
        </Section>
      )}
    </div>
  );
}

function Imports({ imports }: { imports: readonly ImportStatus[] }) {
  return (
    <Section title="Imports" count={imports.length}>
      <ul>
        {imports.map(({ iri, importedBy, file, problem }, index) => (
          <li key={index} className="import">
            <ToneIcon tone={file === null ? 'warning' : 'success'} />
            <div>
              <p>{iri}</p>
              <p className="muted">
                {file === null ? `Missing; ${importedBy} imports it.` : `Read from ${file}.`}
                {problem && ` ${sentence(problem)}`}
              </p>
            </div>
          </li>
        ))}
      </ul>
      {imports.some(({ file }) => file === null) && (
        <>
          <p className="muted">Talon fetches nothing. Its answers cover only what was loaded.</p>
          <button className="button" onClick={() => pickFiles(reopenWith)}>
            Add the missing files…
          </button>
        </>
      )}
    </Section>
  );
}
