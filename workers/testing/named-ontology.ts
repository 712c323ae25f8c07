import { isLogical, type Axiom } from '../owl/model';
import { signatureOf } from '../owl/signature';
import { Terms } from '../owl/terms';
import { finish } from '../runtime/task';
import { readFunctional } from '../syntax/functional/read-functional';
import { Names } from '../syntax/names/names';

/** An ontology and its names, from axioms in functional syntax with the prefixes below. */
export function namedOntology(axiomsText: string, terms = new Terms()) {
  const text = `Prefix(:=<http://e.org/o#>) Prefix(other:=<http://e.org/other#>)
    Prefix(obo:=<http://purl.obolibrary.org/obo/>)
    Prefix(skos:=<http://www.w3.org/2004/02/skos/core#>)
    Ontology(<http://e.org/o> ${axiomsText})`;
  const content = finish(
    readFunctional(text, { terms, baseIri: '', nodeSuffix: '', onProgress() {} }),
  );
  const stated = content.statements.map(({ axiom }) => axiom);
  const axioms: Axiom[] = stated.filter(isLogical);
  const entities = signatureOf(axioms);
  for (const axiom of stated) if (axiom.kind === 'Declaration') entities.add(axiom.entity);
  return { terms, content, axioms, names: new Names(terms, { ...content, entities }) };
}
