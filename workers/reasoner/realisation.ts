import { TOP } from '../el/normal-form';
import type { Axiom, NamedClass, NamedIndividual } from '../owl/model';
import type { Terms } from '../owl/terms';
import type { Task } from '../runtime/task';
import { not } from '../tableau/concepts';
import { compile } from '../tableau/knowledge-base';
import { Prover } from '../tableau/prover';
import type { Tableau } from '../tableau/tableau';
import type { Findings, Realisation } from './answers';
import { LabelReader } from './candidates';
import { dataDoubts, orElse } from './doubts';
import type { ElEngine } from './el-engine';
import { saturateClasses } from './entailment';

/**
 * Which of the classes each individual has, and which other individuals it equals.
 * `inspect` sees the first model.
 */
export function* realiseByTableau(
  terms: Terms,
  axioms: readonly Axiom[],
  classes: readonly NamedClass[],
  individuals: readonly NamedIndividual[],
  inspect?: (model: Tableau) => void,
): Task<Findings<Realisation>> {
  const goals = individuals.map((individual) => terms.make('ObjectOneOf', [individual]));
  const base = yield* compile(terms, axioms, { classes, goals });
  const prover = new Prover(base, yield* saturateClasses(base));
  const known = individuals.map(() => new Set<number>());
  const reader = new LabelReader(base, [...base.classes, ...base.goals]);
  const gaveUp = yield* orElse(findTypes(prover, reader, known, inspect), (doubt) => doubt);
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
  const doubts = [...(gaveUp ? [gaveUp] : []), ...dataDoubts(prover.doubtfulRanges, axioms)];
  return { value: { types, sameAs }, doubts };
}

/** Each counter-model prunes the open questions of all individuals. */
function* findTypes(
  prover: Prover,
  reader: LabelReader,
  known: readonly Set<number>[],
  inspect: ((model: Tableau) => void) | undefined,
): Task<undefined> {
  const nominals = prover.base.goals;
  const nodeIn = (tableau: Tableau, at: number) => tableau.state.nodeOf(nominals[at]);
  const model = yield* prover.modelIndividuals();
  if (model) inspect?.(model);
  let open: [individual: number, concept: number][] = [];
  for (let at = 0; model && at < nominals.length; at++) {
    const reading = reader.read(model, nodeIn(model, at), nominals[at]);
    for (const index of reading.known) known[at].add(index);
    for (const index of new Set(reading.possible))
      if (!known[at].has(index)) open.push([at, index]);
    if (at % 1024 === 0) yield;
  }
  for (let question = open.pop(); question; question = open.pop()) {
    const [at, index] = question;
    const counter = yield* prover.test((tableau) =>
      tableau.assumeOf(nominals[at], not(reader.concepts[index])),
    );
    if (!counter) known[at].add(index);
    else
      open = open.filter(([other, each]) => reader.mayHave(counter, nodeIn(counter, other), each));
    yield;
  }
  return undefined;
}

export function* realiseByCompletion(
  engine: ElEngine,
  individuals: readonly NamedIndividual[],
): Task<Realisation> {
  const { form, subsumers } = engine.completion;
  const named = new Map(
    [...form.individuals].map(([individual, concept]) => [concept, individual]),
  );
  const types = new Map<NamedIndividual, NamedClass[]>();
  const sameAs = new Map<NamedIndividual, NamedIndividual[]>();
  yield* engine.isConsistent();
  for (const individual of individuals) {
    const context = engine.conceptOfIndividual(individual) ?? TOP;
    const above = [...subsumers.view(context)];
    types.set(individual, engine.classesAbove(context));
    const same = above
      .flatMap((concept) => named.get(concept) ?? [])
      .filter(
        (other): other is NamedIndividual =>
          other.kind === 'NamedIndividual' && other !== individual,
      );
    if (same.length > 0) sameAs.set(individual, same);
    if (types.size % 4096 === 0) yield;
  }
  return { types, sameAs };
}
