import { create } from 'zustand';
import { companionsIn, type OpenFailure, type Snapshot } from '../../../workers/api/types';
import { adopt, createSlice } from '../../client/session';
import { acceptAsBefore } from '../as-loaded';
import { isLoose } from '../project/file-names';
import { loadProject, OpenError, reread, withRemembered, type Loaded } from '../project/loading';
import { withCompanions, type OpenProject, type Project } from '../project/project';
import { recallProvenance } from '../provenance';
import { currentWorkspace, hasUnsavedWork, prepareWorkspace, type Earlier } from '../workspace';

export interface Source {
  /** What to call it while it loads. */
  readonly name: string;
  readonly read: (signal: AbortSignal) => Promise<Project>;
  readonly question?: string;
  /** Whether the user has just picked these files, so that mappings among them are meant to be used. */
  readonly isPicked?: boolean;
  /** The stored work that it goes on with; asked for after `read`. */
  readonly earlier?: () => Earlier;
  readonly onOpen?: () => void;
}

/** Going on would close unsaved work. */
export interface Confirming {
  readonly state: 'confirming';
  readonly verb: 'open' | 'go on';
  readonly warning: string;
  readonly discard: () => void;
  /** For after a save. */
  readonly retry: () => void;
}

type Opening =
  | { readonly state: 'idle' }
  | { readonly state: 'loading'; readonly name: string; readonly share: number }
  | Confirming
  | {
      readonly state: 'failed';
      readonly name: string;
      readonly failure: OpenFailure;
      /** The files, if it came as far as reading them. */
      readonly project: Project | null;
    };

export const useOpening = create<Opening>(() => ({ state: 'idle' }));

/** Ends the requests and the worker of the ontology on its way. The open one is untouched. */
let underWay: AbortController | null = null;

/** What there is to tell about how the open ontology came, until the user dismisses it. */
export const useArrival = createSlice<{
  /** Whether the worker picked the main file. */
  isGuessed: boolean;
  /** How stored work came back. */
  resumedAs: 'itself' | 'copy' | null;
  /** Stored removals that have no effect, as their statements are no longer read. */
  unread: readonly string[];
}>({ isGuessed: false, resumedAs: null, unread: [] });

/** Sets the page to work on the ontology that has just been adopted. */
type Enter = (question: string | undefined) => void;

let loadWorkbench: () => Promise<Enter>;

/** The shell says here how to load the workbench, whose code comes with the first ontology. */
export function openInto(load: typeof loadWorkbench): void {
  loadWorkbench = load;
}

export function cancelOpening(): void {
  underWay?.abort();
  underWay = null;
  useOpening.setState({ state: 'idle' }, true);
}

/** Shows that something is being opened, with a way to cancel it, and why it failed if it does. */
export function attempt(
  name: string,
  work: (signal: AbortSignal, fail: (error: unknown) => void) => Promise<void>,
): void {
  cancelOpening();
  const { signal } = (underWay = new AbortController());
  const fail = (error: unknown) => {
    if (signal.aborted) return;
    cancelOpening();
    const { failure, project } = OpenError.from(error);
    useOpening.setState({ state: 'failed', name, failure, project }, true);
  };
  useOpening.setState({ state: 'loading', name, share: 0 }, true);
  work(signal, fail).catch(fail);
}

/** `isAsked`: the user has just saved what they meant to. Whatever else is unsaved stays in its workspace. */
export function open(source: Source, isAsked = false): void {
  const { name } = source;
  attempt(name, async (signal, onCrash) => {
    const onProgress = (share: number) =>
      useOpening.setState({ state: 'loading', name, share }, true);
    const [asRead, enter] = await Promise.all([
      loadProject(source.read, { signal, onProgress, onCrash }),
      loadWorkbench(),
    ]);
    const earlier = source.earlier?.();
    const [restored, unread] = earlier
      ? await restore(asRead, earlier.work.snapshot)
      : [asRead, []];
    const loaded = await completed(source.isPicked ? await joined(restored) : restored);
    const { connection } = loaded;
    const accepted = earlier && (await acceptAsBefore(connection.api, earlier.work));
    const recalled = await recallProvenance(connection.api, loaded.project, earlier?.work);
    const summary = recalled ?? accepted ?? loaded.summary;
    const enterWorkspace = await prepareWorkspace(loaded, earlier);
    if (signal.aborted) return;

    const proceed = (dropsPrevious: boolean) => {
      underWay = null;
      adopt({ connection, summary });
      enterWorkspace(dropsPrevious);
      enter(source.question);
      useOpening.setState({ state: 'idle' }, true);
      useArrival.setState({ unread });
      source.onOpen?.();
    };
    if (isAsked || !hasUnsavedWork() || earlier?.lease === currentWorkspace().lease)
      return proceed(false);
    const warning = `Opening ${name} closes the ontology that you have edited.`;
    // What has been loaded may be just the file that the save replaces.
    const retry = () => open(source, true);
    useOpening.setState(
      { state: 'confirming', verb: 'open', warning, discard: () => proceed(true), retry },
      true,
    );
  });
}

/** An edited file that the imports no longer lead to, as when two files claim its IRI, is loaded too. */
async function restore(loaded: Loaded, snapshot: Snapshot): Promise<[Loaded, readonly string[]]> {
  const restored = await loaded.connection.api.restore(snapshot);
  if (restored.ok) return [{ ...loaded, summary: restored.value.summary }, restored.value.unread];
  const { message, unloaded } = restored.error;
  const isNew = (path: string) => !companionsIn(loaded.project.choices).includes(path);
  if (!unloaded.some(isNew)) throw new Error(message);
  // Their saves are yet to be restored, so they are read as they were.
  const known = { ...loaded, loaded: [...loaded.loaded, ...unloaded] };
  return restore(await rereadAs(known, withCompanions(loaded.project, unloaded)), snapshot);
}

/** Mappings that came as loose files are loaded, with the ontologies that they may join. A folder's are only offered. */
async function joined(loaded: Loaded): Promise<Loaded> {
  const { unusedMappings, alternatives } = await loaded.connection.api.loadReport();
  if (!unusedMappings.some(isLoose)) return loaded;
  const paths = [...alternatives, ...unusedMappings].filter(isLoose);
  return rereadAs(loaded, withCompanions(loaded.project, paths));
}

/** With the remembered files for its absent imports, and for theirs. */
async function completed(loaded: Loaded): Promise<Loaded> {
  const project = await withRemembered(loaded);
  return project === loaded.project ? loaded : completed(await rereadAs(loaded, project));
}

/** More files leave no edit out, and so meet no conflict. */
async function rereadAs(loaded: Loaded, project: OpenProject): Promise<Loaded> {
  const next = await reread(loaded, project);
  if ('conflicts' in next)
    throw new Error(`${next.conflicts[0].file} was edited, but is not loaded`);
  return next;
}
