import type { Axiom } from '../owl/model';
import { Reasoner } from '../reasoner/reasoner';
import { functionalText } from '../syntax/functional/write-functional';
import { namedOntology } from './named-ontology';

/** A reasoner for axioms in functional syntax, with a way to write queries in it. */
export function reasonerFor(axiomsText: string) {
  const { terms, axioms } = namedOntology(axiomsText);
  const parse = (text: string) => namedOntology(text, terms).axioms;
  return { terms, axioms, parse, reasoner: new Reasoner(terms, axioms) };
}

/** Functional syntax as the tests write it. */
export function shortText(axiom: Axiom): string {
  return functionalText(axiom).replaceAll(/<http:\/\/e\.org\/o#([^>]*)>/g, ':$1');
}
