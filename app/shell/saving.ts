import { api, createSlice, currentSession, useSessionStore, type Session } from '../client/session';
import { useDrafts } from '../editor/drafts';

interface SavingState {
  readonly savedRevision: number | null;
  /** The names of the files last saved, for as long as that is announced. */
  readonly announced: readonly string[] | null;
}

export const useSaving = createSlice<SavingState>({ savedRevision: null, announced: null });

/** How long the browser is given to read a download. */
const DOWNLOAD_MS = 60_000;

export function isModified({ summary }: Session, savedRevision: number | null): boolean {
  return savedRevision === null
    ? summary.editedFiles.length > 0
    : summary.revision !== savedRevision;
}

export function hasUnsavedWork(): boolean {
  const { session } = useSessionStore.getState();
  if (!session) return false;
  return (
    isModified(session, useSaving.getState().savedRevision) || useDrafts.getState().drafts.size > 0
  );
}

export async function save(): Promise<void> {
  const { revision } = currentSession().summary;
  const files = await api().save();
  for (const { name, text } of files) {
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([text], { type: 'text/owl-functional' }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MS);
  }
  useSaving.setState({ savedRevision: revision, announced: files.map((file) => file.name) });
}
