import { lazy, Suspense, useEffect, useState, type ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { Boundary } from '../widgets/boundary';
import type { GraphProps } from './graph';
import './graph.css';

export const loadGraphView = () => import('./graph-view');

const GraphView = lazy(async () => ({ default: (await loadGraphView()).GraphView }));

interface Props extends GraphProps {
  graphFirst?: boolean;
  /** The same content as text. */
  children: ReactNode;
}

/** Setting a graph up takes longer than a frame, so the text is drawn first. */
function AfterNextFrame({ children }: { children: ReactNode }) {
  const [isDue, setDue] = useState(false);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const frame = requestAnimationFrame(() => (timer = setTimeout(() => setDue(true))));
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }, []);
  return isDue ? children : null;
}

export function GraphSplit({ graphFirst = false, children, ...props }: Props) {
  const text = (
    <Panel minSize={80} className="pane">
      {children}
    </Panel>
  );
  const picture = (
    <Panel
      defaultSize={graphFirst ? '56%' : '46%'}
      minSize={100}
      collapsible
      className="pane graph"
    >
      {props.graph.nodes.length > 0 && (
        <Boundary name="graph">
          <Suspense>
            <AfterNextFrame>
              <GraphView {...props} />
            </AfterNextFrame>
          </Suspense>
        </Boundary>
      )}
    </Panel>
  );
  return (
    <Group orientation="vertical" className="graph-split">
      {graphFirst ? picture : text}
      <Separator className="separator" aria-label="Resize the graph" />
      {graphFirst ? text : picture}
    </Group>
  );
}
