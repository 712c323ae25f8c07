import { useEffect, useRef, type ReactNode } from 'react';
import { Group, Panel, Separator, usePanelRef } from 'react-resizable-panels';
import { HierarchyPane } from '../../panels/hierarchy/hierarchy-pane';
import { QueryPanel } from '../../panels/query/query-panel';

const LARGEST_SHARE = 0.42;

/** The height that the pane would take if nothing in it had to scroll. */
function naturalHeight(pane: Element): number {
  const lists = Array.from(pane.querySelectorAll('.rows'));
  return lists.reduce(
    (sum, list) => sum + list.scrollHeight - list.clientHeight,
    pane.scrollHeight,
  );
}

/** The hierarchy, under a pane that fits its content until the user resizes it. */
export function Sidebar({ children }: { children: ReactNode }) {
  const group = useRef<HTMLDivElement>(null);
  const upper = useRef<HTMLDivElement>(null);
  const panel = usePanelRef();
  const resized = useRef(false);

  useEffect(() => {
    const fit = () => {
      const pane = upper.current?.querySelector('section');
      if (!pane || !group.current || resized.current) return;
      const most = group.current.clientHeight * LARGEST_SHARE;
      panel.current?.resize(Math.min(naturalHeight(pane) + 1, most));
    };
    const observer = new MutationObserver(fit);
    if (upper.current)
      observer.observe(upper.current, {
        childList: true,
        subtree: true,
        attributeFilter: ['aria-setsize'],
      });
    const frame = requestAnimationFrame(fit);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  }, [panel]);

  return (
    <Group
      orientation="vertical"
      elementRef={group}
      onLayoutChanged={(_, { isUserInteraction }) => (resized.current ||= isUserInteraction)}
    >
      <Panel
        panelRef={panel}
        elementRef={upper}
        defaultSize={68}
        minSize={36}
        groupResizeBehavior="preserve-pixel-size"
        className="pane"
      >
        {children}
      </Panel>
      <Separator className="separator" aria-label="Resize the problems" />
      <Panel minSize={160} className="pane">
        <HierarchyPane query={<QueryPanel />} />
      </Panel>
    </Group>
  );
}
