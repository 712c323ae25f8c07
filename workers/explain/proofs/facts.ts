import { conjunctsOf, individualOf, type Demand } from '../../owl/expressions';
import type { Axiom, ClassExpression, Role } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import { addTo } from '../../runtime/grouping';
import type { Inferences } from './inferences';
import type { Reason } from './reasons';

/** That the subject of a context is subsumed by a concept. */
export interface Fact {
  readonly context: Context;
  readonly concept: ClassExpression;
  readonly statement: Axiom;
}

/** A fact that promises values, and the context that describes them. */
export interface Link extends Demand {
  readonly fact: Fact;
  readonly target: Context;
}

/** What is known of one class expression. A fact enters once the rules have seen it. */
export class Context {
  readonly facts = new Map<ClassExpression, Fact>();
  readonly links = new Map<Role, Link[]>();
  readonly incoming = new Map<Role, Link[]>();
  private readonly watchers: ((fact: Fact) => void)[] = [];

  constructor(
    readonly subject: ClassExpression,
    /** How many suppositions led here. */
    readonly suppositions: number,
  ) {}

  get isIndividual(): boolean {
    return individualOf(this.subject) !== undefined;
  }

  /** Shows the watcher each fact once: those that are known, and those to come. */
  watch(watcher: (fact: Fact) => void): void {
    this.watchers.push(watcher);
    this.facts.forEach((fact) => watcher(fact));
  }

  enter(fact: Fact): void {
    this.facts.set(fact.concept, fact);
    // A watcher that joins meanwhile has already been shown the fact.
    this.watchers.forEach((watcher) => watcher(fact));
  }
}

/** A test that a context passes once any of its facts does. Each context is watched only once. */
export class ContextTest {
  private readonly waiting = new Map<Context, (() => void)[]>();
  private readonly passed = new Set<Context>();

  constructor(private readonly test: (concept: ClassExpression) => boolean) {}

  whenPassed(context: Context, act: () => void): void {
    if (this.passed.has(context)) return act();
    const isWatched = this.waiting.has(context);
    addTo(this.waiting, context, act);
    if (isWatched) return;
    context.watch(({ concept }) => {
      if (!this.test(concept)) return;
      this.passed.add(context);
      for (const each of this.waiting.get(context)!.splice(0)) each();
    });
  }
}

/** Moves that multiply the contexts or links wait until plainer ones have failed. */
export type Move = 'refine' | 'compose' | 'split' | 'count' | 'refute';

/** The state of a search: contexts, the facts that wait for the rules, and every inference. */
export class Facts {
  readonly contexts = new Map<ClassExpression, Context>();
  readonly agenda: Fact[] = [];
  readonly postponed: Record<Move, (() => void)[]> = {
    refine: [],
    compose: [],
    split: [],
    count: [],
    refute: [],
  };
  private readonly derived = new Map<Context, Map<ClassExpression, Fact>>();

  constructor(
    readonly terms: Terms,
    readonly inferences: Inferences,
    /** Lets the query keep its own wording. */
    private readonly statementOf: (sub: ClassExpression, sup: ClassExpression) => Axiom,
  ) {}

  contextOf(subject: ClassExpression, suppositions = 0): Context {
    let context = this.contexts.get(subject);
    if (context) return context;
    context = new Context(subject, suppositions);
    this.contexts.set(subject, context);
    this.derived.set(context, new Map());
    const conjuncts = conjunctsOf(subject);
    for (const evident of new Set([subject, ...conjuncts, this.terms.thing])) {
      this.derive(context, evident, []);
    }
    for (const conjunct of conjuncts) {
      if (conjunct !== subject) this.inherit(context, this.contextOf(conjunct, suppositions));
    }
    return context;
  }

  /** For a context whose subject is plainly subsumed by that of the other. */
  inherit(context: Context, general: Context): void {
    if (context === general) return;
    general.watch(({ concept, statement }) => this.derive(context, concept, [statement]));
  }

  derive(
    context: Context,
    concept: ClassExpression,
    premises: readonly Axiom[],
    reason?: Reason,
  ): void {
    const derived = this.derived.get(context)!;
    let fact = derived.get(concept);
    if (!fact) {
      fact = { context, concept, statement: this.statementOf(context.subject, concept) };
      derived.set(concept, fact);
      this.agenda.push(fact);
    }
    this.inferences.add(fact.statement, premises, reason);
  }
}
