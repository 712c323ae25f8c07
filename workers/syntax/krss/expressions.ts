import { NO_ANNOTATIONS, type ReadWarning, type Statement } from '../../owl/document';
import type { ClassExpression, NameOf, ObjectPropertyExpression } from '../../owl/model';
import { literalValue, type Terms } from '../../owl/terms';
import { RDFS_LABEL } from '../../owl/vocabulary';
import { parseCount, quoted } from '../operands';
import { ParseError } from '../reader';
import { isList, type Atom, type Form, type List } from './forms';

/** KRSS has no IRIs. One namespace for all files lets two of them be compared. */
export const KRSS_NAMESPACE = 'urn:krss:';

type Kind = 'Class' | 'ObjectProperty' | 'NamedIndividual';

const TOP = new Set(['TOP', '*TOP*', ':TOP']);
const BOTTOM = new Set(['BOTTOM', '*BOTTOM*', ':BOTTOM']);
const FULL_IRI = /^(?:(?:https?|file):\/\/|urn:)[^\s<>"{}|^`\\]*$/;
const NOT_IN_LOCAL_NAME = /[\p{Cc}\s%#/:?<>"{}|^`\\[\]]/gu;
const CARDINALITIES = {
  'AT-LEAST': 'ObjectMinCardinality',
  'AT-MOST': 'ObjectMaxCardinality',
  EXACTLY: 'ObjectExactCardinality',
} as const;

/** Well-formed text that is beyond this reader. It is skipped with a warning. */
export class Unsupported extends Error {
  constructor(readonly atom: Atom) {
    super(`${quoted(atom.name)} is not known`);
  }
}

export function atomIn(form: Form, role: string): Atom {
  if (isList(form) || form.name === '') throw new ParseError(`expected ${role}`, form.start);
  return form;
}

export function operatorOf(list: List): Atom {
  return atomIn(list.items.at(0) ?? list, 'an operator');
}

export function operandsOf(list: List, least: number, most = least): Form[] {
  const count = list.items.length - 1;
  if (count >= least && count <= most) return list.items.slice(1);
  const range = most === Infinity ? `at least ${least}` : [...new Set([least, most])].join(' or ');
  const noun = (most === Infinity ? least : most) === 1 ? 'operand' : 'operands';
  const message = `${quoted(operatorOf(list).name)} takes ${range} ${noun}, not ${count}`;
  throw new ParseError(message, list.start);
}

/** Reads names, concepts and roles. A name is declared where it first occurs, and spelt as there. */
export class Expressions {
  readonly statements: Statement[] = [];
  readonly warnings: ReadWarning[] = [];
  /** By kind and symbol. */
  private readonly names = new Map<string, { iri: string; spellings: Set<string> }>();
  /** By kind and IRI. */
  private readonly taken = new Set<string>();

  constructor(readonly terms: Terms) {}

  isRole(form: Form): boolean {
    return isList(form) || this.names.has(`ObjectProperty ${form.symbol}`);
  }

  individual(form: Form): NameOf<'NamedIndividual'> {
    return this.name('NamedIndividual', atomIn(form, 'the name of an individual'));
  }

  role(form: Form): ObjectPropertyExpression {
    if (!isList(form)) return this.name('ObjectProperty', atomIn(form, 'a role'));
    const operator = operatorOf(form);
    if (!/^:?INV(ERSE)?$/.test(operator.symbol)) throw new Unsupported(operator);
    return this.terms.inverse(this.role(operandsOf(form, 1)[0]));
  }

  concept(form: Form): ClassExpression {
    const { terms } = this;
    if (!isList(form)) {
      if (TOP.has(form.symbol)) return terms.thing;
      if (BOTTOM.has(form.symbol)) return terms.nothing;
      return this.name('Class', atomIn(form, 'a concept'));
    }
    const operator = operatorOf(form).symbol.replace(/^:/, '');
    switch (operator) {
      case 'AND':
      case 'OR': {
        const operands: ClassExpression[] = [];
        for (const operand of form.items.slice(1)) operands.push(this.concept(operand));
        if (operands.length === 0) return operator === 'AND' ? terms.thing : terms.nothing;
        if (operands.every((operand) => operand === operands[0])) return operands[0];
        return terms.make(operator === 'AND' ? 'ObjectIntersectionOf' : 'ObjectUnionOf', operands);
      }
      case 'NOT':
        return terms.make('ObjectComplementOf', [this.concept(operandsOf(form, 1)[0])]);
      case 'SOME':
      case 'ALL': {
        const [role, filler] = operandsOf(form, operator === 'ALL' ? 2 : 1, 2);
        const kind = operator === 'ALL' ? 'ObjectAllValuesFrom' : 'ObjectSomeValuesFrom';
        return terms.make(kind, [this.role(role), filler ? this.concept(filler) : terms.thing]);
      }
      case 'AT-LEAST':
      case 'AT-MOST':
      case 'EXACTLY': {
        const [count, role, filler] = operandsOf(form, 2, 3);
        return terms.make(CARDINALITIES[operator], [
          parseCount(atomIn(count, 'a number').name, count.start),
          this.role(role),
          filler ? this.concept(filler) : terms.thing,
        ]);
      }
      case 'ONE-OF': {
        const members = operandsOf(form, 1, Infinity).map((each) => this.individual(each));
        return terms.make('ObjectOneOf', members);
      }
      default:
        throw new Unsupported(operatorOf(form));
    }
  }

  private name<Each extends Kind>(kind: Each, atom: Atom): NameOf<Each> {
    const key = `${kind} ${atom.symbol}`;
    let known = this.names.get(key);
    if (!known) {
      known = { iri: this.declare(kind, atom), spellings: new Set([atom.name]) };
      this.names.set(key, known);
    } else if (!known.spellings.has(atom.name)) {
      const [first] = known.spellings;
      const message = `${quoted(atom.name)} is read as ${quoted(first)}, as KRSS ignores case`;
      this.warnings.push({ message, offset: atom.start });
      known.spellings.add(atom.name);
    }
    return this.terms.name(kind, known.iri);
  }

  private declare(kind: Kind, { name, start, end }: Atom): string {
    const isIri = FULL_IRI.test(name);
    let iri = isIri ? name : KRSS_NAMESPACE + name.replace(NOT_IN_LOCAL_NAME, encodeURIComponent);
    // `a` and `|a|` are two names with one spelling.
    while (!isIri && this.taken.has(`${kind} ${iri}`)) iri += '_';
    this.taken.add(`${kind} ${iri}`);
    const state = (axiom: Statement['axiom']) =>
      this.statements.push({ axiom, annotations: NO_ANNOTATIONS, start, end });
    state({ kind: 'Declaration', entity: this.terms.name(kind, iri) });
    if (!isIri && name.search(NOT_IN_LOCAL_NAME) >= 0) {
      const property = this.terms.name('AnnotationProperty', RDFS_LABEL);
      const subject = { kind: 'IRI', iri } as const;
      state({ kind: 'AnnotationAssertion', property, subject, value: literalValue(name) });
    }
    return iri;
  }
}
