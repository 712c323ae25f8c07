import { ChevronDown, ChevronRight } from 'lucide-react';
import { useState } from 'react';
import type { AxiomId, Demands, Suspects } from '../../../../workers/api/types';
import { useJob } from '../../../client/use-job';
import { useSuspect } from '../../../state/suspect';
import { AxiomLine } from '../../../widgets/axiom';
import { Notice } from '../../../widgets/notice';
import { ProbabilityTag } from '../../../widgets/probability/probability-tag';
import { Unfinished } from '../../../widgets/unfinished';
import { counted } from '../../../widgets/wording';
import { Alternatives } from './alternatives';
import { useWeakening } from './weakening-slice';

const PAGE_SIZE = 20;

/** The axioms of the conflicts, each of which opens on what could take its place. */
export function ByHand({ demands }: { demands: Demands }) {
  const job = useJob('suspects', demands);
  const { result } = job;
  if (result === undefined) {
    return <Unfinished job={job} doing="Finding the axioms at fault…" />;
  }
  const { sampled, items } = result;
  if (items.length > 0) return <Ranking demands={demands} suspects={result} />;
  return sampled === 0 ? (
    <Notice tone="info" title="Nothing unwanted follows" />
  ) : (
    <Notice tone="info" title="No axiom is at fault: this holds whichever of them you change" />
  );
}

/** The axiom that the user pointed at in a graph comes first, even if no sample holds it. */
function useSuspectFirst(items: Suspects['items']): Suspects['items'] {
  const axiom = useSuspect((state) => state.suspect?.axiom);
  if (!axiom) return items;
  const others = items.filter((each) => each.axiom.id !== axiom.id);
  return [items.find((each) => each.axiom.id === axiom.id) ?? { axiom, conflicts: 0 }, ...others];
}

function Ranking({ demands, suspects }: { demands: Demands; suspects: Suspects }) {
  const { sampled } = suspects;
  const items = useSuspectFirst(suspects.items);
  const opened = useWeakening((state) => state.opened);
  const [shown, setShown] = useState(PAGE_SIZE);
  const toggle = (id: AxiomId) => useWeakening.setState({ opened: id === opened ? null : id });
  return (
    <div className="scroller" tabIndex={0}>
      <p className="weakening-note muted">
        Open an axiom to see what could take its place.
        {sampled > 1 && ` They are ranked by how many of ${sampled} justifications hold them.`}
      </p>
      {items.slice(0, shown).map(({ axiom, conflicts }) => (
        <article key={axiom.id} className="card" aria-label={axiom.text}>
          <div className="suspect">
            <button
              className="button icon small quiet"
              aria-label="Replacements"
              aria-expanded={axiom.id === opened}
              onClick={() => toggle(axiom.id)}
            >
              {axiom.id === opened ? <ChevronDown /> : <ChevronRight />}
            </button>
            <AxiomLine
              axiom={axiom}
              tags={
                <>
                  <ProbabilityTag axiom={axiom} />
                  {sampled > 1 && (
                    <span className="tag" title={`In ${conflicts} of the sampled justifications`}>
                      in {conflicts}
                    </span>
                  )}
                </>
              }
            />
          </div>
          {axiom.id === opened && <Alternatives demands={demands} axiom={axiom.id} />}
        </article>
      ))}
      {items.length > shown && (
        <p className="weakening-note">
          <button className="link" onClick={() => setShown(shown + PAGE_SIZE)}>
            Show more of the {counted(items.length, 'axiom')}
          </button>
        </p>
      )}
    </div>
  );
}
