import { nominal } from '../../owl/expressions';
import type { Axiom, ClassExpression } from '../../owl/model';
import { forEachSubterm } from '../../owl/signature';
import type { Terms } from '../../owl/terms';
import type { Task } from '../../runtime/task';
import { ClassRules } from './class-rules';
import { Facts, type Move } from './facts';
import { Inferences } from './inferences';
import { Lemmas } from './lemmas';
import { LinkRules } from './link-rules';
import { named, statementOf } from './phrases';
import { because } from './reasons';
import { RuleSteps } from './rule-steps';
import { climbProperties, targetsOf, type Target } from './targets';
import { TriggerIndex } from './trigger-index';

const SPARE_INFERENCES = 300_000;
const INFERENCES_PER_AXIOM = 30;
/** An exhaustive search gives up once so many compositions of links have had to wait. */
const MAX_COMPOSITIONS = 10_000;
/** Beyond those that the axioms themselves describe. */
const MAX_EXTRA_CONTEXTS = 400;

/**
 * Derives consequences of some axioms, in their own terms, until the query is among them. The rules
 * are those of EL completion, with further ones for the rest of OWL. The reasoner fills the gaps.
 */
export class ProofSearch {
  readonly inferences: Inferences;
  private readonly facts: Facts;
  private readonly triggers: TriggerIndex;
  private readonly classRules: ClassRules;
  private readonly linkRules: LinkRules;
  private readonly ruleSteps: RuleSteps;
  private readonly targets: readonly Target[] | undefined;
  private readonly maxContexts: number;
  private readonly maxInferences: number;
  private next = 0;

  /** The axioms entail the query. An exhaustive search goes on after the first derivation. */
  constructor(
    private readonly terms: Terms,
    axioms: readonly Axiom[],
    private readonly query: Axiom,
    private readonly isExhaustive: boolean,
  ) {
    const targets = (this.targets = targetsOf(terms, query));
    const isQuery = (sub: ClassExpression, sup: ClassExpression) =>
      targets?.length === 1 && targets[0][0] === sub && targets[0][1] === sup;
    this.inferences = new Inferences(new Set(axioms));
    this.facts = new Facts(terms, this.inferences, (sub, sup) =>
      isQuery(sub, sup) ? query : statementOf(terms, sub, sup),
    );
    this.triggers = new TriggerIndex(terms);
    this.classRules = new ClassRules(this.facts, this.triggers);
    this.linkRules = new LinkRules(this.facts, this.triggers, isExhaustive);
    this.ruleSteps = new RuleSteps(this.facts, this.triggers.wanted);
    this.maxContexts = MAX_EXTRA_CONTEXTS + 4 * axioms.length;
    this.maxInferences = SPARE_INFERENCES + INFERENCES_PER_AXIOM * axioms.length;
  }

  /** Applies the rules that need no supposition. Returns whether they have no more to give. */
  *complete(): Task<boolean> {
    yield* this.start();
    let compositions = 0;
    do {
      yield* this.saturate();
      compositions += this.facts.postponed.compose.length;
      if (this.isExhaustive && compositions > MAX_COMPOSITIONS) return false;
    } while (
      (this.isExhaustive || !this.isProved) &&
      (this.ruleSteps.apply() || this.make('compose') || this.make('refine'))
    );
    return this.hasRoom;
  }

  get isProved(): boolean {
    return this.inferences.has(this.query);
  }

  /** Goes on from `complete`, always by the plainest means that is left. */
  *prove(): Task<void> {
    const lemmas = new Lemmas(this.facts, this.triggers.wanted);
    while (!this.isProved && this.inferences.count < this.maxInferences) {
      const hasMoved =
        this.ruleSteps.apply() ||
        this.make('refine') ||
        this.make('compose') ||
        (yield* lemmas.addLocal('small')) ||
        this.make('split') ||
        this.make('count') ||
        this.make('refute') ||
        (yield* lemmas.addLocal('any'));
      if (!hasMoved) break;
      yield* this.saturate();
    }
    if (!this.isProved) yield* lemmas.addLast(this.query);
  }

  private get hasRoom(): boolean {
    return (
      this.facts.contexts.size < this.maxContexts && this.inferences.count < this.maxInferences
    );
  }

  private *start(): Task<void> {
    const { terms, facts, triggers, inferences, query, targets = [] } = this;
    const inhabited = new Set<ClassExpression>([terms.thing]);
    let count = 0;
    for (const axiom of inferences.given) {
      triggers.add(axiom);
      forEachSubterm(axiom, (term) => {
        if (term.kind !== 'NamedIndividual' && term.kind !== 'AnonymousIndividual') return;
        inhabited.add(nominal(facts.terms, term));
      });
      if (++count % 256 === 0) yield;
    }
    climbProperties(terms, query, triggers, inferences);
    for (const [sub, sup] of targets) {
      triggers.wanted.offer(sub);
      triggers.wanted.want(sup);
    }
    this.aimAt(targets);
    for (const subject of inhabited) this.watchForInconsistency(subject);
  }

  private aimAt(targets: readonly Target[]): void {
    const { terms, facts, query } = this;
    const reached: Axiom[] = [];
    for (const [sub, sup] of targets) {
      const context = facts.contextOf(sub);
      if (sup !== terms.nothing) this.classRules.refute(context, sup);
      context.watch(({ concept, statement }) => {
        if (concept === sup && reached.push(statement) === targets.length) {
          this.inferences.add(query, reached, because('parts'));
        }
        if (concept !== terms.nothing || context.isIndividual) return;
        facts.derive(context, sup, [statement], because('empty', sub));
      });
    }
  }

  private watchForInconsistency(subject: ClassExpression): void {
    const { terms, facts, inferences, query } = this;
    facts.contextOf(subject).watch(({ concept, statement }) => {
      if (concept !== terms.nothing) return;
      if (subject === terms.thing)
        return inferences.add(query, [statement], because('inconsistent'));
      const reason = because('noIndividual', named(subject));
      facts.derive(facts.contextOf(terms.thing), concept, [statement], reason);
    });
  }

  private *saturate(): Task<void> {
    const { facts, inferences } = this;
    let pauseAt = inferences.count;
    while (this.next < facts.agenda.length && inferences.count < this.maxInferences) {
      const fact = facts.agenda[this.next++];
      fact.context.enter(fact);
      this.classRules.apply(fact);
      this.linkRules.apply(fact);
      if (inferences.count < pauseAt) continue;
      pauseAt = inferences.count + 500;
      yield;
    }
  }

  /** Makes the moves of one kind that are waiting. Returns whether there were any. */
  private make(kind: Move): boolean {
    const moves = this.facts.postponed[kind].splice(0);
    const hadRoom = this.hasRoom;
    for (const move of moves) if (this.hasRoom) move();
    return hadRoom && moves.length > 0;
  }
}
