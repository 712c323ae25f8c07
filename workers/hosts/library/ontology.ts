import type { Debugger } from '../../api/debugger';
import type { PinpointingOrder } from '../../api/explaining/pinpointing';
import { reasonRecordsOf } from '../../api/records';
import type { AxiomId } from '../../api/types/common';
import type { Goal } from '../../api/types/debugging';
import { METHOD_NAMES } from '../../explain/methods/registry';
import { LineIndex } from '../../owl/line-index';
import { drive } from './drive';
import { LibraryEnumeration } from './enumeration';
import { formulaOf, probabilityOf } from './formulas';
import { InputError } from './input-error';
import type * as Public from './talon-owl';

/** Its private members are private at run time too, so that nobody comes to depend on them. */
export class LibraryOntology implements Public.Ontology {
  readonly warnings: readonly Public.Warning[];
  readonly #debuggee: Debugger;

  constructor(debuggee: Debugger) {
    this.#debuggee = debuggee;
    const { items } = debuggee.warnings({ offset: 0, count: Infinity });
    this.warnings = items.map(({ message, file, line }) => ({ message, file, line }));
  }

  async classify({ signal }: Public.Options = {}): Promise<Public.Classification> {
    const { coherence } = this.#debuggee.revision;
    await drive(coherence.classify(), signal);
    await drive(coherence.findRoots(), signal);
    const report = coherence.report('the classification was interrupted');
    const { consistent, complete, unsatisfiable, roots } = report;
    const [parents, reasons] = [new Map(report.parents()), reasonRecordsOf(report.reasons)];
    return { consistent, complete, unsatisfiable, roots, parents, reasons };
  }

  async entails(query: string, { signal }: Public.Options = {}): Promise<Public.Answer> {
    const task = this.#debuggee.revision.questions.ask(this.#parse(query));
    const { entailed, reasons } = await drive(task, signal);
    return { entailed, reasons: reasonRecordsOf(reasons) };
  }

  justifications(query: string, options: Public.EnumerationOptions = {}): Public.Enumeration {
    return this.#enumerate('justifications', [this.#parse(query)], options);
  }

  diagnoses(
    queries: string | readonly string[],
    options: Public.EnumerationOptions = {},
  ): Public.Enumeration {
    const unwanted = [queries]
      .flat()
      .map((text) =>
        text.trim().toLowerCase() === 'incoherent' ? 'incoherent' : this.#parse(text),
      );
    return this.#enumerate('diagnoses', unwanted, options);
  }

  async formula(query: string, options: Public.EnumerationOptions = {}): Promise<Public.Formula> {
    const request = { ...this.#goal([this.#parse(query)], options), method: methodOf(options) };
    return formulaOf(this.#debuggee.revision, request, options.signal);
  }

  async probability(
    query: string,
    options: Public.EnumerationOptions = {},
  ): Promise<Public.Probability> {
    const goal = this.#goal([this.#parse(query)], options);
    return probabilityOf(this.#debuggee.revision, goal, options.signal);
  }

  async whyNot(query: string, { signal }: Public.Options = {}): Promise<Public.WhyNot> {
    const task = this.#debuggee.revision.questions.whyNot(this.#parse(query));
    const { entailed, reasons, explorer } = await drive(task, signal);
    return { entailed, reasons: reasonRecordsOf(reasons), model: explorer?.record() ?? null };
  }

  async edit({ remove = [], add = [] }: Public.Edit): Promise<void> {
    const parse = (axiom: string | Public.Axiom) =>
      this.#parse(typeof axiom === 'string' ? axiom : axiom.functional);
    const result = this.#debuggee.edit({
      kind: 'exchange',
      remove: remove.map(parse),
      add: add.map(parse),
    });
    if (!result.ok) throw new InputError(result.error.message);
  }

  async save(): Promise<Public.SavedFile[]> {
    const { files } = await drive(this.#debuggee.planSave());
    return files.map(({ source, name, method, bytes, losses }) => ({
      name: method === 'converted' ? name : source,
      bytes: bytes.slice(),
      losses,
    }));
  }

  #enumerate(
    of: PinpointingOrder['of'],
    unwanted: Goal['unwanted'],
    options: Public.EnumerationOptions,
  ): Public.Enumeration {
    const how = { of, method: methodOf(options) };
    const posing = this.#debuggee.revision.questions.pose(this.#goal(unwanted, options), how);
    return new LibraryEnumeration(posing, options);
  }

  #goal(unwanted: Goal['unwanted'], { keep = [] }: Public.EnumerationOptions): Goal {
    return { unwanted, trusted: keep.map((text) => this.#parse(text)) };
  }

  #parse(text: string): AxiomId {
    const query = this.#debuggee.revision.questions.parse(text);
    if (query.ok) return query.value;
    throw new InputError(query.error.message, new LineIndex(text).positionAt(query.error.start));
  }
}

function methodOf({ method = 'auto' }: Public.EnumerationOptions): Public.Method {
  if (METHOD_NAMES.includes(method)) return method;
  throw new RangeError(`unknown method "${method}"; the methods are ${METHOD_NAMES.join(', ')}`);
}
