/** Axioms as clauses. Each method gives undefined for what OBO cannot say. */
import type { Statement } from '../../owl/document';
import type { Annotation, ClassExpression, Entity, Of, Term } from '../../owl/model';
import { OWL } from '../../owl/vocabulary';
import { OBO } from './tags';
import { CHARACTERISTICS, RELATIONS } from './typedef-clauses';
import type { AnnotationClauses, Line } from './write-annotations';
import type { IdChooser } from './write-ids';
import { plainText } from './write-values';

const tagsByKind = (kinds: ReadonlyMap<string, string>) =>
  new Map([...kinds].map(([tag, kind]) => [kind, tag]));
const CHARACTERISTIC_TAGS = tagsByKind(CHARACTERISTICS);
const BINARY_TAGS = new Map([
  ...tagsByKind(RELATIONS),
  ['ObjectPropertyDomain', 'domain'],
  ['ObjectPropertyRange', 'range'],
]);
const COUNT_QUALIFIERS = {
  ObjectExactCardinality: 'cardinality',
  ObjectMinCardinality: 'minCardinality',
  ObjectMaxCardinality: 'maxCardinality',
} as const;

/** A value, the qualifiers that shape it, and the name that it ends with. */
interface Value {
  readonly text: string;
  readonly logical: readonly string[];
  readonly target?: string;
}

interface Draft extends Value {
  readonly tag: string;
}

export interface Clauses {
  readonly subject: Entity;
  readonly lines: readonly Line[];
}

export class AxiomClauses {
  constructor(
    private readonly ids: IdChooser,
    private readonly annotations: AnnotationClauses,
  ) {}

  of({ axiom, annotations }: Statement): Clauses | undefined {
    switch (axiom.kind) {
      case 'SubClassOf':
        return this.subClass(axiom, annotations);
      case 'EquivalentClasses':
      case 'DisjointClasses':
        return this.classPair(axiom, annotations);
      case 'SubAnnotationPropertyOf':
        return this.clauses(axiom.sub, [draft('is_a', this.name(axiom.sup))], annotations);
      case 'AnnotationPropertyDomain':
      case 'AnnotationPropertyRange': {
        const tag = axiom.kind === 'AnnotationPropertyDomain' ? 'domain' : 'range';
        return this.clauses(axiom.property, [draft(tag, this.id(axiom.iri))], annotations);
      }
      case 'Declaration':
      case 'AnnotationAssertion':
        return undefined;
      default:
        return this.relation(axiom.kind, axiom.args, annotations);
    }
  }

  private relation(kind: string, operands: readonly Term[], annotations: readonly Annotation[]) {
    const [first, second] = operands;
    if (operands.length === 0 || operands.length > 2) return undefined;
    if (first.kind === 'ObjectPropertyChain') return this.chain(first, second, annotations);
    if (first.kind !== 'ObjectProperty') return undefined;
    const characteristic = CHARACTERISTIC_TAGS.get(kind);
    if (characteristic) {
      return this.clauses(first, [{ tag: characteristic, text: 'true', logical: [] }], annotations);
    }
    const tag = operands.length === 2 && BINARY_TAGS.get(kind);
    return tag ? this.clauses(first, [draft(tag, this.name(second))], annotations) : undefined;
  }

  private chain({ args }: Of<'ObjectPropertyChain'>, sup: Term, all: readonly Annotation[]) {
    if (args.length !== 2 || sup.kind !== 'ObjectProperty') return undefined;
    const [first, second] = args.map((link) => this.name(link));
    if (!first || !second) return undefined;
    const annotations = all.filter((annotation) => !marksReversible(annotation));
    const isReversible = annotations.length < all.length;
    if (args[0] === sup && !isReversible) {
      return this.clauses(sup, [draft('transitive_over', second)], annotations);
    }
    const tag = isReversible ? 'equivalent_to_chain' : 'holds_over_chain';
    const text = `${first.text} ${second.text}`;
    return this.clauses(sup, [{ tag, text, logical: [] }], annotations);
  }

  private subClass({ args: [sub, sup] }: Of<'SubClassOf'>, annotations: readonly Annotation[]) {
    const value = this.operand(sup);
    if (!value) return undefined;
    const tag = sup.kind === 'Class' ? 'is_a' : 'relationship';
    if (sub.kind === 'Class') return this.clauses(sub, [draft(tag, value)], annotations);
    if (sub.kind !== 'ObjectIntersectionOf' || sub.args.length !== 2) return undefined;
    const [term, condition] = namedFirst(sub.args);
    const link = condition.kind === 'ObjectSomeValuesFrom' && this.operand(condition);
    if (term.kind !== 'Class' || !link) return undefined;
    const [relation, filler] = link.text.split(' ');
    const logical = [...value.logical, `gci_filler="${filler}"`, `gci_relation="${relation}"`];
    return this.clauses(term, [{ ...value, tag, logical }], annotations);
  }

