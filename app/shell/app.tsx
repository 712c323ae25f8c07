import { lazy, Suspense, useEffect, useState } from 'react';
import { useSessionStore } from '../client/session';
import { Boundary } from '../widgets/boundary';
import { DropTarget } from './drop-target';
import { Messages } from './messages';
import { loadWorkbench } from './opening';
import { hasUnsavedWork } from './saving';
import { StartPage } from './start-page';
import './shell.css';

const Workbench = lazy(async () => ({ default: (await loadWorkbench()).Workbench }));

function guardUnsavedWork(event: BeforeUnloadEvent): void {
  if (hasUnsavedWork()) event.preventDefault();
}

export function App() {
  const sessionId = useSessionStore((state) => state.session?.id);
  // The start page can be visited while an ontology stays open behind it.
  const [leftSession, setLeftSession] = useState<number>();

  useEffect(() => {
    addEventListener('beforeunload', guardUnsavedWork);
    return () => removeEventListener('beforeunload', guardUnsavedWork);
  }, []);

  const startPage = <StartPage onResume={() => setLeftSession(undefined)} />;
  return (
    <>
      {sessionId === undefined || sessionId === leftSession ? (
        startPage
      ) : (
        <Boundary key={sessionId} name="workbench">
          <Suspense>
            <Workbench onHome={() => setLeftSession(sessionId)} />
          </Suspense>
        </Boundary>
      )}
      <Messages />
      <DropTarget />
    </>
  );
}
