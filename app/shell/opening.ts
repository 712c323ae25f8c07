import { create } from 'zustand';
import type { Failure } from '../../workers/api/types';
import type { ServedProject } from '../../workers/api/types-worker';
import { Connection } from '../client/connection';
import { adopt, currentSession, launch, messageOf } from '../client/session';
import type { Example } from './examples';
import { hasUnsavedWork } from './saving';
import type { Workbench } from './workbench';

interface Source {
  /** What to call it while it loads. */
  readonly name: string;
  readonly read: () => Promise<{ files: readonly File[]; main: string | null }>;
  readonly question?: string;
}

type Opening =
  | { readonly state: 'idle' }
  | { readonly state: 'loading'; readonly name: string; readonly share: number }
  /** Loaded, but it would replace unsaved work. */
  | { readonly state: 'confirming'; readonly name: string; readonly proceed: () => void }
  | { readonly state: 'failed'; readonly name: string; readonly failure: Failure };

export const useOpening = create<Opening>(() => ({ state: 'idle' }));

/** The worker of the ontology that is on its way. The open one is untouched until it is adopted. */
let candidate: Connection | null = null;

/** The workbench's code is loaded along with the first ontology. */
export const useWorkbench = create<{ Workbench?: typeof Workbench }>(() => ({}));

export function cancelOpening(): void {
  candidate?.close();
  candidate = null;
  useOpening.setState({ state: 'idle' }, true);
}

function open(source: Source): void {
  cancelOpening();
  const connection = new Connection();
  const { name } = source;
  const fail = (failure: Failure) => {
    if (candidate !== connection) return;
    cancelOpening();
    useOpening.setState({ state: 'failed', name, failure }, true);
  };
  const failWith = (error: unknown) =>
    fail({ message: messageOf(error), file: null, line: null, column: null, excerpt: null });

  candidate = connection;
  connection.onCrash = failWith;
  connection.onEvent = (event) => {
    if (event.kind !== 'loading' || useOpening.getState().state !== 'loading') return;
    useOpening.setState({ state: 'loading', name, share: event.share }, true);
  };
  useOpening.setState({ state: 'loading', name, share: 0 }, true);
  load(connection, source).then((failure) => failure && fail(failure), failWith);
}

async function load(connection: Connection, source: Source): Promise<Failure | undefined> {
  const read = async () => {
    const { files, main } = await source.read();
    return { files, result: await connection.open(await Promise.all(files.map(bytesOf)), main) };
  };
  const [{ files, result }, workbench] = await Promise.all([read(), import('./workbench')]);
  useWorkbench.setState({ Workbench: workbench.Workbench });
  if (!result.ok) return result.error;
  const status = await connection.api.status();
  if (candidate !== connection) return undefined;

  const proceed = () => {
    candidate = null;
    adopt({ connection, files, summary: result.value, status });
    useOpening.setState({ state: 'idle' }, true);
    if (source.question) launch(workbench.startWith(source.question));
  };
  if (hasUnsavedWork())
    useOpening.setState({ state: 'confirming', name: source.name, proceed }, true);
  else proceed();
  return undefined;
}

async function bytesOf(file: File) {
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

async function request(url: string): Promise<Response> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${url}`);
  return response;
}

async function download(name: string, url: string): Promise<File> {
  return new File([await (await request(url)).blob()], name);
}

export function openFiles(files: readonly File[]): void {
  if (files.length === 0) return;
  const name = files.length === 1 ? files[0].name : `${files.length} files`;
  open({ name, read: () => Promise.resolve({ files, main: null }) });
}

/** Opens the current ontology again, with further files among which to look for its imports. */
export function reopenWith(added: readonly File[]): void {
  const { files, summary } = currentSession();
  const kept = files.filter((file) => added.every(({ name }) => name !== file.name));
  open({
    name: summary.file,
    read: () => Promise.resolve({ files: [...kept, ...added], main: summary.file }),
  });
}

export function openExample({ file, question }: Example): void {
  const read = async () => ({ files: [await download(file, `examples/${file}`)], main: file });
  open({ name: file, read, question });
}

/** Opens the ontology that `talon FILE` serves with the page, if there is one. */
export function openServedProject(): void {
  const url = document.querySelector<HTMLMetaElement>('meta[name="talon-project"]')?.content;
  if (!url) return;
  const read = async () => {
    const project: ServedProject = await (await request(url)).json();
    const files = await Promise.all(project.files.map((file) => download(file.name, file.url)));
    return { files, main: project.main };
  };
  open({ name: 'the ontology', read });
}

/** Shows the browser's file picker. */
export function pickFiles(use: (files: readonly File[]) => void): void {
  const input = document.createElement('input');
  input.type = 'file';
  input.multiple = true;
  input.addEventListener('change', () => use(Array.from(input.files ?? [])));
  input.click();
}
