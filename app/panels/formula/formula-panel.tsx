import type { FormulaRequest, Goal, Share } from '../../../workers/api/types';
import { api, createSlice } from '../../client/session';
import { useJob, type JobControls } from '../../client/use-job';
import { useQuery } from '../../client/use-query';
import { justificationsCounted, percentage } from '../../widgets/counts';
import { Notice } from '../../widgets/notice';
import { JobPages } from '../../widgets/pager';
import { ProbabilityLine } from '../../widgets/probability/probability-line';
import { Reasons } from '../../widgets/reasons';
import { Segmented } from '../../widgets/segmented';
import { Unfinished } from '../../widgets/unfinished';
import { Derivations } from './derivations';
import { FormulaAxiom, FormulaTree } from './formula-tree';
import './formula.css';

type Method = FormulaRequest['method'];
type Part = 'Formula' | 'Shares' | 'Derivations';

/** After so long, what is known is shown. Each further round takes twice as long. */
const PATIENCE_MS = 4000;
const SHARES_PER_PAGE = 25;

const useChoices = createSlice<{ method: Method; part: Part }>({ method: 'auto', part: 'Formula' });

const loadMethods = () => api().methods();

/** All justifications of a goal that holds, as one formula. */
export function FormulaPanel({ goal }: { goal: Goal }) {
  const method = useChoices((state) => state.method);
  const methods = useQuery(loadMethods) ?? [{ name: method, logic: '' }];
  const parts: Part[] =
    method === 'atms' ? ['Formula', 'Shares', 'Derivations'] : ['Formula', 'Shares'];
  const part = useChoices((state) => (parts.includes(state.part) ? state.part : 'Formula'));
  return (
    <>
      <ProbabilityLine goal={goal} />
      <div className="formula-options">
        <Segmented
          label="What to show"
          options={parts.map((id) => ({ id, label: id }))}
          current={part}
          onChange={(id) => useChoices.setState({ part: id })}
        />
        <label className="push muted">
          Method{' '}
          <select
            title="How the formula is built. All methods give the same one"
            value={method}
            onChange={(event) => useChoices.setState({ method: event.target.value as Method })}
          >
            {methods.map(({ name, logic }) => (
              <option key={name} value={name} title={logic}>
                {name}
              </option>
            ))}
          </select>
        </label>
      </div>
      <Search {...{ goal, method, part }} />
    </>
  );
}

function Search({ goal, method, part }: { goal: Goal; method: Method; part: Part }) {
  const range = { offset: 0, count: SHARES_PER_PAGE };
  const job = useJob('formula', { ...goal, method, patienceMs: PATIENCE_MS }, { range });
  const view = job.value;
  if (!view || !['finished', 'limit'].includes(job.state)) {
    return <Unfinished job={job} doing="Building the formula…" />;
  }
  const { formula, complete, isPaused, reasons, justificationCount: count } = view;
  const hasFormula = formula.kind !== 'or' || formula.operands.length > 0;
  const goOn = isPaused && (
    <button className="button small" onClick={() => job.more()}>
      Search longer
    </button>
  );
  return (
    <div className="scroller formula" tabIndex={0}>
      {!complete && (
        <Notice
          tone="unknown"
          title={hasFormula ? 'There may be more justifications' : 'There is no formula so far'}
          actions={goOn}
        >
          {isPaused && <p>The search has not come to its end.</p>}
          <Reasons reasons={reasons} />
        </Notice>
      )}
      {hasFormula && (
        <>
          <p className="formula-count" role="status" aria-label="Count" title={count}>
            {!complete && 'at least '}
            {justificationsCounted(count)}
          </p>
          {part === 'Derivations' ? (
            <Derivations goal={goal} count={count} />
          ) : (
            <Content job={job} part={part} />
          )}
        </>
      )}
    </div>
  );
}

function Content({ job, part }: { job: JobControls<'formula'>; part: Part }) {
  const { formula, abridged } = job.value!;
  if (formula.kind === 'and' && formula.operands.length === 0) {
    return <p className="formula-note">It needs no axiom: it holds in every ontology.</p>;
  }
  if (part === 'Shares') {
    return (
      <>
        <p className="formula-note">The share of the justifications that each axiom is in.</p>
        <JobPages job={job} size={SHARES_PER_PAGE}>
          {(share) => <ShareRow {...share} />}
        </JobPages>
      </>
    );
  }
  return (
    <>
      <p className="formula-note">
        It holds in any ontology that has these axioms.
        {abridged && ' The formula is abridged; the count and the shares are of the whole.'}
      </p>
      <div className="formula-tree" role="group" aria-label="Pinpointing formula">
        <FormulaTree part={formula} />
      </div>
    </>
  );
}

function ShareRow({ axiom, share, justificationCount }: Share) {
  return (
    <FormulaAxiom axiom={axiom}>
      <span className="share" title={`In ${justificationsCounted(justificationCount)}`}>
        <span style={{ width: `${100 * share}%` }} />
        {percentage(share)}
      </span>
    </FormulaAxiom>
  );
}
