import type { TestCase } from '../../workers/api/types-goals';
import { api, createSlice, currentSession, messageOf } from '../client/session';
import { baseName } from '../project/file-names';
import { pickFiles } from '../project/local-files';
import { download } from '../storage/disk';
import type { Work } from '../storage/format';
import { currentWorkspace, updateWorkspace, useWorkspace } from '../storage/workspace';

const NONE: readonly TestCase[] = [];
const MAX_FILE_BYTES = 20e6;

/** `problem` says why the last file could not be loaded. */
export const useTestsDialog = createSlice<{ isOpen: boolean; problem: string | null }>({
  isOpen: false,
  problem: null,
});

export function showTests(): void {
  useTestsDialog.setState({ isOpen: true, problem: null });
}

export function closeTests(): void {
  useTestsDialog.setState({ isOpen: false });
}

function testsIn(extras: Work['extras'] | undefined): readonly TestCase[] {
  return Array.isArray(extras?.tests) ? (extras.tests as TestCase[]) : NONE;
}

export function useTestCases(): readonly TestCase[] {
  return useWorkspace(({ workspace }) => testsIn(workspace?.extras));
}

export function isSameTest(first: TestCase, second: TestCase): boolean {
  return first.kind === second.kind && first.subject === second.subject;
}

/** A workspace without tests has no key for them, and so may be tidied away. */
function changeTests(change: (tests: readonly TestCase[]) => readonly TestCase[]): void {
  const extras = { ...currentWorkspace().extras };
  const tests = change(testsIn(extras));
  if (tests.length > 0) extras.tests = tests;
  else delete extras.tests;
  updateWorkspace({ extras });
}

/** Those that are there already keep their places. */
export function addTests(added: readonly TestCase[]): void {
  const entryOf = ({ kind, subject }: TestCase) =>
    [`${kind} ${subject}`, { kind, subject }] as const;
  changeTests((tests) => [...new Map([...tests, ...added].map(entryOf)).values()]);
}

export function removeTest(removed: TestCase): void {
  changeTests((tests) => tests.filter((test) => !isSameTest(test, removed)));
}

export async function saveTests(): Promise<void> {
  const text = await api().writeTests(testsIn(currentWorkspace().extras));
  const stem = baseName(currentSession().summary.file).replace(/(\.\w+)?(\.gz)?$/, '');
  download(`${stem}.tests.txt`, new Blob([text], { type: 'text/plain' }));
}

/** Adds the tests of a file: all of them, or none. */
export async function loadTests(): Promise<void> {
  try {
    const [file] = (await (await pickFiles(false))?.list()) ?? [];
    if (!file) return;
    if (file.size > MAX_FILE_BYTES) throw new Error(`${file.name} is too large to hold tests`);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const tests = await api().readTests({ name: file.name, bytes });
    if (!tests.ok) {
      const { line, column, message } = tests.error;
      throw new Error(`${file.name}:${line}:${column}: ${message}`);
    }
    addTests(tests.value);
    useTestsDialog.setState({ problem: null });
  } catch (error) {
    useTestsDialog.setState({ problem: messageOf(error) });
  }
}
