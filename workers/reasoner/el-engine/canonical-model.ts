import { Shape } from '../../el/normal-form';
import type { Draft, Edge, Element } from '../../owl/interpretation';
import { entryOf, without } from '../../runtime/grouping';
import type { Task } from '../../runtime/task';
import { needlessAmong } from '../needless';
import type { ElEngine } from './el-engine';

const ELEMENTS_BETWEEN_PAUSES = 256;

/**
 * The canonical model of EL: one element for each context that the witness, the example or an
 * individual needs. It satisfies only what is entailed. Implied edges are left to the caller.
 */
export function* canonicalModel(
  engine: ElEngine,
  witnessContext: number,
  exampleContext?: number,
): Task<Draft> {
  const { form } = engine.completion;
  const reader = new ContextReader(engine);
  const elementOf = new Map<number, number>();
  const contexts: number[] = [];
  const elementFor = (context: number) => {
    if (!elementOf.has(context)) {
      // Individuals that subsume each other are the same.
      for (const same of [context, ...reader.labelOf(context).nominals])
        elementOf.set(same, contexts.length);
      contexts.push(context);
    }
    return elementOf.get(context)!;
  };
  for (const context of form.individuals.values()) elementFor(context);
  const witness = elementFor(witnessContext);
  const example = exampleContext === undefined ? undefined : elementFor(exampleContext);

  const elements: Element[] = [];
  const edges: Edge[] = [];
  for (const [from, context] of contexts.entries()) {
    for (const link of reader.neededLinksOf(context)) {
      const property = form.roles.properties[form.firsts[link]]!;
      edges.push({ from, property, to: elementFor(form.seconds[link]), implied: false });
    }
    elements.push(reader.elementAt(context));
    if (from % ELEMENTS_BETWEEN_PAUSES === 0) yield;
  }
  return { elements, edges, witness, example };
}

/** What a context shows of itself. Its other subsumers are names made by normalisation. */
interface Label {
  readonly nominals: readonly number[];
  readonly links: readonly number[];
  /** Also classes, and the names that stand for a complement. */
  readonly all: ReadonlySet<number>;
}

class ContextReader {
  private readonly individuals;
  private readonly telling: Set<number>;
  private readonly labels = new Map<number, Label>();

  constructor(private readonly engine: ElEngine) {
    const { individuals, shapes, firsts, seconds, conceptCount } = engine.completion.form;
    this.individuals = new Map(Array.from(individuals, ([name, concept]) => [concept, name]));
    this.telling = new Set(engine.concepts);
    // A complement is normalised to a name whose conjunction with the class is empty.
    for (let concept = 0; concept < conceptCount; concept++) {
      if (shapes[concept] !== Shape.Conjunction) continue;
      for (const conjunct of [firsts[concept], seconds[concept]])
        if (shapes[conjunct] === Shape.Atom) this.telling.add(conjunct);
    }
  }

  elementAt(context: number): Element {
    return {
      classes: this.engine.classesAbove(context),
      individuals: this.labelOf(context).nominals.map((nominal) => this.individuals.get(nominal)!),
      values: [],
    };
  }

  /** A link is needless beside one with a sub-role, whose target has all that its own has. */
  neededLinksOf(context: number): number[] {
    const { roles, firsts, seconds } = this.engine.completion.form;
    const targetOf = (link: number) => this.labelOf(seconds[link]);
    const standsIn = (other: number, link: number) =>
      roles.isSubRole(firsts[other], firsts[link]) &&
      includesAll(targetOf(other).all, targetOf(link).all);
    const { links } = this.labelOf(context);
    const isOptional = (link: number) => targetOf(link).nominals.length === 0;
    return without(links, needlessAmong(links, isOptional, standsIn));
  }

  labelOf(context: number): Label {
    return entryOf(this.labels, context, () => {
      const { completion } = this.engine;
      const concepts = [...completion.subsumers.view(context)];
      const nominals = concepts.filter((concept) => this.individuals.has(concept));
      const links = concepts.filter((concept) => completion.isToldLink(concept));
      const atoms = concepts.filter((concept) => this.telling.has(concept));
      return { nominals, links, all: new Set([...atoms, ...nominals, ...links]) };
    });
  }
}

function includesAll(set: ReadonlySet<number>, subset: ReadonlySet<number>): boolean {
  if (set.size < subset.size) return false;
  for (const concept of subset) if (!set.has(concept)) return false;
  return true;
}
