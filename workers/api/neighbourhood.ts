import type { Axiom, ClassExpression, Entity, NamedClass, Term } from '../owl/model';
import type { Taxonomy } from '../reasoner/taxonomy';
import type { ToldParents } from './asserted-taxonomy';
import { relate, type Member } from './members';
import type { Reasoning } from './reasoning';
import type { Link, Neighbourhood } from './types-exploring';
import type { Views } from './views';

interface Arrow {
  readonly from: Entity;
  readonly to: Entity;
  /** What stands between the two, as words and terms. */
  readonly caption: readonly (string | Term)[];
  readonly axiom: Axiom;
}

const QUANTIFIERS = {
  ObjectSomeValuesFrom: 'some',
  ObjectAllValuesFrom: 'only',
  ObjectHasValue: 'value',
  ObjectMinCardinality: 'min',
  ObjectMaxCardinality: 'max',
  ObjectExactCardinality: 'exactly',
} as const;

/** Where a restriction leads, if it ends in a name. */
function targetOf(term: ClassExpression): Pick<Arrow, 'to' | 'caption'> | undefined {
  if (term.kind === 'Class' || !(term.kind in QUANTIFIERS)) return undefined;
  const quantifier = QUANTIFIERS[term.kind as keyof typeof QUANTIFIERS];
  const [property, to] = term.args.slice(-2) as Term[];
  if (to.kind !== 'Class' && to.kind !== 'NamedIndividual') return undefined;
  const counts = term.args.filter((operand) => typeof operand === 'number').map(String);
  return { to, caption: [property, quantifier, ...counts] };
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
    const target = targetOf(conjunct);
    if (!target) continue;
    for (const from of subjects) {
      if (from.kind !== 'Class') continue;
      const isWhole = isInclusion && conjunct === axiom.args[1];
      arrows.push({
        from,
        ...target,
        axiom: isWhole ? axiom : terms.make('SubClassOf', [from, conjunct]),
      });
    }
  }
  return arrows;
}

function subsumption(from: Member, to: Member, { terms }: Views): Arrow {
  return { from, to, caption: [], axiom: relate(terms, from, 'sub', to) };
}

function equivalence(from: Member, to: Member, { terms }: Views): Arrow {
  return { from, to, caption: ['≡'], axiom: relate(terms, from, 'equivalent', to) };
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

  const isInferred = ({ from, to, caption, axiom }: Arrow) => {
    if (caption.length > 1 || to === ontology.terms.thing || ontology.has(axiom)) return false;
    return caption.length > 0 || !toldParents.get(from as Member)?.includes(to as Member);
  };
  const links = [up, outgoing, down, incoming]
    .flatMap((arrows) => arrows.slice(0, limit))
    .map((each) => linkOf(each, isInferred(each), views));
  const total = up.length + outgoing.length + below.length + incoming.length;
  return { links, omitted: total - links.length };
}

function linkOf({ from, to, caption, axiom }: Arrow, inferred: boolean, views: Views): Link {
  const words = caption.map((part) => {
    if (typeof part === 'string') return part;
    return part.kind === 'ObjectProperty' ? views.names.label(part) : views.text(part);
  });
  return {
    from: views.entity(from),
    to: views.entity(to),
    caption: words.join(' '),
    axiom: views.axiom(axiom),
    inferred,
  };
}
