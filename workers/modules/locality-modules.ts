import { isCompound, type Axiom, type ClassExpression, type Term } from '../owl/model';
import type { Terms } from '../owl/terms';
import { addTo, entryOf } from '../runtime/grouping';
import { Locality, type LocalityKind } from './locality';

const NONE: readonly Axiom[] = [];

/** A rising stamp for each term of a table, in place of sets. An extraction never pauses, so all share it. */
class Marks {
  private static readonly all = new WeakMap<Terms, Marks>();
  stamps = new Int32Array(0);
  private latest = 0;

  static of(terms: Terms): Marks {
    const marks = entryOf(Marks.all, terms, () => new Marks());
    if (marks.stamps.length < terms.size || marks.latest > 2 ** 30) {
      marks.stamps = new Int32Array(terms.size + (terms.size >> 2));
      marks.latest = 0;
    }
    return marks;
  }

  fresh(): number {
    return ++this.latest;
  }
}

/**
 * Extracts locality modules of one kind. A module for a signature holds every justification of
 * every axiom over that signature. A model of a ⊥-module becomes a model of all the axioms when the
 * remaining names are left empty.
 */
export class ModuleExtractor {
  private readonly alwaysIncluded: Axiom[] = [];
  /** The axioms that may stop being local when a name joins the signature. */
  private readonly watchers = new Map<Term, Axiom[]>();
  /**
   * Definitions that stay local until this name joins. Only then are their other names watched: a
   * genus or a property may be in thousands of them.
   */
  private readonly dormant = new Map<Term, Axiom[]>();
  private readonly atStart: Locality;

  constructor(
    private readonly terms: Terms,
    private readonly kind: LocalityKind,
    axioms: readonly Axiom[] = [],
  ) {
    this.atStart = new Locality(terms, kind, new Set());
    for (const axiom of axioms) this.add(axiom);
  }

  readonly add = (axiom: Axiom): void => {
    const { atStart } = this;
    if (!atStart.isLocal(axiom)) {
      this.alwaysIncluded.push(axiom);
    } else if (
      axiom.kind === 'EquivalentClasses' &&
      this.kind === 'bottom' &&
      axiom.args.every(atStart.isEmpty)
    ) {
      for (const side of axiom.args) {
        forEachName(this.differentiaOf(side), (name) => addTo(this.dormant, name, axiom));
      }
    } else if (axiom.kind === 'SubClassOf') {
      if (atStart.isEmpty(axiom.args[0])) this.watch(axiom.args[0], axiom);
      if (atStart.isFull(axiom.args[1])) this.watch(axiom.args[1], axiom);
    } else {
      this.watch(axiom, axiom);
    }
  };

  /** The module for the names in `seeds`, among the axioms in `within` if that is given. */
  extract(seeds: readonly Term[], within?: ReadonlySet<Axiom>): Set<Axiom> {
    return new Set(this.moduleAmong(seeds, within));
  }

  moduleAmong(seeds: readonly Term[], within: Iterable<Axiom> | undefined): Axiom[] {
    const marks = Marks.of(this.terms);
    const [allowed, awake, taken] = [marks.fresh(), marks.fresh(), marks.fresh()];
    const { stamps } = marks;
    for (const axiom of within ?? NONE) stamps[axiom.id] = allowed;
    const least = within ? allowed : 0;
    const isCandidate = ({ id }: Axiom) => stamps[id] >= least && stamps[id] !== taken;
    const module: Axiom[] = [];
    const names: Term[] = [];
    const signature = { has: ({ id }: Term) => stamps[id] === taken };
    const locality = new Locality(this.terms, this.kind, signature);
    // A part that has been taken brings no new name.
    const take = (term: Term) => {
      stamps[term.id] = taken;
      if (!isCompound(term)) return void names.push(term);
      for (const operand of term.args) {
        if (typeof operand !== 'number' && stamps[operand.id] !== taken) take(operand);
      }
    };
    const include = (axiom: Axiom) => {
      module.push(axiom);
      take(axiom);
    };
    for (const seed of seeds) forEachName(seed, (name) => signature.has(name) || take(name));
    for (const axiom of this.alwaysIncluded) if (isCandidate(axiom)) include(axiom);
    const lateWatchers = new Map<Term, Axiom[]>();
    const wake = (axiom: Axiom) => {
      if (!locality.isLocal(axiom)) return include(axiom);
      stamps[axiom.id] = awake;
      forEachName(axiom, (name) => signature.has(name) || addTo(lateWatchers, name, axiom));
    };
    const check = (axioms: readonly Axiom[] = NONE) => {
      for (const axiom of axioms)
        if (isCandidate(axiom) && !locality.isLocal(axiom)) include(axiom);
    };
    for (const name of names) {
      check(this.watchers.get(name));
      if (this.dormant.size === 0) continue;
      check(lateWatchers.get(name));
      for (const axiom of this.dormant.get(name) ?? NONE) {
        if (isCandidate(axiom) && stamps[axiom.id] !== awake) wake(axiom);
      }
    }
    return module;
  }

  private watch(term: Term, axiom: Axiom): void {
    forEachName(term, (name) => addTo(this.watchers, name, axiom));
  }

  /** Of an empty expression, a part that is empty too, and keeps it so for as long as it is. */
  private differentiaOf(expression: ClassExpression): ClassExpression {
    const { isEmpty } = this.atStart;
    if (expression.kind === 'ObjectSomeValuesFrom' && isEmpty(expression.args[1])) {
      return this.differentiaOf(expression.args[1]);
    }
    if (expression.kind !== 'ObjectIntersectionOf') return expression;
    const part = expression.args.find(
      (each) => each.kind === 'ObjectSomeValuesFrom' && isEmpty(each),
    );
    return part ? this.differentiaOf(part) : expression;
  }
}

/** Its own walk: going through `forEachSubterm` slows extraction down. */
function forEachName(term: Term, visit: (name: Term) => void): void {
  if (!isCompound(term)) return visit(term);
  for (const operand of term.args) if (typeof operand !== 'number') forEachName(operand, visit);
}

/** Extracts star modules: ⊥- and ⊤-modules of each other, until neither removes anything. */
export class StarModuleExtractor {
  private readonly bottom: ModuleExtractor;
  private readonly top: ModuleExtractor;

  constructor(terms: Terms, axioms: readonly Axiom[]) {
    this.bottom = new ModuleExtractor(terms, 'bottom', axioms);
    this.top = new ModuleExtractor(terms, 'top', axioms);
  }

  extract(seeds: readonly Term[], within?: ReadonlySet<Axiom>): Set<Axiom> {
    let module = this.bottom.moduleAmong(seeds, within);
    for (let round = 0; ; round++) {
      const smaller = (round % 2 === 0 ? this.top : this.bottom).moduleAmong(seeds, module);
      if (smaller.length === module.length) return new Set(module);
      module = smaller;
    }
  }
}
