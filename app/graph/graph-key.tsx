import type { Graph, Mark } from './graph';

const NODE_MEANINGS: readonly (readonly [Mark, string])[] = [
  ['main', 'What you asked about'],
  ['Class', 'Class'],
  ['ObjectProperty', 'Object property'],
  ['DataProperty', 'Data property'],
  ['NamedIndividual', 'Individual'],
  ['unsatisfiable', 'Unsatisfiable (⊘)'],
  ['hub', 'An axiom that joins several names'],
  ['repeat', 'Goes on like another element'],
];

/** What the shapes in this graph stand for. */
export function GraphKey({ graph: { nodes, edges } }: { graph: Graph }) {
  const marks = new Set(nodes.flatMap((node) => node.marks));
  const hasAxioms = edges.some((edge) => edge.marks.includes('numbered'));
  const hasProperties = edges.some((edge) => edge.marks.length === 0 && edge.lines.length > 0);
  const entries = [
    ...NODE_MEANINGS.filter(([mark]) => marks.has(mark)),
    ...(nodes.some((node) => node.marks.length === 0)
      ? [['plain', 'An element, with its classes']]
      : []),
    ...(hasAxioms ? [['arrow', 'An axiom; SubClassOf if it does not say']] : []),
    ...(hasProperties ? [['arrow', 'Related by the property named']] : []),
  ];
  return (
    <ul className="graph-key" aria-label="Legend">
      {entries.map(([mark, meaning]) => (
        <li key={meaning}>
          <span className="graph-sample" data-mark={mark} />
          {meaning}
        </li>
      ))}
    </ul>
  );
}
