import type { Statement } from '../owl/document';
import { isList } from '../owl/lists';
import { isLogical, type Annotation, type Axiom, type Entity, type Term } from '../owl/model';
import { isReserved, type Source } from '../owl/ontology';
import { signatureOf, someSubterm } from '../owl/signature';
import { literalValue, type Terms } from '../owl/terms';
import { RDFS_LABEL, shortName } from '../owl/vocabulary';
import { bracket, quote } from '../syntax/names/scanner';
import type { Names } from '../syntax/names/names';
import { isTypedId, termIdOf } from '../syntax/names/term-ids';
import { oboIdOf } from '../syntax/obo/identifiers';
import { counted } from '../views/wording';
import { ALT_ID, assertion } from './curation-vocabulary';
import { homeOf } from './homes';
import { requiredIri } from './iris';
import { declaring, logicalAxiomsOf, restated, sourcesWhere, stating } from './statements';
import { refusal, type Base, type EditingBase, type Step } from './step';
import { Substitution } from './substitution';

/** Replaces the labels that read as the one shown, and leaves the others be. */
export function relabel(base: EditingBase, entity: Entity, typed: string): Step {
  const { ontology, names } = base;
  refuseBuiltIn(entity);
  const [old, label] = [names.label(entity), tidied(typed)];
  const title = `Rename ${old} to ${label}`;
  if (label === '') throw refusal('a label cannot be empty');
  if (label === old) return { ontology, title, entity };
  const rival = bearerOf(label, entity, names);
  if (rival) throw refusal(`${shortId(rival.iri)} goes by this name already`, typed);
  const going: Source[] = [];
  const coming: Source[] = [];
  for (const source of sourcesWhere(ontology, ({ axiom }) => isAbout(axiom, entity))) {
    const { axiom, annotations } = source.statement;
    if (axiom.kind !== 'AnnotationAssertion' || axiom.value.kind !== 'Literal') continue;
    if (!/[#/](label|prefLabel)$/.test(axiom.property.iri)) continue;
    if (tidied(axiom.value.text) !== old) continue;
    const value = { ...axiom.value, text: label };
    going.push(source);
    coming.push(stating(source.document, { ...axiom, value }, annotations));
  }
  if (coming.length === 0) {
    coming.push(
      stating(
        homeOf(base, entity),
        assertion(ontology.terms, entity, RDFS_LABEL, literalValue(label)),
      ),
    );
  }
  return { ontology: restated(ontology, going, coming), title, entity };
}

/** Entities of other kinds that share the IRI move along. */
export function rename({ ontology, names }: Base, entity: Entity, typed: string): Step {
  refuseBuiltIn(entity);
  const iri = typed.trim() === entity.iri ? entity.iri : requiredIri(typed, names);
  const title = `Change the IRI of ${names.label(entity)}`;
  if (iri === entity.iri) return { ontology, title, entity };
  refuseTaken({ ontology, names }, iri, typed);

  const substitution = new Substitution(ontology.terms, entity.iri, iri);
  const renamed = (axiom: Statement['axiom']) =>
    withOboId(substitution.axiom(axiom), entity.iri, iri);
  const changes = ({ axiom, annotations }: Statement) =>
    renamed(axiom) !== axiom || substitution.annotations(annotations) !== annotations;
  const going = sourcesWhere(ontology, changes);
  const coming = going.map(({ document, statement: { axiom, annotations } }) =>
    stating(document, renamed(axiom), substitution.annotations(annotations)),
  );
  const switchedOff = ontology.switchedOff.map((axiom) => substitution.term(axiom));
  return {
    ontology: going.length > 0 ? restated(ontology, going, coming, switchedOff) : ontology,
    title,
    entity: substitution.term(entity),
  };
}

/** An IRI that only has annotations, as a retired id may, is taken too. */
export function refuseTaken({ ontology, names }: Base, iri: string, typed: string): void {
  const [rival] = names.matches(bracket(iri));
  if (rival) throw refusal(`${names.label(rival)} has this IRI already`, typed);
  if (isReserved({ iri } as Entity)) throw refusal('OWL reserves this IRI', typed);
  const id = oboIdOf(iri);
  const claims = ({ axiom }: Statement) =>
    axiom.kind === 'AnnotationAssertion' &&
    (axiom.subject.iri === iri ||
      (axiom.property.iri === ALT_ID && axiom.value.kind === 'Literal' && axiom.value.text === id));
  if (sourcesWhere(ontology, claims).length > 0) throw refusal('this IRI is in use already', typed);
}

/** Another entity that would be taken for this one if it had the label. */
function bearerOf(label: string, { kind, iri }: Entity, names: Names): Entity | undefined {
  const isId = isTypedId(label);
  return names
    .matches(isId ? label : quote(label, "'"))
    .filter((each) => each.iri !== iri && (isId || names.label(each) === label))
    .find((each) => each.kind === kind || excludes(each.kind, kind));
}

export function shortId(iri: string): string {
  const id = termIdOf(iri);
  return id ? `${id.space}:${id.digits}` : shortName(iri);
}

/** The OBO tags whose text may be an id. */
const HOLDS_ID = /(\/oboInOwl#(id|consider)|\/IAO_0100001)$/;

/** An OBO id that spells the old IRI follows it. */
function withOboId(axiom: Statement['axiom'], from: string, to: string): Statement['axiom'] {
  if (axiom.kind !== 'AnnotationAssertion' || axiom.value.kind !== 'Literal') return axiom;
  const isId = HOLDS_ID.test(axiom.property.iri) && axiom.value.text === oboIdOf(from);
  return isId ? { ...axiom, value: { ...axiom.value, text: oboIdOf(to) } } : axiom;
}

/** The annotations of an IRI stay for as long as some entity has it. */
export function remove({ ontology, names }: Base, entity: Entity): Step {
  refuseBuiltIn(entity);
  const { terms } = ontology;
  const isPunned = names.matches(bracket(entity.iri)).some((each) => each !== entity);
  const isGone = (part: unknown) =>
    part === entity || (!isPunned && (part === entity.iri || isResourceAt(part, entity.iri)));
  const mentions = (axiom: Statement['axiom']) =>
    isLogical(axiom) ? contains(axiom, entity) : Object.values(axiom).some(isGone);
  const isKept = ({ property, value }: Annotation) => !isGone(property) && !isGone(value);
  const restOf = (axiom: Axiom) =>
    contains(axiom, entity) ? without(terms, axiom, entity) : axiom;

  const going = sourcesWhere(
    ontology,
    ({ axiom, annotations }) => mentions(axiom) || !annotations.every(isKept),
  );
  const coming = going.flatMap(({ document, statement: { axiom, annotations } }) => {
    const rest = isLogical(axiom) ? restOf(axiom) : !mentions(axiom) && axiom;
    return rest ? [stating(document, rest, annotations.filter(isKept))] : [];
  });
  const switchedOff = ontology.switchedOff.flatMap((axiom) => restOf(axiom) ?? []);
  const axioms = logicalAxiomsOf(going).filter(mentions);
  const bystanders = [...signatureOf(axioms)].filter((each) => each !== entity);
  const along = axioms.length > 0 ? ` from ${counted(axioms.length, 'axiom')}` : '';
  const next = going.length > 0 ? restated(ontology, going, coming, switchedOff) : ontology;
  return {
    ontology: declaring(next, bystanders),
    title: `Delete ${names.label(entity)}${along}`,
  };
}

export function isAbout(axiom: Statement['axiom'], { iri }: Entity): boolean {
  return axiom.kind === 'AnnotationAssertion' && axiom.subject.iri === iri;
}

export function tidied(text: string): string {
  return text.trim().replace(/\s+/g, ' ');
}

/** Whether OWL 2 DL forbids one IRI to have both kinds. */
export function excludes(first: Entity['kind'], second: Entity['kind']): boolean {
  return [/Property$/, /^(Class|Datatype)$/].some(
    (kinds) => kinds.test(first) && kinds.test(second),
  );
}

export function refuseBuiltIn(entity: Entity): void {
  if (isReserved(entity)) throw refusal(`${shortName(entity.iri)} is built into OWL`);
}

function isResourceAt(part: unknown, iri: string): boolean {
  const { kind, iri: own } = part as { kind?: string; iri?: string };
  return kind === 'IRI' && own === iri;
}

export function contains(whole: Term, entity: Entity): boolean {
  return someSubterm(whole, (term) => term === entity);
}

export function without(terms: Terms, axiom: Axiom, entity: Entity): Axiom | undefined {
  if (!isList(axiom)) return undefined;
  const rest = (axiom.args as readonly Term[]).filter((each) => !contains(each, entity));
  return rest.length < 2 ? undefined : (terms.makeUnchecked(axiom.kind, rest) as Axiom);
}
