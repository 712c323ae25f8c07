import type { Axiom, ClassExpression, Entity, NamedClass, Term } from '../../owl/model';
import { isEntity } from '../../owl/signature';
import type { Taxonomy } from '../../reasoner/taxonomy';
import type { ToldParents } from './asserted-taxonomy';
import { relate, type Member } from '../../views/members';
import type { Reasoning } from '../../views/reasoning';
import type { Link, Neighbourhood } from '../../data/exploring';
import type { Views } from '../../views/views';

interface Arrow {
  readonly from: Entity;
  readonly to: Entity;
  readonly axiom: Axiom;
  /** Absent from an arrow of the hierarchy. */
  readonly restriction?: ClassExpression;
}

const OBJECT_RESTRICTION = /^Object(\w+ValuesFrom|HasValue|\w+Cardinality)$/;

/** The name in which a restriction ends, if it does. */
function targetOf(term: ClassExpression): Entity | undefined {
  if (term.kind === 'Class' || !OBJECT_RESTRICTION.test(term.kind)) return undefined;
  const last = term.args.at(-1) as Term;
  return isEntity(last) ? last : undefined;
}

/** The restrictions that the axiom states of named classes, outright or as conjuncts. */
function restrictionsIn(axiom: Axiom, { terms }: Views): Arrow[] {
  if (axiom.kind !== 'SubClassOf' && axiom.kind !== 'EquivalentClasses') return [];
  const isInclusion = axiom.kind === 'SubClassOf';
  const subjects = isInclusion ? [axiom.args[0]] : axiom.args;
  const conjuncts = new Set(isInclusion ? [axiom.args[1]] : axiom.args);
  const arrows: Arrow[] = [];
  for (const conjunct of conjuncts) {
    if (conjunct.kind === 'ObjectIntersectionOf')
      for (const part of conjunct.args) conjuncts.add(part);
    const to = targetOf(conjunct);
    if (!to) continue;
    for (const from of subjects) {
      if (from.kind !== 'Class') continue;
      const isWhole = isInclusion && conjunct === axiom.args[1];
      arrows.push({
        from,
        to,
        restriction: conjunct,
        axiom: isWhole ? axiom : terms.make('SubClassOf', [from, conjunct]),
      });
    }
  }
  return arrows;
}

function subsumption(from: Member, to: Member, { terms }: Views): Arrow {
  return { from, to, axiom: relate(terms, from, 'sub', to) };
}

function equivalence(from: Member, to: Member, { terms }: Views): Arrow {
  return { from, to, axiom: relate(terms, from, 'equivalent', to) };
}

interface Surroundings {
  readonly taxonomy: Taxonomy<Member>;
  readonly toldParents: ToldParents;
  /** The axioms that mention the class. */
  readonly usage: readonly Axiom[];
}

/** A class with its parents, children and restrictions, and the restrictions that lead to it. */
export function neighbourhoodOf(
  centre: NamedClass,
  { taxonomy, toldParents, usage }: Surroundings,
  limit: number,
  { ontology }: Reasoning,
  views: Views,
): Neighbourhood {
  const { members = [], parents = [], children = [] } = taxonomy.nodeOf(centre) ?? {};
  const up = [
    ...parents.map((parent) => subsumption(centre, parent.members[0], views)),
    ...members.filter((each) => each !== centre).map((each) => equivalence(centre, each, views)),
  ];
  const below = children.flatMap((child) => child.members);
  const stated = usage.flatMap((axiom) => restrictionsIn(axiom, views));
  const restrictions = [...new Map(stated.map((each) => [each.axiom, each])).values()];
  const outgoing = restrictions.filter(({ from }) => from === centre);
  const incoming = restrictions.filter(({ from, to }) => to === centre && from !== centre);
  const down = views
    .sortedByLabel(below)
    .slice(0, limit)
    .map((child) => subsumption(child, centre, views));

  const isInferred = ({ from, to, axiom, restriction }: Arrow) => {
    if (restriction || to === ontology.terms.thing || ontology.has(axiom)) return false;
    return axiom.kind !== 'SubClassOf' || !toldParents.of(from as Member).includes(to as Member);
  };
  const links = [up, outgoing, down, incoming]
    .flatMap((arrows) => arrows.slice(0, limit))
    .map((each) => linkOf(each, isInferred(each), views));
  const total = up.length + outgoing.length + below.length + incoming.length;
  return { links, omitted: total - links.length };
}

/** A restriction's caption is what it says before its target, in the chosen notation. */
function captionOf({ axiom, restriction }: Arrow, views: Views): string {
  if (!restriction) return axiom.kind === 'SubClassOf' ? '' : '≡';
  const tokens = views.tokens(restriction);
  const words = tokens
    .slice(
      0,
      tokens.findLastIndex(({ kind }) => kind === 'entity'),
    )
    .map((token) => (token.kind === 'entity' ? token.entity.label : token.text));
  return words.join('').replace(/( |\.\{?)$/, '');
}

function linkOf(arrow: Arrow, inferred: boolean, views: Views): Link {
  return {
    from: views.entity(arrow.from),
    to: views.entity(arrow.to),
    caption: captionOf(arrow, views),
    axiom: views.axiom(arrow.axiom),
    inferred,
  };
}
