import { isKnownDatatype } from '../owl/datatypes/datatype-map';
import type { Axiom, Datatype, ObjectPropertyExpression, Of, Term } from '../owl/model';
import { forEachSubterm, namesOfKind, signatureOf } from '../owl/signature';
import type { Terms } from '../owl/terms';
import { stronglyConnectedComponents } from '../runtime/components';
import { addTo } from '../runtime/grouping';
import { finish, visitAll, type Task } from '../runtime/task';
import { Regularity } from '../tableau/regularity';
import { RoleBox } from '../tableau/role-box';
import { distinctDoubts, type Doubt } from './answers';

export const RULE_REASON = 'Talon does not decide whether a rule about data values follows';

/**
 * The axioms that lie outside OWL 2 DL, each with its reason. The tableau still uses them as far as
 * it soundly can, so they only put negative answers in doubt.
 */
export function limitationsOf(terms: Terms, axioms: readonly Axiom[]): Doubt[] {
  return finish(findLimitations(terms, axioms));
}

/** With `isPedantic`, also the restrictions that OWL 2 DL bans although they count nothing. */
export function* findLimitations(
  terms: Terms,
  axioms: readonly Axiom[],
  isPedantic = false,
): Task<Doubt[]> {
  const roleBox = new RoleBox(terms, axioms);
  const doubts = [...irregularChains(roleBox, axioms), ...illegalDatatypeDefinitions(axioms)];
  let axiom: Axiom;
  const check = (term: Term) => {
    if (term.kind === 'Class' || term.kind === 'ObjectProperty') return;
    if (!isPedantic && isQuantifier(term)) return;
    const doubt = misusedTopDataProperty(terms, axiom, term) ?? nonSimpleUse(roleBox, axioms, term);
    if (doubt) doubts.push({ ...doubt, axiom });
  };
  yield* visitAll(axioms, (each) => {
    axiom = each;
    if (!isPlain(axiom)) forEachSubterm(axiom, check);
  });
  return distinctDoubts(doubts);
}

/** Most axioms of a large ontology only relate names, in a way that no limitation concerns. */
export function isPlain({ kind, depth }: Axiom): boolean {
  return (
    depth === 1 &&
    (kind === 'SubClassOf' || kind === 'ClassAssertion' || kind === 'ObjectPropertyAssertion')
  );
}

export function offendingAxioms(limitations: readonly Doubt[]): Set<Axiom> {
  return new Set(limitations.map(({ axiom }) => axiom!));
}

function misusedTopDataProperty(terms: Terms, axiom: Axiom, term: Term): Doubt | undefined {
  const entity = terms.topDataProperty;
  if (term !== entity || (axiom.kind === 'SubDataPropertyOf' && axiom.args[1] === entity))
    return undefined;
  return { reason: 'OWL 2 DL allows the top data property only as a super-property', entity };
}

/** `min 1` means `some`, and `max 0` means `only not`, on any property. */
function isQuantifier(term: Term): boolean {
  if (term.kind === 'ObjectMinCardinality') return term.args[0] <= 1;
  const isAtMost = term.kind === 'ObjectMaxCardinality' || term.kind === 'ObjectExactCardinality';
  return isAtMost && term.args[0] === 0;
}

function nonSimpleUse(roleBox: RoleBox, axioms: readonly Axiom[], term: Term): Doubt | undefined {
  const use = simplePropertiesIn(term);
  const role = use?.properties
    .map((each) => roleBox.roleOf(each))
    .find((each) => !roleBox.isSimple(each));
  if (!use || role === undefined) return undefined;
  const causes = roleBox.whyNotSimple(role).flatMap((source) => roleBox.sources.axiomsOf(source));
  return {
    reason: `${use.construct} needs a simple property, but transitivity or a chain implies this one`,
    entity: roleBox.propertyOf(role),
    causes: causes.map((index) => axioms[index]),
  };
}

/** At-least restrictions in positive position would be harmless, but OWL 2 DL bans them alike. */
function simplePropertiesIn(
  term: Term,
): { construct: string; properties: readonly ObjectPropertyExpression[] } | undefined {
  switch (term.kind) {
    case 'ObjectMinCardinality':
    case 'ObjectMaxCardinality':
    case 'ObjectExactCardinality':
      return { construct: 'a cardinality restriction', properties: [term.args[1]] };
    case 'ObjectHasSelf':
      return { construct: 'a Self restriction', properties: term.args };
    case 'FunctionalObjectProperty':
    case 'InverseFunctionalObjectProperty':
      return { construct: 'functionality', properties: term.args };
    case 'IrreflexiveObjectProperty':
      return { construct: 'irreflexivity', properties: term.args };
    case 'AsymmetricObjectProperty':
      return { construct: 'asymmetry', properties: term.args };
    case 'DisjointObjectProperties':
      return { construct: 'disjointness of properties', properties: term.args };
    default:
      return undefined;
  }
}

function irregularChains(roleBox: RoleBox, axioms: readonly Axiom[]): Doubt[] {
  const regularity = new Regularity(roleBox);
  const doubts = new Map<Axiom, Doubt>();
  for (const chain of roleBox.chains) {
    const step = regularity.circularStepOf(chain);
    if (step === undefined) continue;
    const axiom = axioms[chain.source - 1];
    const reason = 'the property chain is irregular: one of its steps depends on its own result';
    doubts.set(axiom, { reason, axiom, entity: roleBox.propertyOf(step) });
  }
  return [...doubts.values()];
}

function illegalDatatypeDefinitions(axioms: readonly Axiom[]): Doubt[] {
  const definitions = new Map<Datatype, Of<'DatatypeDefinition'>[]>();
  for (const axiom of axioms)
    if (axiom.kind === 'DatatypeDefinition') addTo(definitions, axiom.args[0], axiom);
  const uses = (datatype: Datatype) =>
    namesOfKind(
      signatureOf(definitions.get(datatype)?.map(({ args }) => args[1]) ?? []),
      'Datatype',
    );
  const reason = 'a datatype needs exactly one definition, which does not lead back to it';
  return stronglyConnectedComponents(definitions.keys(), uses).flatMap((component) =>
    component.flatMap((entity) => {
      const own = definitions.get(entity) ?? [];
      const isCyclic = component.length > 1 || uses(entity).includes(entity);
      const isLegal = own.length === 1 && !isCyclic && !isKnownDatatype(entity.iri);
      return isLegal ? [] : own.map((axiom) => ({ reason, axiom, entity }));
    }),
  );
}
