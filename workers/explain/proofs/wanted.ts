import type { ClassExpression, Of } from '../../owl/model';
import { addTo } from '../../runtime/grouping';
import type { Existential, Phrases, Role } from './phrases';

export interface WantedExistential extends Existential {
  readonly concept: ClassExpression;
}

/** The expressions that are worth deriving, because an axiom or the query asks for them. */
export class Wanted {
  readonly all = new Set<ClassExpression>();
  /** By operand. */
  readonly conjunctions = new Map<ClassExpression, Of<'ObjectIntersectionOf'>[]>();
  readonly disjunctions = new Map<ClassExpression, ClassExpression[]>();
  /** By filler. */
  readonly existentials = new Map<ClassExpression, WantedExistential[]>();
  readonly universalsByRole = new Map<Role, Of<'ObjectAllValuesFrom'>[]>();
  /** Those that are proved by refuting their opposite. */
  readonly negations: ClassExpression[] = [];
  private readonly offered = new Set<ClassExpression>();

  constructor(private readonly phrases: Phrases) {}

  /** Notes an expression from which something follows. */
  readonly want = (concept: ClassExpression): void => {
    if (this.all.has(concept)) return;
    this.all.add(concept);
    if (concept.kind === 'ObjectIntersectionOf') {
      for (const operand of concept.args) addTo(this.conjunctions, operand, concept);
    }
    for (const each of this.phrases.casesOf(concept)) addTo(this.disjunctions, each, concept);
    if (concept.kind === 'ObjectAllValuesFrom') {
      addTo(this.universalsByRole, concept.args[0], concept);
    }
    if (/^Object(Complement|AllValues)/.test(concept.kind)) this.negations.push(concept);
    const existential = this.phrases.existentialIn(concept);
    if (existential && concept.kind !== 'ObjectExactCardinality') {
      addTo(this.existentials, existential.filler, { ...existential, concept });
    }
    this.descend(concept, this.want, this.offer);
  };

  /** Notes an expression that may follow. What it denies is wanted. */
  readonly offer = (concept: ClassExpression): void => {
    if (this.offered.has(concept)) return;
    this.offered.add(concept);
    this.descend(concept, this.offer, this.want);
  };

  private descend(concept: ClassExpression, same: Wanted['want'], flipped: Wanted['want']): void {
    switch (concept.kind) {
      case 'ObjectIntersectionOf':
      case 'ObjectUnionOf':
        return concept.args.forEach(same);
      case 'ObjectComplementOf':
        return flipped(concept.args[0]);
      case 'ObjectSomeValuesFrom':
      case 'ObjectAllValuesFrom':
        return same(concept.args[1]);
      case 'ObjectMinCardinality':
        return same(concept.args[2]);
      case 'ObjectMaxCardinality':
        return flipped(concept.args[2]);
      case 'ObjectExactCardinality':
        same(concept.args[2]);
        return flipped(concept.args[2]);
      default:
    }
  }
}
