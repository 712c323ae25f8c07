import { ArrowDownNarrowWide, Layers } from 'lucide-react';
import { seekBy, useQuestion, useWhy } from '../../state/question';
import { JustificationsBar, JustificationsEnd } from '../../widgets/enumeration-bar';
import { GraphSplit } from '../../widgets/graph/graph-split';
import { Notice } from '../../widgets/notice';
import { ProbabilityLine } from '../../widgets/probability/probability-line';
import { AxiomSets } from './axiom-sets';
import { useCommonAxioms } from './common-axioms';
import { CopyJustifications } from './copy-justifications';
import { LaconicToggle } from './laconic';
import { MethodsButton } from './methods/methods-button';
import { Provisional, useProvisional } from './provisional';
import { TotalCount } from './total-count';
import { useOverlay, useWhyGraph } from './use-why-graph';
import './why.css';

export function WhyPanel() {
  const { page } = useWhy();
  const question = useQuestion((state) => state.question);
  const smallestFirst = useQuestion((state) => state.smallestFirst);
  const common = useCommonAxioms(question?.goal);
  const graph = useWhyGraph();
  const provisional = useProvisional();

  if (page.items[0]?.steps.length === 0) {
    return (
      <Notice
        tone="info"
        title="This is a tautology: it holds in every ontology, whatever its axioms."
      />
    );
  }

  return (
    <>
      {question && <ProbabilityLine goal={question.goal} />}
      <JustificationsBar />
      {question && <TotalCount goal={question.goal} />}
      <div className="why-options">
        <button
          className="button small toggle"
          aria-pressed={smallestFirst}
          title="In order of size, proved without finding the rest. It may take longer"
          onClick={() => seekBy({ smallestFirst: !smallestFirst, method: 'auto' })}
        >
          <ArrowDownNarrowWide /> Smallest first
        </button>
        {question?.axiom && <LaconicToggle />}
        {page.items.length > 1 && <OverlayToggle />}
        <span className="push">
          {page.items.length > 1 && <CopyJustifications common={common} />}
        </span>
        {question && <MethodsButton goal={question.goal} />}
      </div>
      {provisional ? (
        <div className="scroller sets" tabIndex={0}>
          <Provisional steps={provisional} />
          <JustificationsEnd />
        </div>
      ) : (
        <GraphSplit {...graph}>
          <AxiomSets common={common} />
        </GraphSplit>
      )}
    </>
  );
}

function OverlayToggle() {
  const { isOn } = useOverlay();
  return (
    <button
      className="button small toggle"
      aria-pressed={isOn}
      title="All the justifications in one graph, with shared axioms heavier"
      onClick={() => useOverlay.setState({ isOn: !isOn })}
    >
      <Layers /> Overlay
    </button>
  );
}
