import type { Range } from '../../../workers/api/types';
import { api, useSession } from '../../client/session';
import { baseName } from '../../state/project/file-names';
import { AxiomLine } from '../../widgets/axiom';
import { Iri } from '../../widgets/iri';
import { Pages } from '../../widgets/pager';
import { ReasonItem } from '../../widgets/reasons';
import { Section } from '../../widgets/section';
import { duration, number } from '../../widgets/wording';
import { CompanionsSection } from './companions-section';
import { ImportsSection } from './imports-section';
import { LoadReport } from './load-report';
import { MappingsSection } from './mappings-section';
import { OntologyMetrics } from './metrics';
import { OntologyHeader } from './ontology-header';
import { OwnersSection, RecencySection } from './provenance-sections';
import './ontology.css';

const PAGE_SIZE = 20;
const loadLimitations = (range: Range) => api().limitations(range);
const loadIllTyped = (range: Range) => api().illTyped(range);

/** What was loaded, and everything that qualifies the answers. */
export function OntologyReport() {
  const summary = useSession((session) => session.summary);
  const limitationCount = useSession((session) => session.status.limitationCount);
  const illTyped = useSession((session) => session.status.illTyped);
  const { counts } = summary;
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
        <h2 title={summary.file}>{baseName(summary.file)}</h2>
        {summary.ontologyIri && (
          <p className="iri">
            <Iri iri={summary.ontologyIri} />
          </p>
        )}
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
      {illTyped > 0 && (
        <Section title="Ill-typed literals" count={illTyped}>
          <p className="muted">In each of these axioms, a text is no value of its datatype.</p>
          <Pages load={loadIllTyped} size={PAGE_SIZE}>
            {(axiom) => <AxiomLine axiom={axiom} />}
          </Pages>
        </Section>
      )}
      <RecencySection />
      <ImportsSection />
      <CompanionsSection />
      <MappingsSection />
      <OwnersSection />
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
      <LoadReport />
      <OntologyMetrics />
      <OntologyHeader />
    </div>
  );
}
