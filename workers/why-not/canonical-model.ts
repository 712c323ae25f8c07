import type { ElEngine } from '../reasoner/el-engine';
import type { Edge, Element, Interpretation } from './interpretation';

/**
 * The canonical model of EL: one element for each context that the witness or an individual
 * reaches. It satisfies only what is entailed. Implied edges are left to the caller.
 */
export function canonicalModel(
  engine: ElEngine,
  witnessContext: number,
): Interpretation & { witness: number } {
  const { completion } = engine;
  const { form, subsumers } = completion;
  const named = new Map(
    [...form.individuals].map(([individual, concept]) => [concept, individual]),
  );
  const elementOf = new Map<number, number>();
  const contexts: number[] = [];
  const elementFor = (context: number) => {
    if (!elementOf.has(context)) {
      elementOf.set(context, contexts.length);
      // Individuals that subsume each other are the same.
      for (const concept of subsumers.view(context))
        if (named.has(concept)) elementOf.set(concept, contexts.length);
      contexts.push(context);
    }
    return elementOf.get(context)!;
  };
  for (const context of named.keys()) elementFor(context);
  const witness = elementFor(witnessContext);

  const elements: Element[] = [];
  const edges: Edge[] = [];
  for (const context of contexts) {
    const concepts = [...subsumers.view(context)];
    for (const link of concepts.filter((concept) => completion.isToldLink(concept))) {
      const property = form.roles.properties[form.firsts.items[link]]!;
      edges.push({
        from: elements.length,
        property,
        to: elementFor(form.seconds.items[link]),
        implied: false,
      });
    }
    elements.push({
      classes: engine.classesAbove(context),
      individuals: concepts.flatMap((concept) => named.get(concept) ?? []),
      values: [],
    });
  }
  return { elements, edges, witness };
}
