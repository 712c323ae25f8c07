import type { Axiom, Entity, NamedClass } from '../../owl/model';
import { isReserved } from '../../owl/ontology';
import { namesOfKind, signatureOf } from '../../owl/signature';
import { distinctDoubts, type Doubt } from '../../reasoner/answers';
import { decide } from '../../reasoner/entailment';
import { axiomsOfGoals, goalOf, type Goal } from '../../reasoner/goals';
import type { Reasoner } from '../../reasoner/reasoner';
import type { Taxonomy } from '../../reasoner/taxonomy';
import { SharedTask, type Stream, type Task } from '../../runtime/task';
import { Checker, Undecided } from './checker';
import { Descriptions } from './descriptions';
import { isAlc, type Signature } from './forms';
import { GapSearch } from './gap-search';
import { HarmCheck } from './harm';
import { Subsumers } from './subsumers';
import { MAX_DEPTH, SystematicSearch } from './systematic';
import { Told } from './told';
import { Vocabulary } from './vocabulary';
import { Words, type Wording } from './words';

const MAX_DOUBTS = 20;
/** A module lists the names nearest to the left side first. */
const MAX_TEXTS = 2000;

export interface AbductionProblem extends Wording {
  readonly expected: readonly Axiom[];
  /** Without it, every name is permitted that is not forbidden. */
  readonly permitted?: readonly Entity[];
  readonly forbidden?: readonly Entity[];
}

/** Why the search has no more to give. */
export type Ending =
  /** Nothing is missing; or the ontology is not decided, so that no hypothesis could be confirmed. */
  | { readonly kind: 'entailed' | 'unknown' }
  /** The expected axioms themselves leave the victim empty, and so would every hypothesis. */
  | { readonly kind: 'harmful'; readonly victim: Entity }
  /** The systematic search reached its greatest depth, or one with too many axioms to try. */
  | { readonly kind: 'deepest' | 'too-wide' };

export interface Progress {
  /** Every set of one or two axioms of the systematic forms has been tried up to this depth. */
  depth: number | undefined;
  /** Whether that was within ALC, and with a definite answer to every test. */
  isExhaustive: boolean;
  /** The candidates that were withheld as a test had no definite answer, and why. */
  undecided: number;
  doubts: readonly Doubt[];
  ending: Ending | undefined;
}

/** What all searches in one ontology share. */
const shared = new WeakMap<Reasoner, { told: SharedTask<Told>; harm: HarmCheck }>();

function sharedBy(reasoner: Reasoner) {
  if (!shared.has(reasoner)) {
    const told = new SharedTask(() => Told.of(reasoner.terms, reasoner.axioms));
    shared.set(reasoner, { told, harm: new HarmCheck(reasoner) });
  }
  return shared.get(reasoner)!;
}

/**
 * The search for hypotheses: minimal sets of axioms with which the ontology entails all that is
 * expected, which restate none of it, and which leave nothing newly empty.
 */
export class Abduction {
  readonly progress: Progress = {
    depth: undefined,
    isExhaustive: false,
    undecided: 0,
    doubts: [],
    ending: undefined,
  };
  /** By set of axioms that has been tried: whether it gives the goals. */
  private readonly tried = new Map<string, boolean>();
  private readonly judged = new Set<string>();
  private hasCheckedExpected = false;

  constructor(
    private readonly reasoner: Reasoner,
    private readonly problem: AbductionProblem,
  ) {}

  /** The likely ones first, then those of the systematic search by depth. Call it once. */
  *hypotheses(): Stream<readonly Axiom[], void> {
    const { reasoner, progress } = this;
    const missing = yield* this.missingGoals();
    if (missing.length === 0 && progress.doubts.length === 0) return this.end({ kind: 'entailed' });
    const { taxonomy, doubts } = yield* reasoner.classify();
    this.note(doubts);
    if (!taxonomy || progress.doubts.length > 0) return this.end({ kind: 'unknown' });

    if (progress.ending) return;
    const checker = new Checker(reasoner, taxonomy, missing, sharedBy(reasoner).harm);
    const vocabulary = this.vocabularyFor(missing);
    const gaps = yield* this.gapSearch(taxonomy, missing, vocabulary);
    yield* this.sift(gaps.candidates(missing.flatMap((goal) => goal.subsumptions)), checker);
    if (!progress.ending) yield* this.trySystematically(checker, vocabulary);
  }

  private *trySystematically(
    checker: Checker,
    vocabulary: Vocabulary,
  ): Stream<readonly Axiom[], void> {
    const { reasoner, progress } = this;
    const search = new SystematicSearch(reasoner, this.signatureIn(vocabulary));
    const isWithinAlc = [...reasoner.axioms, ...this.problem.expected].every((axiom) =>
      isAlc(reasoner.terms, axiom),
    );
    for (let depth = 0; depth <= MAX_DEPTH; depth++) {
      if (!search.canReach(depth)) return this.end({ kind: 'too-wide' });
      yield* this.sift(search.candidates(depth, this.suffices), checker, search);
      if (progress.ending) return;
      progress.depth = depth;
      progress.isExhaustive = isWithinAlc && progress.undecided === 0;
    }
    this.end({ kind: 'deepest' });
  }

