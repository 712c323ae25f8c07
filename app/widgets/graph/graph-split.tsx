import { lazy, Suspense, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { AfterNextFrame } from '../after-next-frame';
import { Boundary } from '../boundary';
import type { GraphProps } from './graph-props';
import './graph.css';

export const loadGraphView = () => import('./graph-view');

const GraphView = lazy(async () => ({ default: (await loadGraphView()).GraphView }));

/** From this width on, a pane that is wider than tall has its text and its graph side by side. */
const SIDE_BY_SIDE = 820;
const LEAST_TEXT_WIDTH = 400;
const TEXT_SHARE = 0.36;

interface Props extends GraphProps {
  graphFirst?: boolean;
  /** The same content as text. */
  children: ReactNode;
}

export function GraphSplit({ graphFirst = false, children, ...props }: Props) {
  const group = useRef<HTMLDivElement>(null);
  const [isWide, setWide] = useState(false);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setWide(contentRect.width >= Math.max(SIDE_BY_SIDE, contentRect.height)),
    );
    observer.observe(group.current!);
    return () => observer.disconnect();
  }, []);

  const width = group.current?.clientWidth ?? 0;
  const text = (
    <Panel minSize={80} className="pane">
      {children}
    </Panel>
  );
  // Each orientation has a panel of its own, and so a size of its own.
  const picture = (
    <Panel
      key={String(isWide)}
      defaultSize={
        isWide ? width - Math.max(LEAST_TEXT_WIDTH, TEXT_SHARE * width) : graphFirst ? '56%' : '52%'
      }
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
    <Group
      elementRef={group}
      orientation={isWide ? 'horizontal' : 'vertical'}
      className="graph-split"
    >
      {graphFirst ? picture : text}
      <Separator className="separator" aria-label="Resize the graph" />
      {graphFirst ? text : picture}
    </Group>
  );
}
