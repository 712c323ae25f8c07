import { useEffect } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { launch, useSession } from '../client/session';
import { DetailPane } from '../entity/detail-pane';
import { askText } from '../explain/ask-text';
import { QuestionPane } from '../explain/question-pane';
import { loadGraphView } from '../graph/graph-split';
import { HierarchyPane } from '../hierarchy/hierarchy-pane';
import { ProblemsPane } from '../problems/problems-pane';
import { Boundary } from '../widgets/boundary';
import { selectEntity } from './selection';
import { useShortcuts } from './shortcuts';
import { StatusBar } from './status-bar';
import { Toolbar } from './toolbar';
import './workbench.css';

/** Asks an example's question, and selects what it is about. */
export async function startWith(question: string): Promise<void> {
  const axiom = await askText(question);
  const subject = axiom?.tokens.find((token) => token.kind === 'entity');
  if (subject && question !== 'inconsistent') selectEntity(subject.entity);
}

export function Workbench({ onHome }: { onHome: () => void }) {
  const file = useSession((session) => session.summary.file);
  useShortcuts();
  // Ahead of the first question, whose answer it would hold up.
  useEffect(() => launch(loadGraphView()), []);
  useEffect(() => {
    document.title = `${file} – Talon`;
  }, [file]);

  return (
    <div className="workbench">
      <Toolbar onHome={onHome} />
      <main className="workbench-panes">
        <Group>
          <Panel defaultSize="24%" minSize={250} className="sidebar">
            <Boundary name="sidebar">
              <ProblemsPane />
              <HierarchyPane />
            </Boundary>
          </Panel>
          <Separator className="separator" aria-label="Resize the sidebar" />
          <Panel defaultSize="30%" minSize={260}>
            <Boundary name="description">
              <DetailPane />
            </Boundary>
          </Panel>
          <Separator className="separator" aria-label="Resize the explanation" />
          <Panel minSize={340}>
            <Boundary name="explanation">
              <QuestionPane />
            </Boundary>
          </Panel>
        </Group>
      </main>
      <StatusBar />
    </div>
  );
}
