import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { finish } from '../../workers/runtime/task';
import { NONE, type Node } from '../../workers/syntax/rdf/graph';
import { parseRdfXml } from '../../workers/syntax/rdf/parse-rdf-xml';

const TEST = 'http://www.w3.org/2007/OWL/testOntology#';
/** It is said to be inconsistent, but has a model: see docs/reasoning.md. */
const WRONGLY_KEYED = 'WebOnt-description-logic-909#inconsistency';

/** For each type of test: its name, the right answer, and the ontology that is asked about. */
const TYPES = [
  ['ConsistencyTest', 'consistency', true],
  ['InconsistencyTest', 'inconsistency', false],
  ['PositiveEntailmentTest', 'positive-entailment', true, 'Conclusion'],
  ['NegativeEntailmentTest', 'negative-entailment', false, 'NonConclusion'],
] as const;

export interface Test {
  readonly status: string;
  readonly premise: string;
  /** Without one, the question is whether the premise is consistent. */
  readonly conclusion?: string;
  readonly imports: readonly { readonly iri: string; readonly text: string }[];
  readonly expected: boolean;
}

export function rightlyKeyedTests(path: string): [name: string, test: Test][] {
  return [...readTests(path)].filter(([name]) => name !== WRONGLY_KEYED);
}

/** The tests for OWL 2 DL under the Direct Semantics, by name. A test case gives one for each type. */
function readTests(path: string): Map<string, Test> {
  const bytes = readFileSync(path);
  const text = String(path.endsWith('.gz') ? gunzipSync(bytes) : bytes);
  const graph = finish(parseRdfXml(text, { baseIri: TEST }));
  const term = (name: string) => graph.named(TEST + name);
  const valuesOf = (node: Node, property: string) => {
    const values: Node[] = [];
    for (let triple = graph.firstAbout(node); triple !== NONE; triple = graph.next(triple)) {
      if (graph.predicate(triple) === term(property)) values.push(graph.object(triple));
    }
    return values;
  };
  const textOf = (node: Node, ...properties: string[]) => {
    const [value] = properties.flatMap((property) => valuesOf(node, property));
    if (value === undefined) throw new Error(`${graph.iriOf(node)} has no ${properties[0]}`);
    return graph.literalOf(value).text;
  };
  const ontologyOf = (node: Node, role: string) =>
    textOf(node, ...['rdfXml', 'fs', 'owlXml'].map((syntax) => `${syntax}${role}Ontology`));

  const tests = new Map<string, Test>();
  for (let node = 0; node < graph.nodeCount; node++) {
    if (!valuesOf(node, 'species').includes(term('DL'))) continue;
    if (!valuesOf(node, 'semantics').includes(term('DIRECT'))) continue;
    const [status] = valuesOf(node, 'status').map((each) => graph.iriOf(each).slice(TEST.length));
    for (const [type, name, expected, role] of TYPES) {
      if (!graph.hasType(node, term(type))) continue;
      tests.set(`${textOf(node, 'identifier')}#${name}`, {
        status: status?.toLowerCase() ?? 'none',
        premise: ontologyOf(node, 'Premise'),
        conclusion: role && ontologyOf(node, role),
        imports: valuesOf(node, 'importedOntology').map((each) => ({
          iri: graph.iriOf(valuesOf(each, 'importedOntologyIRI')[0]),
          text: ontologyOf(each, 'Input'),
        })),
        expected,
      });
    }
  }
  return tests;
}
