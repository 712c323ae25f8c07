/** What KRSS says about roles: as an option of a definition, or as an axiom of its own. */
import type { Axiom, ObjectPropertyExpression as Role } from '../../owl/model';
import { operandsOf, operatorOf, type Expressions } from './expressions';
import { isList, type Form } from './forms';

export const CHARACTERISTICS = new Map([
  ['TRANSITIVE', 'TransitiveObjectProperty'],
  ['SYMMETRIC', 'SymmetricObjectProperty'],
  ['ASYMMETRIC', 'AsymmetricObjectProperty'],
  ['REFLEXIVE', 'ReflexiveObjectProperty'],
  ['IRREFLEXIVE', 'IrreflexiveObjectProperty'],
  ['FUNCTIONAL', 'FunctionalObjectProperty'],
  ['FEATURE', 'FunctionalObjectProperty'],
] as const) as ReadonlyMap<string, Extract<Axiom, { args: readonly [Role] }>['kind']>;

export function isNil(form: Form): boolean {
  return isList(form) ? form.items.length === 0 : form.symbol === 'NIL';
}

/** The axioms of the option `:option value`; undefined if there is no such option. */
export function optionAxioms(
  role: Role,
  option: string,
  value: Form,
  expressions: Expressions,
): Axiom[] | undefined {
  const { terms } = expressions;
  if (isNil(value)) return [];
  const characteristic = CHARACTERISTICS.get(option);
  if (characteristic) return [terms.make(characteristic, [role])];
  switch (option) {
    case 'PARENT':
    case 'PARENTS':
      return parentsIn(value).map((parent) =>
        terms.make('SubObjectPropertyOf', [role, expressions.role(parent)]),
      );
    case 'INVERSE':
      return [terms.make('InverseObjectProperties', [role, expressions.role(value)])];
    case 'DOMAIN':
      return [terms.make('ObjectPropertyDomain', [role, expressions.concept(value)])];
    case 'RANGE':
      return [terms.make('ObjectPropertyRange', [role, expressions.concept(value)])];
    case 'LEFT-IDENTITY':
    case 'RIGHT-IDENTITY': {
      const other = expressions.role(value);
      const links = option === 'LEFT-IDENTITY' ? [other, role] : [role, other];
      return [terms.make('SubObjectPropertyOf', [terms.make('ObjectPropertyChain', links), role])];
    }
    default:
      return undefined;
  }
}

export function roleInclusion(sub: Form, sup: Form, expressions: Expressions): Axiom {
  const { terms } = expressions;
  const links: Role[] = [];
  const pending = [sub];
  for (let form = pending.pop(); form; form = pending.pop()) {
    if (isList(form) && operatorOf(form).symbol === 'COMPOSE') {
      for (const link of operandsOf(form, 1, Infinity).reverse()) pending.push(link);
    } else {
      links.push(expressions.role(form));
    }
  }
  const chain = links.length === 1 ? links[0] : terms.make('ObjectPropertyChain', links);
  return terms.make('SubObjectPropertyOf', [chain, expressions.role(sup)]);
}

/** One role, a list of roles, or their conjunction. */
function parentsIn(form: Form): Form[] {
  if (!isList(form)) return /^\*?TOP\*?$/.test(form.symbol) ? [] : [form];
  const [first] = form.items;
  const operator = isList(first) ? '' : first.symbol;
  if (operator === 'INV' || operator === 'INVERSE') return [form];
  return form.items.slice(operator === 'AND' ? 1 : 0);
}
