/** An ontology in functional syntax, and queries that hold in it by construction. */
export interface Generated {
  readonly text: string;
  readonly queries: readonly string[];
}

export function documentOf(name: string, axioms: readonly string[]): string {
  const iri = `http://example.org/${name}`;
  return `Prefix(:=<${iri}#>)\nOntology(<${iri}>\n${axioms.join('\n')}\n)\n`;
}
