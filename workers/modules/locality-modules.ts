import { isCompound, type Axiom, type Term } from '../owl/model';
import type { Terms } from '../owl/terms';
import { addTo } from '../runtime/grouping';
import { Locality, type LocalityKind } from './locality';

/**
 * Extracts locality modules of one kind. A module for a signature holds every justification of
 * every axiom over that signature. A model of a ⊥-module becomes a model of all the axioms when the
 * remaining names are left empty.
 */
export class ModuleExtractor {
  private readonly alwaysIncluded: Axiom[] = [];
  /** The axioms that may stop being local when a name joins the signature. */
  private readonly watchers = new Map<Term, Axiom[]>();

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
    } else if (axiom.kind === 'SubClassOf') {
      if (atStart.isEmpty(axiom.args[0])) this.watch(axiom.args[0], axiom);
      if (atStart.isFull(axiom.args[1])) this.watch(axiom.args[1], axiom);
    } else {
      this.watch(axiom, axiom);
    }
  };

  /** The module for the names in `seeds`, among the axioms in `within` if that is given. */
  extract(seeds: readonly Term[], within?: ReadonlySet<Axiom>): Set<Axiom> {
    const module = new Set<Axiom>();
    const signature = new Set<Term>();
    const locality = new Locality(this.terms, this.kind, signature);
    const include = (axiom: Axiom) => {
      module.add(axiom);
      addNames(axiom, signature);
    };
    for (const seed of seeds) addNames(seed, signature);
    for (const axiom of this.alwaysIncluded) if (!within || within.has(axiom)) include(axiom);
    for (const name of signature) {
      const watchers = this.watchers.get(name);
      if (!watchers) continue;
      for (const axiom of watchers) {
        const isCandidate = (!within || within.has(axiom)) && !module.has(axiom);
        if (isCandidate && !locality.isLocal(axiom)) include(axiom);
      }
    }
    return module;
  }

  private watch(term: Term, axiom: Axiom): void {
    if (!isCompound(term)) return addTo(this.watchers, term, axiom);
    for (const operand of term.args) if (typeof operand !== 'number') this.watch(operand, axiom);
  }
}

function addNames(term: Term, names: Set<Term>): void {
  if (!isCompound(term)) return void names.add(term);
  for (const operand of term.args) if (typeof operand !== 'number') addNames(operand, names);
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
    let module = this.bottom.extract(seeds, within);
    for (let round = 0; ; round++) {
      const smaller = (round % 2 === 0 ? this.top : this.bottom).extract(seeds, module);
      if (smaller.size === module.size) return module;
      module = smaller;
    }
  }
}
