import { Dualisation } from '../boolean/dualisation';
import { hornJustifications } from '../boolean/horn-justifications';
import { Ltur } from '../boolean/ltur';
import { allGroups, type Oracle } from '../boolean/oracle';
import { justificationsByResolution } from '../boolean/resolution';
import type { Axiom, Term } from '../owl/model';
import { unpackTerms } from '../owl/packing';
import { Terms } from '../owl/terms';
import type { Subsumption } from '../reasoner/goals';
import { RULE_REASON } from '../reasoner/limitations';
import type { Stream } from '../runtime/task';
import { GaveUp } from '../tableau/state';
import type { HornProblem, ModuleProblem, Problem } from './problem';
import { TableauOracle } from './tableau-oracle';

export const METHODS = ['auto', 'resolution'] as const;
export type Method = (typeof METHODS)[number];

/** The chosen method cannot treat the query's module. */
export class MethodDeclined extends Error {}

/** A doubt, with ids in place of terms. */
export interface PlainDoubt {
  readonly reason: string;
  readonly axiom?: number;
  readonly entity?: number;
  readonly causes?: readonly number[];
}

export interface Outcome {
  readonly entailed: boolean | null;
  /** Whether nothing further exists. */
  readonly complete: boolean;
  readonly doubts: readonly PlainDoubt[];
}

/** Streams the justifications, as axiom ids. An empty one means that no refutable axiom is needed. */
export function* justifications(
  problem: Problem,
  method: Method = 'auto',
): Stream<number[], Outcome> {
  const { horn, module } = problem;
  if (method === 'resolution') return yield* byResolution(problem);
  const search = module && new ModuleSearch(module);
  let entailed = false;
  for (const groups of horn ? hornJustifications(horn.formula) : []) {
    const ids = groups && idsOf(horn!, groups);
    entailed ||= ids !== undefined;
    if (ids) search?.addJustification(ids);
    yield ids;
  }
  if (!search) return outcomeOf(problem, entailed, []);
  yield* search.stream(search.dualisation.allJustifications());
  return outcomeOf(problem, search.dualisation.justificationCount > 0, search.doubts());
}

/** Streams the diagnoses, as axiom ids; small ones first. */
export function* diagnoses(problem: Problem): Stream<number[], Outcome> {
  const { horn, module } = problem;
  if (module) {
    const search = new ModuleSearch(module);
    yield* search.stream(search.dualisation.allDiagnoses());
    return outcomeOf(problem, search.dualisation.justificationCount > 0, search.doubts());
  }
  const dualisation = new Dualisation(new Ltur(horn!.formula));
  for (const groups of dualisation.allDiagnoses()) yield groups && idsOf(horn!, groups);
  return outcomeOf(problem, dualisation.justificationCount > 0, []);
}

function* byResolution(problem: Problem): Stream<number[], Outcome> {
  const { horn, module } = problem;
  if (module) {
    throw new MethodDeclined(
      `resolution needs an EL module, but this query depends on ${module.beyondEl}`,
    );
  }
  const oracle: Oracle = new Ltur(horn!.formula);
  const entailed = (yield* oracle.coreOf(allGroups(oracle))) !== undefined;
  const stream = justificationsByResolution(horn!.formula);
  for (;;) {
    const step = stream.next();
    if (step.done)
      return outcomeOf(
        problem,
        entailed,
        step.value ? [] : [{ reason: 'resolution ran out of memory' }],
      );
    yield step.value && idsOf(horn!, step.value);
  }
}

function idsOf({ axioms }: HornProblem, groups: readonly number[]): number[] {
  return groups.map((group) => axioms[group]);
}

function outcomeOf(
  { undecidable }: Problem,
  entailed: boolean,
  found: readonly PlainDoubt[],
): Outcome {
  const doubts = [...undecidable.map((axiom) => ({ reason: RULE_REASON, axiom })), ...found];
  const complete = doubts.length === 0;
  return { entailed: entailed || (complete ? false : null), complete, doubts };
}

/** Enumeration with the tableau, over a module unpacked into a table of its own. */
class ModuleSearch {
  readonly dualisation: Dualisation;
  private readonly oracle: TableauOracle;
  private readonly originalIds: ReadonlyMap<Term, number>;
  private readonly ids: readonly number[];
  private readonly groups: ReadonlyMap<number, number>;
  private gaveUp: PlainDoubt | undefined;

  constructor({ pack, refutable, fixed, goals }: ModuleProblem) {
    const terms = new Terms();
    const unpacked = unpackTerms(pack, terms);
    const axiomAt = (position: number) => unpacked[position] as Axiom;
    const alternatives = goals.map((goal) => goal.map(axiomAt) as Subsumption[]);
    this.originalIds = new Map(unpacked.map((term, position) => [term, pack.ids[position]]));
    this.ids = refutable.map((position) => pack.ids[position]);
    this.groups = new Map(this.ids.map((id, group) => [id, group]));
    this.oracle = new TableauOracle(
      terms,
      refutable.map(axiomAt),
      fixed.map(axiomAt),
      alternatives,
    );
    this.dualisation = new Dualisation(this.oracle);
  }

  addJustification(ids: readonly number[]): void {
    this.dualisation.addJustification(ids.map((id) => this.groups.get(id)!));
  }

  *stream(sets: Stream<number[], void>): Stream<number[], void> {
    try {
      for (const groups of sets) yield groups?.map((group) => this.ids[group]);
    } catch (error) {
      if (!(error instanceof GaveUp)) throw error;
      this.gaveUp = { reason: error.message };
    }
  }

  doubts(): PlainDoubt[] {
    const idOf = (term: Term | undefined) => term && this.originalIds.get(term);
    const doubts = this.oracle.doubts.map(({ reason, axiom, entity, causes }) => ({
      reason,
      axiom: idOf(axiom),
      entity: idOf(entity),
      causes: causes?.flatMap((cause) => idOf(cause) ?? []),
    }));
    return this.gaveUp ? [this.gaveUp, ...doubts] : doubts;
  }
}
