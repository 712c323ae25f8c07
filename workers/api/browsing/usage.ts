import { isCompound, type Axiom, type Entity, type Term } from '../../owl/model';
import type { Ontology } from '../../owl/ontology';
import { subjectsOf } from '../../owl/ontology-subjects';
import type { Task } from '../../runtime/task';

const AXIOMS_PER_STEP = 4096;

function mentions(term: Term, entity: Entity): boolean {
  if (term.kind === 'Literal') return entity.kind === 'Datatype' && term.datatype === entity.iri;
  // A term is interned after its operands, so an older one cannot hold the entity.
  const isTooOld = term.id < entity.id && entity.kind !== 'Datatype';
  if (isTooOld || !isCompound(term)) return term === entity;
  return term.args.some((operand) => typeof operand !== 'number' && mentions(operand, entity));
}

/** The logical axioms that mention the entity: first those that describe it, then the others. */
export function* usageOf(ontology: Ontology, entity: Entity): Task<Axiom[]> {
  const { axioms } = ontology;
  const own: Axiom[] = [];
  const others: Axiom[] = [];
  for (let at = 0; at < axioms.length; at++) {
    const axiom = axioms[at];
    if (mentions(axiom, entity)) (subjectsOf(axiom).includes(entity) ? own : others).push(axiom);
    if (at % AXIOMS_PER_STEP === 0) yield;
  }
  return own.concat(others);
}