  private classPair(
    { kind, args }: Of<'EquivalentClasses' | 'DisjointClasses'>,
    annotations: readonly Annotation[],
  ) {
    if (args.length !== 2) return undefined;
    const [term, other] = namedFirst(args);
    if (term.kind !== 'Class') return undefined;
    const drafts = (tag: string, operands: readonly ClassExpression[]) =>
      operands.map((operand) => draft(tag, this.operand(operand)));
    if (other.kind === 'Class') {
      const tag = kind === 'DisjointClasses' ? 'disjoint_from' : 'equivalent_to';
      return this.clauses(term, drafts(tag, [other]), annotations);
    }
    if (kind === 'DisjointClasses' || other.args.length < 2) return undefined;
    if (other.kind === 'ObjectIntersectionOf') {
      return this.clauses(term, drafts('intersection_of', namedFirst(other.args)), annotations);
    }
    const isUnion = other.kind === 'ObjectUnionOf' && other.args.every(isClass);
    return isUnion ? this.clauses(term, drafts('union_of', other.args), annotations) : undefined;
  }

  private operand(expression: ClassExpression): Value | undefined {
    switch (expression.kind) {
      case 'Class':
        return this.name(expression);
      case 'ObjectSomeValuesFrom':
      case 'ObjectHasValue': {
        const [property, target] = expression.args;
        const isClassLevel = 'iri' in property && this.ids.typedefs.get(property.iri)?.isClassLevel;
        const fits = (expression.kind === 'ObjectHasValue') === Boolean(isClassLevel);
        return fits ? this.link(property, target, []) : undefined;
      }
      case 'ObjectAllValuesFrom':
        return this.link(expression.args[0], expression.args[1], ['all_only="true"']);
      case 'ObjectExactCardinality':
      case 'ObjectMinCardinality':
      case 'ObjectMaxCardinality': {
        const [count, property, filler] = expression.args;
        const qualifier = `${COUNT_QUALIFIERS[expression.kind]}="${count}"`;
        return count > 0 ? this.link(property, filler, [qualifier]) : undefined;
      }
      default:
        return undefined;
    }
  }

  private link(property: Term, target: Term, logical: readonly string[]): Value | undefined {
    const [relation, filler] = [this.name(property), this.name(target)];
    return relation && filler && { ...filler, text: `${relation.text} ${filler.text}`, logical };
  }

  private name(term: Term): Value | undefined {
    return 'iri' in term && term.kind !== 'AnonymousIndividual' ? this.id(term.iri) : undefined;
  }

  /** OBO tools know no built-in classes and properties, so axioms with them stay in OWL. */
  private id(iri: string): Value | undefined {
    const text = iri.startsWith(OWL) ? undefined : this.ids.idOf(iri);
    return text === undefined ? undefined : { text, logical: [], target: iri };
  }

  /** The annotations of an axiom with several lines go on the first. */
  private clauses(
    subject: Entity,
    drafts: readonly (Draft | undefined)[],
    annotations: readonly Annotation[],
  ): Clauses | undefined {
    const lines: Line[] = [];
    for (const each of drafts) {
      const own = lines.length === 0 ? annotations : [];
      const text = each && this.annotations.qualified(each.text, own, each.logical);
      if (!each || text === undefined) return undefined;
      const label = each.target && this.ids.labelOf(each.target);
      const comment = label ? ` ! ${label.replace(/[\s\\]+/g, ' ').trim()}` : '';
      lines.push({ tag: each.tag, text: text + comment });
    }
    return { subject, lines };
  }
}

function draft(tag: string, value: Value | undefined): Draft | undefined {
  return value && { ...value, tag };
}

function isClass({ kind }: Term): boolean {
  return kind === 'Class';
}

function namedFirst(operands: readonly ClassExpression[]): ClassExpression[] {
  return operands.toSorted((first, second) => Number(isClass(second)) - Number(isClass(first)));
}

function marksReversible({ property, value, annotations }: Annotation): boolean {
  const isMark = property.iri === `${OBO}IAO_isReversiblePropertyChain`;
  return isMark && plainText(value) === 'true' && annotations.length === 0;
}
