import { useMemo } from 'react';
import type { AxiomView } from '../../workers/api/types';
import type { ModelView } from '../../workers/api/types-debugging';
import { askAgain } from '../explain/question';
import { GraphSplit } from '../graph/graph-split';
import { Notice } from '../widgets/notice';
import { Reasons } from '../widgets/reasons';
import { Unfinished } from '../widgets/unfinished';
import { counted, number } from '../widgets/wording';
import { ElementList } from './element-list';
import { modelGraph } from './model-graph';
import { Reading } from './reading';
import { selectElement, stopFindingModel, useWhyNot } from './why-not-slice';

export function ModelPanel({ axiom }: { axiom: AxiomView }) {
  const result = useWhyNot((state) => state.result);
  if (result?.state !== 'done') {
    return (
      <Unfinished
        result={result}
        doing="Building a counter-example…"
        onStop={stopFindingModel}
        onRetry={askAgain}
      />
    );
  }
  const { model, reasons } = result.value;
  if (model) return <CounterModel axiom={axiom} model={model} />;
  return (
    <Notice tone="unknown" title="It does not hold, but Talon has no counter-example to show">
      <Reasons reasons={reasons} />
    </Notice>
  );
}

function CounterModel({ axiom, model }: { axiom: AxiomView; model: ModelView }) {
  const element = useWhyNot((state) => state.element);
  const graph = useMemo(() => modelGraph(model), [model]);
  const drawn = graph.nodes.length;
  const size = counted(model.totalElements, 'element');
  const repeats = model.elements.some((each) => each.repeats !== null);
  return (
    <>
      <Reading axiom={axiom} />
      <GraphSplit
        graph={graph}
        graphFirst
        title={model.whole ? 'Counter-model' : 'Fragment of a counter-model'}
        legend={drawn < model.totalElements ? `${number(drawn)} of ${size}` : size}
        selected={[String(element)]}
        onSelect={(key) =>
          selectElement(model.elements.find(({ id }) => String(id) === key)?.id ?? null)
        }
      >
        <div className="scroller" tabIndex={0}>
          {!model.whole && (
            <Notice tone="info" title="This is a fragment">
              <p>
                {repeats
                  ? 'The whole world goes on, repeating itself where marked.'
                  : 'The whole world has more elements or links than these.'}
              </p>
            </Notice>
          )}
          <ElementList model={model} />
        </div>
      </GraphSplit>
    </>
  );
}
