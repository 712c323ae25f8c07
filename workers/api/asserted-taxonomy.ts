import type { Axiom, Term } from '../owl/model';
import type { Ontology } from '../owl/ontology';
import { stronglyConnectedComponents } from '../runtime/components';
import { addTo } from '../runtime/grouping';
import { namesOfKind } from '../owl/signature';
import { Taxonomy, type TaxonomyNode } from '../reasoner/taxonomy';
import { bottomOf, HIERARCHY_AXIOMS, topOf, type Member } from './members';

export type ToldParents = ReadonlyMap<Member, readonly Member[]>;

/** The named parents that axioms state outright, or as a conjunct of a superclass or definition. */
export function toldParentsOf(ontology: Ontology, kind: Member['kind']): ToldParents {
  const parents = new Map<Member, Member[]>();
  const bottom = bottomOf(ontology.terms, kind);
  const isListed = (term: Term): term is Member => term.kind === kind && term !== bottom;
  const link = (sub: Term, sup: Term): void => {
    if (!isListed(sub) || sub === sup) return;
    if (isListed(sup)) addTo(parents, sub, sup);
    else if (sup.kind === 'ObjectIntersectionOf') for (const part of sup.args) link(sub, part);
  };
  for (const axiom of ontology.axioms) forEachInclusion(axiom, kind, link);
  return parents;
}

function forEachInclusion(
  axiom: Axiom,
  kind: Member['kind'],
  link: (sub: Term, sup: Term) => void,
): void {
  const operands = axiom.args as readonly Term[];
  if (axiom.kind === HIERARCHY_AXIOMS[kind].sub) {
    link(operands[0], operands[1]);
  } else if (axiom.kind === 'DisjointUnion') {
    for (const part of operands) link(part, operands[0]);
  } else if (axiom.kind === HIERARCHY_AXIOMS[kind].equivalent) {
    // A star around one named operand makes all of them equivalent.
    const hub = operands.find((operand) => operand.kind === kind) ?? operands[0];
    for (const operand of operands) {
      link(hub, operand);
      link(operand, hub);
    }
  }
}

/** The hierarchy as written, redundant edges included. Each cycle becomes one node. */
export function assertedTaxonomy(
  ontology: Ontology,
  kind: Member['kind'],
  told: ToldParents,
): Taxonomy<Member> {
  const [top, bottom] = [topOf(ontology.terms, kind), bottomOf(ontology.terms, kind)];
  const members = namesOfKind(ontology.signature, kind).filter((member) => member !== bottom);
  const nodes = new Map<Member, TaxonomyNode<Member>>();
  const addNode = (group: Member[]): TaxonomyNode<Member> => {
    const node = { members: group, parents: [], children: [] };
    for (const member of group) nodes.set(member, node);
    return node;
  };

  const aboveTop = new Set([top]);
  for (const member of aboveTop) for (const parent of told.get(member) ?? []) aboveTop.add(parent);
  const root = addNode([...aboveTop]);

  for (const group of stronglyConnectedComponents(members, (member) => told.get(member) ?? [])) {
    if (aboveTop.has(group[0])) continue;
    const node = addNode(group);
    const stated = group.flatMap((member) => told.get(member) ?? []);
    const parents = new Set(stated.map((parent) => nodes.get(parent)!));
    parents.delete(node);
    for (const parent of parents.size > 0 ? parents : [root]) {
      node.parents.push(parent);
      parent.children.push(node);
    }
  }
  return new Taxonomy(root, [], nodes);
}
