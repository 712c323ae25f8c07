import type { Axiom, Term } from '../owl/model';
import { forEachSubterm, isEntity } from '../owl/signature';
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

  constructor(
    private readonly terms: Terms,
    private readonly kind: LocalityKind,
    axioms: readonly Axiom[],
  ) {
    const atStart = new Locality(terms, kind, new Set());
    let axiom: Axiom;
    const watch = (term: Term) => {
      if (isEntity(term)) addTo(this.watchers, term, axiom);
    };
    for (axiom of axioms) {
      if (!atStart.isLocal(axiom)) {
        this.alwaysIncluded.push(axiom);
      } else if (axiom.kind === 'SubClassOf') {
        const [sub, sup] = axiom.args;
        if (atStart.isEmpty(sub)) forEachSubterm(sub, watch);
        if (atStart.isFull(sup)) forEachSubterm(sup, watch);
      } else {
        forEachSubterm(axiom, watch);
      }
    }
  }

  /** The module for the names in `seeds`, among the axioms in `within` if that is given. */
  extract(seeds: readonly Term[], within?: ReadonlySet<Axiom>): Set<Axiom> {
    const module = new Set<Axiom>();
    const signature = new Set<Term>();
    const locality = new Locality(this.terms, this.kind, signature);
    const addName = (term: Term) => {
      if (isEntity(term)) signature.add(term);
    };
    const include = (axiom: Axiom) => {
      module.add(axiom);
      forEachSubterm(axiom, addName);
    };
    for (const seed of seeds) forEachSubterm(seed, addName);
    for (const axiom of this.alwaysIncluded) if (within?.has(axiom) ?? true) include(axiom);
    for (const name of signature) {
      for (const axiom of this.watchers.get(name) ?? []) {
        const isCandidate = !module.has(axiom) && (within?.has(axiom) ?? true);
        if (isCandidate && !locality.isLocal(axiom)) include(axiom);
      }
    }
    return module;
  }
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
