/** Requests and responses in OWLlink, the protocol by which Konclude takes many ontologies at once. */
import { SaxesParser } from 'saxes';
import { NO_ANNOTATIONS } from '../../workers/owl/document';
import type { NamedClass } from '../../workers/owl/model';
import { signatureOf } from '../../workers/owl/signature';
import { OWL } from '../../workers/owl/vocabulary';
import { writeOwlXml } from '../../workers/syntax/owl-xml/write-owl-xml';
import { entailedBy, type Entailed, type Subject } from './subject';

export const KNOWLEDGE_BASE = 'urn:kb:';

export function ontologyText({ axioms, classes, individuals }: Subject): string {
  const declarations = [...new Set([...classes, ...individuals, ...signatureOf(axioms)])]
    .filter(({ iri }) => new URL(iri).host !== new URL(OWL).host)
    .map((entity) => ({ kind: 'Declaration', entity }) as const);
  return writeOwlXml({
    ontologyIri: 'urn:ontology',
    versionIri: undefined,
    prefixes: new Map(),
    imports: [],
    annotations: [],
    warnings: [],
    statements: [...declarations, ...axioms].map((axiom) => ({
      axiom,
      annotations: NO_ANNOTATIONS,
      start: -1,
      end: -1,
    })),
  });
}

export function requestText(subjects: readonly Subject[], fileOf: (index: number) => string) {
  const commands = subjects.flatMap(({ classes, individuals }, index) => {
    const base = `kb="${KNOWLEDGE_BASE}${index}"`;
    const types = individuals.map(
      ({ iri }) =>
        `<GetFlattenedTypes ${base} direct="false"><NamedIndividual IRI="${iri}"/></GetFlattenedTypes>`,
    );
    return [
      `<CreateKB ${base}/>`,
      `<LoadOntologies ${base}><OntologyIRI IRI="file:${fileOf(index)}"/></LoadOntologies>`,
      `<IsKBSatisfiable ${base}/>`,
      ...(classes.length > 0 ? [`<GetSubClassHierarchy ${base}/>`, ...types] : []),
      `<ReleaseKB ${base}/>`,
    ];
  });
  return `<RequestMessage xmlns="http://www.owllink.org/owllink#">${commands.join('\n')}</RequestMessage>`;
}

interface XmlElement {
  readonly name: string;
  readonly attributes: Record<string, string>;
  readonly children: XmlElement[];
}

function parseXml(text: string): XmlElement {
  const open: XmlElement[] = [{ name: '', attributes: {}, children: [] }];
  const parser = new SaxesParser({ xmlns: false } as const);
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes, children: [] };
    open.at(-1)!.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.write(text).close();
  return open[0].children[0];
}

/** Undefined for a subject that Konclude answered with an error. */
export function readResponse(text: string, subjects: readonly Subject[]): (Entailed | undefined)[] {
  const groups: XmlElement[][] = [];
  for (const response of parseXml(text).children) {
    if (response.name === 'KB') groups.push([]);
    else groups.at(-1)?.push(response);
  }
  return subjects.map((subject, index) => groups[index] && readAnswers(groups[index], subject));
}

function readAnswers(responses: readonly XmlElement[], subject: Subject): Entailed | undefined {
  const [loading, consistency, hierarchy, ...types] = responses;
  if (loading?.name !== 'OK' || consistency?.name !== 'BooleanResponse') return undefined;
  if (consistency.attributes.result === 'false') return entailedBy(subject, undefined);
  if (subject.classes.length === 0) return new Set();
  if (responses.some(({ name }) => name.endsWith('Error'))) return undefined;
  const classesIn = ({ name, attributes, children }: XmlElement): NamedClass[] =>
    name === 'owl:Class'
      ? [subject.terms.name('Class', attributes.IRI)]
      : children.flatMap(classesIn);
  const [unsatisfiable, ...pairs] = hierarchy.children;
  const synsets = pairs.flatMap(({ children: [sup, subs] }) => [sup, ...subs.children]);
  // Each pair lists a group of equivalent classes and those directly below it.
  const links = [
    ...pairs.map((pair) => [classesIn(pair), classesIn(pair.children[0])]),
    ...synsets.map((synset) => [classesIn(synset), classesIn(synset)]),
  ];
  const unlisted = subject.classes.filter((named) => !classesIn(hierarchy).includes(named));
  return entailedBy(subject, {
    subsumersOf(named) {
      if (classesIn(unsatisfiable).includes(named)) return undefined;
      // Without any pair, the hierarchy does not show the classes equivalent to owl:Thing.
      const subsumers = new Set([named, ...(pairs.length === 0 ? unlisted : [])]);
      for (const sub of subsumers) {
        const sups = links.flatMap(([below, above]) => (below.includes(sub) ? above : []));
        for (const sup of sups) subsumers.add(sup);
      }
      return [...subsumers];
    },
    typesOf: (individual) => classesIn(types[subject.individuals.indexOf(individual)]),
  });
}
