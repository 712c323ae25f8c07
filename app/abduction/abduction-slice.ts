import type { Expectations, ExpectationsView } from '../../workers/api/types-abduction';
import type { AxiomId, AxiomView, EntityView } from '../../workers/api/types';
import { api, createSlice, currentSession } from '../client/session';
import { applyEdit } from '../entity/editing';
import { baseName } from '../project/file-names';
import { pickFiles } from '../project/local-files';
import { download } from '../storage/disk';

const MAX_FILE_BYTES = 20e6;
const NONE: readonly AxiomView[] = [];

export type NameList = 'permitted' | 'forbidden';

interface AbductionState extends Pick<ExpectationsView, NameList> {
  /** What is expected beside a question. The vocabulary stays from one question to the next. */
  readonly further: { readonly question: AxiomId; readonly axioms: readonly AxiomView[] } | null;
  /** The hypothesis that the latest edit added, and the revision that this made. */
  readonly added: { readonly axioms: readonly AxiomView[]; readonly revision: number } | null;
}

export const useAbduction = createSlice<AbductionState>({
  further: null,
  permitted: [],
  forbidden: [],
  added: null,
});

export function useFurther(question: AxiomView): readonly AxiomView[] {
  return useAbduction(({ further }) => (further?.question === question.id ? further.axioms : NONE));
}

export function expectBeside(question: AxiomView, axioms: readonly AxiomView[]): void {
  const distinct = new Map(axioms.map((axiom) => [axiom.id, axiom]));
  distinct.delete(question.id);
  useAbduction.setState({ further: { question: question.id, axioms: [...distinct.values()] } });
}

/** Moves a name to one of the lists, or out of both. */
export function listName(entity: EntityView, list: NameList | null): void {
  const state = useAbduction.getState();
  const updated = (name: NameList) => {
    const others = state[name].filter(({ id }) => id !== entity.id);
    return name === list ? [...others, entity] : others;
  };
  useAbduction.setState({ permitted: updated('permitted'), forbidden: updated('forbidden') });
}

export function idsOf(items: readonly { readonly id: number }[]): number[] {
  return items.map(({ id }) => id);
}

/** One step of the history. */
export async function addHypothesis(axioms: readonly AxiomView[]): Promise<void> {
  const result = await applyEdit({ kind: 'exchange', remove: [], add: idsOf(axioms) });
  if (!result.ok) throw new Error(result.error.message);
  useAbduction.setState({ added: { axioms, revision: result.value.summary.revision } });
}

export async function saveExpectations(expectations: Expectations): Promise<void> {
  const text = await api().writeExpectations(expectations);
  const stem = baseName(currentSession().summary.file).replace(/(\.\w+)?(\.gz)?$/, '');
  download(`${stem}.expectations.txt`, new Blob([text], { type: 'text/plain' }));
}

/** Replaces the vocabulary and what is expected beside the question. A bad file changes nothing. */
export async function loadExpectations(question: AxiomView): Promise<void> {
  const [file] = (await (await pickFiles(false))?.list()) ?? [];
  if (!file) return;
  if (file.size > MAX_FILE_BYTES) throw new Error(`${file.name} is too large to hold expectations`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const read = await api().readExpectations({ name: file.name, bytes });
  if (!read.ok) {
    const { line, column, message } = read.error;
    throw new Error(`${file.name}:${line}:${column}: ${message}`);
  }
  const { expected, ...vocabulary } = read.value;
  expectBeside(question, expected);
  useAbduction.setState(vocabulary);
}