  private *sift(
    candidates: Stream<Axiom[], void>,
    checker: Checker,
    learner?: SystematicSearch,
  ): Stream<readonly Axiom[], void> {
    for (const candidate of candidates) {
      if (!candidate || this.isSettled(candidate)) {
        yield;
        continue;
      }
      try {
        yield yield* this.confirm(candidate, checker, learner);
      } catch (error) {
        if (!(error instanceof Undecided)) throw error;
        this.progress.undecided++;
        this.note(error.doubts);
        yield* this.checkExpected();
      }
      if (this.progress.ending) return;
    }
  }

  /** It has been tried, or is not minimal as one of its axioms suffices. */
  private isSettled(candidate: readonly Axiom[]): boolean {
    return this.tried.has(keyOf(candidate)) || candidate.some(this.suffices);
  }

  private readonly suffices = (axiom: Axiom) => this.tried.get(keyOf([axiom])) === true;

  /** The hypothesis within a candidate, if there is a new one. */
  private *confirm(
    candidate: readonly Axiom[],
    checker: Checker,
    learner: SystematicSearch | undefined,
  ): Task<readonly Axiom[] | undefined> {
    this.tried.set(keyOf(candidate), false);
    const missing = yield* checker.firstMissing(candidate);
    if (missing && learner) yield* learner.learn(candidate, missing);
    if (missing) return undefined;
    this.tried.set(keyOf(candidate), true);
    const axioms = yield* checker.minimised(candidate);
    if (this.judged.has(keyOf(axioms))) return undefined;
    this.judged.add(keyOf(axioms));
    if (yield* checker.restates(axioms)) return undefined;
    if (!(yield* checker.isHarmful(axioms))) return axioms;
    yield* this.checkExpected();
    return undefined;
  }

  /** Worth a classification only once some candidate has done harm, or raised doubts. */
  private *checkExpected(): Task<void> {
    if (this.hasCheckedExpected) return;
    this.hasCheckedExpected = true;
    const { victim, doubts } = yield* sharedBy(this.reasoner).harm.of(this.problem.expected);
    if (victim) return this.end({ kind: 'harmful', victim });
    this.note(doubts);
    if (doubts.length > 0) this.end({ kind: 'unknown' });
  }

  /** The subsumptions into which the expected axioms fall, and which do not follow. */
  private *missingGoals(): Task<Goal[]> {
    const { reasoner } = this;
    const missing: Goal[] = [];
    for (const axiom of this.problem.expected) {
      const { holds, doubts } = yield* reasoner.entails(axiom);
      this.note(doubts);
      if (holds !== false) continue;
      if (this.isEmptiness(axiom)) yield* this.checkExpected();
      const { subsumptions, definitions } = goalOf(reasoner.terms, axiom)!;
      for (const subsumption of subsumptions) {
        const goal = { subsumptions: [subsumption], definitions };
        if (subsumptions.length === 1 || !(yield* this.follows(goal))) missing.push(goal);
      }
    }
    return missing;
  }

  private isEmptiness({ kind, args }: Axiom): boolean {
    return kind === 'SubClassOf' && args[1] === this.reasoner.terms.nothing;
  }

  private *follows(goal: Goal): Task<boolean> {
    const module = yield* this.reasoner.moduleFor([goal]);
    const { verdict } = yield* decide(this.reasoner.terms, module, goal);
    this.note(verdict.doubts);
    return verdict.holds === true;
  }

  /** The fresh names to which a goal is reduced are nobody's vocabulary. */
  private vocabularyFor(missing: readonly Goal[]): Vocabulary {
    const { expected, permitted, forbidden = [] } = this.problem;
    const own = signatureOf(expected);
    const fresh = [...signatureOf(axiomsOfGoals(missing))].filter((name) => !own.has(name));
    return new Vocabulary(this.reasoner.terms, permitted, [...forbidden, ...fresh]);
  }

  private signatureIn(vocabulary: Vocabulary): Signature {
    const asked = signatureOf(this.problem.expected);
    const namesOf = <Kind extends Entity['kind']>(kind: Kind) =>
      [...new Set([...this.reasoner.namesOf(kind), ...namesOfKind(asked, kind)])].filter(
        (name) => !isReserved(name) && vocabulary.admits(name),
      );
    return {
      classes: namesOf('Class'),
      roles: namesOf('ObjectProperty'),
      individuals: namesOf('NamedIndividual'),
    };
  }

  private *gapSearch(
    taxonomy: Taxonomy<NamedClass>,
    missing: readonly Goal[],
    vocabulary: Vocabulary,
  ): Task<GapSearch> {
    const told = yield* sharedBy(this.reasoner).told.run();
    const roots = missing.map(({ subsumptions }) => subsumptions[0].args[0]);
    const module = yield* this.reasoner.relevance.moduleIfConsistent(roots);
    const descriptions = new Descriptions(told, taxonomy, yield* Subsumers.of(told, module, roots));
    const words = new Words(this.problem);
    yield* words.readTexts([...signatureOf([...roots, ...module])].slice(0, MAX_TEXTS));
    return new GapSearch(descriptions, vocabulary, words);
  }

  private note(doubts: readonly Doubt[]): void {
    this.progress.doubts = distinctDoubts([...this.progress.doubts, ...doubts]).slice(
      0,
      MAX_DOUBTS,
    );
  }

  private end(ending: Ending): void {
    this.progress.ending ??= ending;
  }
}

function keyOf(axioms: readonly Axiom[]): string {
  return axioms
    .map(({ id }) => id)
    .sort((first, second) => first - second)
    .join();
}
