import type { Header } from '../reader';
import { NONE, type Graph, type Node } from './graph';
import { owl, rdf } from './keywords';

/**
 * Finds the node of the document's own ontology, or NONE. OWL 1 also gave the type `owl:Ontology`
 * to what a header points at, so those come last.
 */
export function readHeader(graph: Graph): Header & { node: Node } {
  const ontologies = new Set<Node>();
  const imports = new Set<string>();
  for (let triple = 0; triple < graph.size; triple++) {
    const predicate = graph.predicate(triple);
    const object = graph.object(triple);
    if (predicate === rdf.type && object === owl.Ontology) ontologies.add(graph.subject(triple));
    else if (predicate === owl.imports && graph.isNamed(object)) imports.add(graph.iriOf(object));
  }
  const [first = NONE] = ontologies;
  for (const ontology of Array.from(ontologies)) {
    for (let triple = graph.firstAbout(ontology); triple !== NONE; triple = graph.next(triple)) {
      if (graph.object(triple) !== ontology) ontologies.delete(graph.object(triple));
    }
  }
  const [node = first] = ontologies;
  const iriOf = (each: Node) => (graph.isNamed(each) ? graph.iriOf(each) : undefined);
  const versionIri = iriOf(graph.valueOf(node, owl.versionIRI));
  return { node, ontologyIri: iriOf(node), versionIri, imports: [...imports] };
}
