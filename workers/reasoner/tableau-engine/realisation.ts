import { nominal } from '../../owl/expressions';
import type { CounterModel } from '../../owl/interpretation';
import type { Axiom, NamedClass, NamedIndividual } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import { orElse } from '../../runtime/gave-up';
import { during } from '../../runtime/progress';
import type { Task } from '../../runtime/task';
import { CompiledOntology } from '../../tableau/compiled-ontology';
import { not } from '../../tableau/concepts';
import { SatisfiabilityTester } from '../../tableau/satisfiability-tester';
import type { Tableau } from '../../tableau/tableau';
import type { Findings, Realisation } from '../answers';
import { doubtsFrom } from '../doubts';
import { limitationsOf } from '../limitations';
import { areArbitrable } from './arbiter';
import { arbitrateIndividuals } from './arbitration';
import { LabelReader } from './label-reader';

const MANY_QUESTIONS = 4;

/**
 * Which of the classes each individual has, and which other individuals it equals.
 * `inspect` sees the first model. Outside OWL 2 DL that may be none, and `model` is a checked one.
 */
export function* realiseByTableau(
  terms: Terms,
  axioms: readonly Axiom[],
  classes: readonly NamedClass[],
  individuals: readonly NamedIndividual[],
  inspect?: (model: Tableau) => void,
): Task<Findings<Realisation> & { model?: CounterModel }> {
  const goals = individuals.map((individual) => nominal(terms, individual));
  const compiled = yield* CompiledOntology.of(terms, axioms, {
    classes,
    goals,
    needsNoModel: true,
  });
  const { base } = compiled;
  yield* compiled.saturate();
  const tester = new SatisfiabilityTester(compiled);
  const known = individuals.map(() => new Set<number>());
  const reader = new LabelReader(base, [...base.classes, ...base.goals]);
  const gaveUp = yield* orElse(findTypes(tester, reader, known, inspect), (doubt) => doubt);
  const types = new Map<NamedIndividual, NamedClass[]>();
  const sameAs = new Map<NamedIndividual, NamedIndividual[]>();
  individuals.forEach((individual, at) => {
    const found = [...known[at]];
    types.set(
      individual,
      found.flatMap((index) => classes[index] ?? []),
    );
    const same = found.flatMap((index) => individuals[index - classes.length] ?? []);
    if (same.length > 1)
      sameAs.set(
        individual,
        same.filter((each) => each !== individual),
      );
  });
  const value = { types, sameAs };
  const doubts = [...(gaveUp ? [gaveUp] : []), ...doubtsFrom(tester.caveats, axioms)];
  const limitations = limitationsOf(terms, axioms);
  const isWorthTrying = doubts.length === 0 && areArbitrable(limitations);
  const settled = isWorthTrying && (yield* arbitrateIndividuals(terms, axioms, classes, value));
  if (settled) return { value: settled.realisation, doubts, model: settled.model };
  return { value, doubts: [...doubts, ...limitations] };
}

/** Each counter-model prunes the open questions of all individuals. The first deny as many as they can. */
function* findTypes(
  tester: SatisfiabilityTester,
  reader: LabelReader,
  known: readonly Set<number>[],
  inspect: ((model: Tableau) => void) | undefined,
): Task<undefined> {
  const nominals = tester.compiled.base.goals;
  const nodeIn = (tableau: Tableau, at: number) => tableau.state.nodeOf(nominals[at]);
  const model = yield* tester.modelIndividuals();
  if (model) inspect?.(model);
  let open: [individual: number, concept: number][] = [];
  for (let at = 0; model && at < nominals.length; at++) {
    const reading = reader.read(model, nodeIn(model, at), nominals[at]);
    for (const index of reading.known) known[at].add(index);
    for (const index of new Set(reading.possible))
      if (!known[at].has(index)) open.push([at, index]);
    if (at % 1024 === 0) yield;
  }
  const total = open.length;
  const prune = (counter: Tableau) => {
    open = open.filter(([at, index]) => reader.mayHave(counter, nodeIn(counter, at), index));
  };
  const wishAllFalse = (tableau: Tableau) => {
    for (const [at, index] of open) tableau.wishOf(nominals[at], not(reader.concepts[index]));
  };
  function* settle(): Task<void> {
    for (let before = Infinity; open.length >= MANY_QUESTIONS && before - open.length > 1;) {
      before = open.length;
      prune((yield* tester.testAfresh(wishAllFalse))!);
    }
    for (let question = open.pop(); question; question = open.pop()) {
      const [at, index] = question;
      const counter = yield* tester.test((tableau) =>
        tableau.assumeOf(nominals[at], not(reader.concepts[index])),
      );
      if (counter) prune(counter);
      else known[at].add(index);
      yield;
    }
  }
  const stage = () => ({
    doing: '',
    done: total - open.length,
    total,
    unit: 'possible types tested',
  });
  yield* during(stage, settle());
  return undefined;
}
