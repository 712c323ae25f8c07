import type { Axiom, ClassExpression, NamedClass } from '../owl/model';
import { usesTopProperty } from '../owl/signature';
import type { Terms } from '../owl/terms';
import { visitAll, type Task } from '../runtime/task';
import { Absorption } from './absorption';
import { not, TOP } from './concepts';
import { chainsToApply } from './implied-edges';
import { RoleAutomata } from './role-automata';
import { RoleBox, type Chain } from './role-box';
import { Rules } from './rules';
import { DEFINITIONAL } from './sources';
import { Program } from './swrl/program';
import { withSynonymsTurned } from './synonyms';
import { Translation, type Definition, type DifferentIndividuals, type Key } from './translation';
import { lazyDefinitions } from './unfolding';

export interface CompileOptions {
  /** Expressions whose satisfiability will be tested. */
  readonly goals?: readonly ClassExpression[];
  /** Classes that will be assumed, or denied, one by one. */
  readonly classes?: readonly NamedClass[];
  /** Makes the label of the witness name each of `classes` that its element has. No hints are needed. */
  readonly exactWitness?: boolean;
  /** Makes labels name every class of their element, at some cost in search. */
  readonly exactLabels?: boolean;
  /**
   * Keeps the rules right when axioms are switched off, by never using one axiom in place of
   * another.
   */
  readonly selectors?: boolean;
  /** Allows a rewriting that keeps all answers, but not the models. */
  readonly needsNoModel?: boolean;
}

/** Axioms, compiled for the tableau. Rules name axiom i as source i + 1. */
export interface KnowledgeBase {
  readonly terms: Terms;
  readonly axioms: readonly Axiom[];
  readonly rules: Rules;
  /** The concepts of `CompileOptions.goals` and `.classes`, in order. */
  readonly goals: readonly number[];
  readonly classes: readonly number[];
  /** The definitions of the classes that labels may omit. */
  readonly lazy: ReadonlyMap<number, Definition>;
  /** Whether `needsNoModel` was made use of. */
  readonly isRewritten: boolean;
  /** For each class that labels may omit: a marker that all its elements have. */
  readonly hints: ReadonlyMap<number, number>;
  /** `keyed` is the marker of the named individuals to which a key applies. */
  readonly keys: readonly Key[];
  /** For each non-simple role r of a key, and each nominal o: the marker of ∃r.{o}. */
  readonly valueMarkers: ReadonlyMap<number, ReadonlyMap<number, number>>;
  readonly different: readonly DifferentIndividuals[];
  /** The chains whose edges a graph must spell out, as automata cannot stand in for them. */
  readonly explicitChains: readonly Chain[];
  /** The SWRL rules, if there are any. */
  readonly program: Program | undefined;
  /** The atom that each named individual has, if there are keys or SWRL rules. */
  readonly named: number;
  /** The atom that tells which node stands for the element under test. */
  readonly witness: number;
  readonly definedDatatypes: ReadonlySet<number>;
}

export function* compile(
  terms: Terms,
  axioms: readonly Axiom[],
  options: CompileOptions,
): Task<KnowledgeBase> {
  const { goals = [], classes = [], selectors = false } = options;
  const { exactWitness, exactLabels, needsNoModel } = options;
  const roleBox = new RoleBox(terms, axioms);
  const translation = new Translation(terms, roleBox);
  const classConcepts = classes.map(translation.conceptOf);
  yield* visitAll(axioms, (axiom, index) => translation.add(axiom, index + 1));
  const goalConcepts = goals.map(translation.conceptOf);
  const { concepts, inclusions, datatypeDefinitions, different } = translation;
  const hasRules = axioms.some(({ kind }) => kind === 'DLSafeRule');
  const mayRewrite = needsNoModel && !hasRules && translation.keys.length === 0;
  const stated = translation.definitions;
  const definitions = mayRewrite ? withSynonymsTurned(concepts, roleBox, stated) : stated;
  const rules = new Rules(concepts, roleBox);
  const named = rules.newMarker();
  const program = hasRules ? new Program(terms, axioms, translation, rules, named) : undefined;
  translation.addBuiltInProperties(usesTopProperty(terms, [...axioms, ...goals]));

  const keys = translation.keys.map((key) => {
    const keyed = rules.newMarker();
    inclusions.push({ sub: concepts.and([named, key.keyed]), sup: keyed, source: DEFINITIONAL });
    return { ...key, keyed };
  });
  const assumed = goalConcepts.concat(program?.conclusions ?? []);
  const asked = exactWitness ? 'witness' : classes.length > 0 ? 'individuals' : 'nothing';
  const lazy = exactLabels
    ? new Map<number, Definition>()
    : lazyDefinitions(concepts, definitions, inclusions, assumed, asked);
  for (const { name, body, source } of definitions) {
    if (lazy.has(name)) continue;
    inclusions.push({ sub: name, sup: body, source }, { sub: body, sup: name, source });
  }

  const automata = new RoleAutomata(rules, selectors);
  const absorption = new Absorption(rules, automata, lazy);
  yield* visitAll(inclusions, ({ sub, sup, source }) => absorption.addInclusion(sub, sup, source));
  for (const { name, body, source } of datatypeDefinitions) {
    absorption.addConsequence(name, body, source);
    absorption.addConsequence(not(name), not(body), source);
  }
  const valueMarkers = new Map<number, Map<number, number>>();
  for (const role of keys.flatMap(({ roles }) => roles).filter((each) => !roleBox.isSimple(each))) {
    const markerFor = (nominal: number) =>
      absorption.necessaryMarkerOf(concepts.some(role, nominal));
    valueMarkers.set(
      role,
      new Map([...concepts.nominals.values()].map((each) => [each, markerFor(each)])),
    );
  }
  const witness = rules.newMarker();
  if (exactWitness) for (const each of lazy.values()) absorption.recogniseAt(witness, each);
  const hints = new Map<number, number>();
  for (const concept of classConcepts) {
    absorption.require(concept);
    const definition = lazy.get(concept);
    if (!definition || exactWitness) continue;
    absorption.require(not(concept));
    hints.set(concept, absorption.necessaryMarkerOf(definition.body));
  }
  for (const concept of [TOP, ...goalConcepts, ...concepts.nominals.values()]) {
    absorption.require(concept);
  }
  program?.compileWith(absorption);
  absorption.finish();
  return {
    terms,
    axioms,
    rules,
    goals: goalConcepts,
    classes: classConcepts,
    lazy,
    isRewritten: definitions.some((definition, at) => definition !== stated[at]),
    hints,
    keys,
    valueMarkers,
    different,
    explicitChains: chainsToApply(rules, automata.regularity),
    program,
    named,
    witness,
    definedDatatypes: new Set(datatypeDefinitions.map(({ name }) => name)),
  };
}
