import { entailmentTest } from '../../explain/scratch';
import { allOf, conditionsIn } from '../../owl/expressions';
import type { Axiom, ClassExpression } from '../../owl/model';
import { isDeep, someSubterm } from '../../owl/signature';
import type { Terms } from '../../owl/terms';
import type { Task } from '../../runtime/task';
import { conclusionOf } from './expressions';
import {
  asExistential,
  generalisations,
  isStructurallyBelow,
  reduced,
  restrictionsAbove,
  type Relation,
} from './generalisation';
import type { Admits } from './parts';

type Fits = (concept: ClassExpression) => Task<boolean>;

/** There may be exponentially many. */
const MAX_WEAKENINGS = 16;
/** The generalisations of a longer intersection are too large to list. */
const MAX_CONJUNCTS = 150;

/** Finds the weakenings of an axiom that are admitted, while none stronger is. */
export class GentleWeakener {
  /** False once a search has run out of its budget. */
  isExhaustive = true;

  /** `budget` bounds the candidates in each search that is not linear. */
  constructor(
    private readonly terms: Terms,
    private readonly relation: Relation,
    private readonly budget: number,
  ) {}

  /** One of them; none if only a tautology is admitted. */
  *one(axiom: Axiom, admits: Admits): Task<Axiom[]> {
    const { terms } = this;
    const conclusion = !isDeep(axiom) && conclusionOf(terms, axiom);
    if (!conclusion) return [];
    const fits: Fits = (concept) => admits([conclusion.replacedBy(concept)]);
    const original = conclusion.concept;
    let concept = yield* this.regrow(original, fits);
    if (this.relation === 'semantic' && this.canSearch(original))
      concept = yield* this.enrich(concept, original, fits);
    return yield* this.strongestOf([conclusion.replacedBy(reduced(terms, concept))]);
  }

  /** All of them, breadth first. No search goes on above an admitted concept. */
  *all(axiom: Axiom, admits: Admits): Task<Axiom[]> {
    const { terms, relation } = this;
    const conclusion = !isDeep(axiom) && conclusionOf(terms, axiom);
    if (!conclusion) return [];
    if (!this.canSearch(conclusion.concept)) return yield* this.one(axiom, admits);
    const found: ClassExpression[] = [];
    const reached = new Set([conclusion.concept]);
    let tests = 0;
    for (const concept of reached) {
      yield;
      if (found.some((stronger) => isStructurallyBelow(terms, stronger, concept))) continue;
      if (tests++ >= this.budget || found.length >= MAX_WEAKENINGS) {
        this.isExhaustive = false;
        break;
      }
      if (yield* admits([conclusion.replacedBy(concept)])) found.push(reduced(terms, concept));
      else for (const above of generalisations(terms, concept, relation)) reached.add(above);
    }
    if (found.length === 0) return yield* this.one(axiom, admits);
    return yield* this.strongestOf(found.map(conclusion.replacedBy));
  }

  private canSearch(concept: ClassExpression): boolean {
    const isLong = someSubterm(
      concept,
      (term) => term.kind === 'ObjectIntersectionOf' && term.args.length > MAX_CONJUNCTS,
    );
    if (isLong) this.isExhaustive = false;
    return !isLong;
  }

  /** From owl:Thing, puts back each subconcept that fits: a linear number of tests. */
  private *regrow(concept: ClassExpression, fits: Fits): Task<ClassExpression> {
    const { terms } = this;
    const kept: ClassExpression[] = [];
    const fitsBeside: Fits = (conjunct) => fits(allOf(terms, [...kept, conjunct]));
    for (const conjunct of conditionsIn(terms, concept)) {
      const existential = asExistential(terms, conjunct);
      if (yield* fitsBeside(conjunct)) {
        kept.push(conjunct);
      } else if (existential && (yield* fitsBeside(existential.withFiller(terms.thing)))) {
        const { filler, withFiller } = existential;
        kept.push(withFiller(yield* this.regrow(filler, (each) => fitsBeside(withFiller(each)))));
      }
    }
    return allOf(terms, kept);
  }

  /** Adds each conjunct that the original implies and that fits, the most specific first. */
  private *enrich(
    start: ClassExpression,
    original: ClassExpression,
    fits: Fits,
  ): Task<ClassExpression> {
    const { terms } = this;
    const implied = new Set(conditionsIn(terms, original));
    let concept = start;
    let tests = 0;
    for (const conjunct of implied) {
      yield;
      if (isStructurallyBelow(terms, concept, conjunct)) continue;
      if (tests++ >= this.budget) {
        this.isExhaustive = false;
        break;
      }
      const richer = allOf(terms, [concept, conjunct]);
      if (yield* fits(richer)) concept = richer;
      else for (const above of restrictionsAbove(terms, conjunct, 'semantic')) implied.add(above);
    }
    return concept;
  }

  /** Incomparable conclusions can still give comparable axioms, so the reasoner compares them. */
  private *strongestOf(axioms: readonly Axiom[]): Task<Axiom[]> {
    const kept = new Set(axioms);
    for (const axiom of [...kept].toReversed()) {
      const followsFrom = entailmentTest(this.terms, axiom);
      const rivals = [...kept].filter((other) => other !== axiom).map((other) => [other]);
      for (const premises of [[], ...rivals]) {
        if (kept.has(axiom) && (yield* followsFrom(premises))) kept.delete(axiom);
      }
    }
    return [...kept];
  }
}
