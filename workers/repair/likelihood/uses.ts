import { conjunctsOf, isClass } from '../../owl/expressions';
import type { Axiom, Entity, Term } from '../../owl/model';
import { isReserved } from '../../owl/ontology';
import { subjectOperands, subjectsOf } from '../../owl/ontology-subjects';
import { forEachSubterm, isEntity, signatureOf } from '../../owl/signature';
import type { Terms } from '../../owl/terms';
import { readTold } from '../../owl/told';
import { addTo, entryOf } from '../../runtime/grouping';
import { visitAll, type Task } from '../../runtime/task';

/** Counting ends at so many. */
export const MAX_USES = 500;
/** The uses of more subjects than this are counted in one walk. */
const MANY_SUBJECTS = 200;

interface Reading {
  readonly subjects: ReadonlySet<Entity>;
  /** What the axiom states to be directly below each name. */
  readonly below: ReadonlyMap<Term, readonly Entity[]>;
}

/** Which axioms rest on an axiom: those that mention its subject, or something stated to be below it. */
export class Uses {
  private readonly mentions = new Map<Entity, Axiom[]>();
  private readonly known = new Map<Entity, ReadonlySet<Axiom>>();
  private readonly readings = new Map<Axiom, Reading>();

  private constructor(private readonly terms: Terms) {}

  static *in(terms: Terms, axioms: readonly Axiom[]): Task<Uses> {
    const uses = new Uses(terms);
    yield* visitAll(axioms, (axiom) =>
      forEachSubterm(axiom, (term) => {
        if (isEntity(term) && uses.mentions.get(term)?.at(-1) !== axiom) {
          addTo(uses.mentions, term, axiom);
        }
      }),
    );
    return uses;
  }

  /** An axiom about several entities matters only where two meet, so the most used one is left out. */
  of(axiom: Axiom): Axiom[] {
    const subjects = describedBy(axiom);
    const lists =
      subjects.length > MANY_SUBJECTS
        ? [this.atOrBelow(subjects)]
        : subjects.map((entity) => entryOf(this.known, entity, () => this.atOrBelow([entity])));
    lists.sort((first, second) => first.size - second.size);
    const counted = lists.length > 1 ? lists.slice(0, -1) : lists;
    return [...new Set(counted.flatMap((list) => [...list]))].filter((each) => each !== axiom);
  }

  private atOrBelow(subjects: readonly Entity[]): Set<Axiom> {
    const uses = new Set<Axiom>();
    const tops = new Set(subjects);
    const entities = new Set(subjects);
    for (const entity of entities) {
      for (const axiom of this.mentions.get(entity) ?? []) {
        if (uses.size > MAX_USES * tops.size) return uses;
        const reading = entryOf(this.readings, axiom, () => this.read(axiom));
        if (!tops.has(entity) || !reading.subjects.has(entity)) uses.add(axiom);
        for (const sub of reading.below.get(entity) ?? []) entities.add(sub);
      }
    }
    return uses;
  }

  private read(axiom: Axiom): Reading {
    const below = new Map<Term, Entity[]>();
    const noteBelow = (sub: Term, sup: Term) => {
      if (isEntity(sub)) addTo(below, sup, sub);
    };
    readTold(this.terms, axiom, {
      subClass(sub, sup) {
        if (isClass(sub)) for (const each of conjunctsOf(sup)) noteBelow(sub, each);
      },
      // A property that has the class as its domain or range says the class of all that it links.
      domain: (property, domain) =>
        noteBelow(property.kind === 'ObjectInverseOf' ? property.args[0] : property, domain),
      subRole: noteBelow,
      subDataProperty: noteBelow,
    });
    return { subjects: new Set(subjectsOf(axiom)), below };
  }
}

/** The subjects of an axiom, or else the names on its left side. */
export function describedBy(axiom: Axiom): Entity[] {
  const subjects = subjectsOf(axiom).filter((each) => !isReserved(each));
  if (subjects.length > 0) return subjects;
  const operands = subjectOperands(axiom).filter((each) => typeof each !== 'number');
  const named = (terms: readonly Term[]) =>
    [...signatureOf(terms)].filter((each) => !isReserved(each));
  const left = named(operands);
  return left.length > 0 ? left : named([axiom]);
}
