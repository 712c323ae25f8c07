import { Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CauseProgress, Range, Status, UnsatisfiableEntity } from '../../../workers/api/types';
import { useIsSlow, useProgress } from '../../client/progress';
import { api, useSession } from '../../client/session';
import { useJob } from '../../client/use-job';
import { rangeAround, usePagedList } from '../../client/use-query';
import { useAnalysisJob } from '../../state/analysis';
import { missingImports } from '../../state/project/project';
import { ask } from '../../state/question';
import { selectEntity, showInReport } from '../../state/selection';
import { EntityLinks } from '../../widgets/entity';
import { EntityList } from '../../widgets/entity-list';
import { Notice, ToneIcon } from '../../widgets/notice';
import { counted, number } from '../../widgets/wording';
import { CauseList, CausesLine, type CausesJob } from './cause-list';
import { useCauses } from './causes-slice';
import { Equivalences } from './equivalences';
import { GapsNotice } from './gaps-notice';
import './problems.css';

/** How long the search for causes runs before the user is asked whether to go on. */
const CAUSES_MS = 15_000;

/** Its children are further lines, shown first. */
export function ProblemsPane({ children }: { children: ReactNode }) {
  const status = useSession((session) => session.status);
  const summary = useSession((session) => session.summary);
  const properties = status.unsatisfiableProperties;
  const missing = missingImports(summary).length;
  // Each mention of a missing import is a warning too.
  const warnings = summary.warningCount - summary.imports.filter(({ file }) => !file).length;
  const remarks = [
    { count: status.illTyped, one: 'ill-typed literal', section: 'Ill-typed literals' },
    { count: missing, one: 'missing import', section: 'Imports' },
    {
      count: status.limitationCount,
      one: 'limit on reasoning',
      many: 'limits on reasoning',
      section: 'Limits on reasoning',
    },
    { count: warnings, one: 'load warning', section: 'Load report' },
  ].filter(({ count }) => count > 0);

  return (
    <section className="problems" aria-label="Problems">
      <div className="pane-heading">
        <h2>Problems</h2>
        {status.unsatisfiableClasses > 0 && (
          <span className="tag tone-danger" title="Unsatisfiable classes">
            {number(status.unsatisfiableClasses)}
          </span>
        )}
        {status.unsatisfiableClasses > 1 && (
          <button
            className="button quiet small push"
            title="Find repairs that make every class satisfiable"
            onClick={() => void ask('incoherent', 'repair')}
          >
            <Wrench /> Repair all
          </button>
        )}
      </div>
      {children}
      <Findings status={status} />
      {status.unsatisfiableClasses > 0 && properties > 0 && (
        <button className="problem-line" onClick={() => useCauses.setState({ showsAll: true })}>
          <ToneIcon tone="danger" />
          {counted(properties, 'unsatisfiable property', 'unsatisfiable properties')}
        </button>
      )}
      {(status.phase === 'classified' || status.phase === 'done') && <Equivalences />}
      <GapsNotice
        isBrief={status.consistent === false || status.unsatisfiableClasses + properties > 0}
      />
      {remarks.map(({ count, one, many, section }) => (
        <button key={section} className="problem-line" onClick={() => showInReport(section)}>
          <ToneIcon tone="warning" /> {counted(count, one, many)}
        </button>
      ))}
    </section>
  );
}

function Findings({ status }: { status: Status }) {
  const isClassified = status.phase === 'classified' || status.phase === 'done';
  const hasCauses =
    isClassified && (status.consistent === false || status.unsatisfiableClasses > 0);
  const causes = useJob('causes', hasCauses ? { count: Infinity } : null, {
    timeoutMs: CAUSES_MS,
    range: rangeAround(0, 0),
    onReport: ({ value }) => useCauses.setState({ progress: value }),
  });
  const total = status.unsatisfiableClasses + status.unsatisfiableProperties;
  if (status.phase === 'failed') {
    return <Notice tone="danger" title="Reasoning failed" text={status.failure} />;
  }
  if (status.consistent === false) return <Inconsistency progress={causes.value} />;
  if (hasCauses) return <Incoherence job={causes} total={total} />;
  if (total > 0) return <Unsatisfiable />;
  if (status.phase === 'classifying') return <Classifying />;
  return (
    <p className="problem-line">
      <ToneIcon tone={status.complete ? 'success' : 'unknown'} />
      {status.complete ? 'No unsatisfiable classes' : 'None found, but some may be missed'}
    </p>
  );
}

function Classifying() {
  const { job } = useAnalysisJob();
  const stages = useProgress(job?.key)?.stages;
  return (
    <p className="problem-line">
      <ToneIcon tone="busy" /> {stages || 'Looking for contradictions…'}
    </p>
  );
}

function Incoherence({ job, total }: { job: CausesJob; total: number }) {
  const isAsked = useCauses((state) => state.showsAll);
  const isSlow = useIsSlow(job.id) || job.state === 'timeout';
  // Until there is a cause, the classes are the way to an explanation.
  const lacksCauses = job.failure !== null || (job.value ? job.value.found === 0 : isSlow);
  return (
    <>
      <CausesLine job={job} total={lacksCauses ? undefined : total} />
      {isAsked || lacksCauses ? <Unsatisfiable /> : <CauseList job={job} />}
    </>
  );
}

function Inconsistency({ progress }: { progress: CauseProgress | null }) {
  const actions = (
    <>
      <button className="button small" onClick={() => void ask({ text: 'inconsistent' })}>
        See why
      </button>
      <button className="button small" onClick={() => void ask({ text: 'inconsistent' }, 'repair')}>
        Repair
      </button>
    </>
  );
  return (
    <Notice tone="danger" title="The ontology is inconsistent" actions={actions}>
      {progress && progress.individuals.total > 0 ? (
        <p>
          The contradictions found involve <EntityLinks {...progress.individuals} />.
        </p>
      ) : (
        <p>Its axioms contradict each other.</p>
      )}
    </Notice>
  );
}

const loadUnsatisfiable = (range: Range) => api().unsatisfiable(range);

function origin({ entity, root }: UnsatisfiableEntity) {
  if (entity.kind !== 'Class') return <span className="row-note push">property</span>;
  if (root === null) return null;
  return root ? (
    <span className="tag tone-danger push" title="The fault is its own: start here">
      root
    </span>
  ) : (
    <span className="row-note push" title="It inherits the fault from another class">
      derived
    </span>
  );
}

function Unsatisfiable() {
  return (
    <EntityList
      label="Unsatisfiable classes and properties"
      list={usePagedList(loadUnsatisfiable)}
      entityOf={({ entity }) => entity}
      note={origin}
      onChoose={({ entity, axiom }) => {
        void ask(axiom);
        selectEntity(entity);
      }}
    />
  );
}
