/** Annotations, and annotations on those: table 10 of "OWL 2 Mapping to RDF Graphs". */
import { NO_ANNOTATIONS } from '../../owl/document';
import type { Annotation } from '../../owl/model';
import { MAX_NESTING, NestingError } from '../../owl/terms';
import type { Entities } from './entities';
import { NONE, type Node, type Triple } from './graph';
import { isKeyword, owl, rdf } from './keywords';
import { AXIOM_TYPES } from './node-axioms';

/** A node that stands for a triple, to say something about it. */
export interface Reification {
  readonly node: Node;
  /** The triple that gives the node its type. */
  readonly triple: Triple;
  readonly source: Node;
  readonly property: Node;
  readonly target: Node;
}

export class Annotations {
  /** The reifications of axioms, as opposed to those of annotations. */
  readonly ofAxioms: Reification[] = [];
  /** Marks the nodes whose triples annotate the ontology, an axiom or an annotation. */
  private readonly holders: Uint8Array;
  private readonly ofAnnotations = new Map<string, Reification[]>();

  constructor(
    private readonly entities: Entities,
    ontology: Node,
  ) {
    const { graph } = entities;
    this.holders = new Uint8Array(graph.nodeCount);
    if (ontology !== NONE) this.holders[ontology] = 1;
    for (const reification of this.findHolders()) {
      const { source, property, target } = reification;
      if (this.isHolder(source) && !isKeyword(property)) {
        append(this.ofAnnotations, this.keyOf(source, property, target), reification);
      } else {
        this.ofAxioms.push(reification);
      }
    }
  }

  isHolder(node: Node): boolean {
    return node >= 0 && this.holders[node] === 1;
  }

  /** Consumes the annotations of a holder. */
  of(holder: Node, depth = 0): Annotation[] {
    const { entities } = this;
    const { graph, triples } = entities;
    if (depth > MAX_NESTING) throw new NestingError();
    const annotations: Annotation[] = [];
    for (let triple = graph.firstAbout(holder); triple !== NONE; triple = graph.next(triple)) {
      const [property, value] = [graph.predicate(triple), graph.object(triple)];
      if (isKeyword(property) || !triples.has(triple)) continue;
      triples.consume(triple);
      annotations.push({
        property: entities.annotationProperty(property),
        value: entities.annotationValue(value),
        annotations: this.nested(holder, property, value, depth + 1),
      });
    }
    return annotations;
  }

  /** Consumes a reification and its annotations. */
  take({ node, triple }: Reification, depth = 0): Annotation[] {
    const { graph, triples } = this.entities;
    triples.takeExactly(node, rdf.type, graph.object(triple));
    triples.take(node, owl.annotatedSource);
    triples.take(node, owl.annotatedProperty);
    triples.take(node, owl.annotatedTarget);
    return this.of(node, depth);
  }

  private nested(holder: Node, property: Node, value: Node, depth: number): readonly Annotation[] {
    if (this.ofAnnotations.size === 0) return NO_ANNOTATIONS;
    const reifications = this.ofAnnotations.get(this.keyOf(holder, property, value)) ?? [];
    return reifications.flatMap((reification) => this.take(reification, depth));
  }

  private findHolders(): Reification[] {
    const { graph } = this.entities;
    const reifications: Reification[] = [];
    for (let triple = 0; triple < graph.size; triple++) {
      if (graph.predicate(triple) !== rdf.type) continue;
      const node = graph.subject(triple);
      const type = graph.object(triple);
      if (AXIOM_TYPES.has(type)) this.holders[node] = 1;
      if ((type !== owl.Axiom && type !== owl.Annotation) || this.isHolder(node)) continue;
      this.holders[node] = 1;
      const source = graph.valueOf(node, owl.annotatedSource);
      const property = graph.valueOf(node, owl.annotatedProperty);
      const target = graph.valueOf(node, owl.annotatedTarget);
      if (source >= 0 && graph.isNamed(property) && target !== NONE) {
        reifications.push({ node, triple, source, property, target });
      }
    }
    return reifications;
  }

  private keyOf(source: Node, property: Node, target: Node): string {
    return `${source} ${property} ${this.entities.graph.keyOf(target)}`;
  }
}

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
