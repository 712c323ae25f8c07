/** How the triples of a subject stand in a Turtle text, worked out from their ranges. */
import type { Graph, Node, Triple } from '../rdf/graph';
import { triplesAbout } from './doomed-triples';
import type { Layout, Span } from './splices';

export interface TurtleObject extends Span {
  readonly triple: Triple;
}

/** A predicate with its objects. */
export interface Pair {
  readonly start: number;
  end: number;
  readonly objects: TurtleObject[];
}

/** A subject with its list of pairs, or such a list in square brackets. */
export interface Block {
  readonly start: number;
  /** After its `.` or `]`. */
  end: number;
  readonly isBracketed: boolean;
  /** The bracketed block that is its subject. */
  readonly head: Block | undefined;
  readonly pairs: Pair[];
}

const SIMPLE_TERM = /<[^>]*>|\[\s*\]|(?:[^\s<"'#;,()[\]\\]|\\.)+/y;

/** The cells of a collection have no blocks. */
export function blocksOf(subject: Node, graph: Graph, layout: Layout): Block[] {
  const { text } = layout;
  const afterTerm = (start: number) => {
    SIMPLE_TERM.lastIndex = start;
    return layout.nextToken(SIMPLE_TERM.test(text) ? SIMPLE_TERM.lastIndex : start);
  };
  const blocks: Block[] = [];
  let separator = '';
  for (const triple of triplesAbout(graph, subject)) {
    const [start, end] = [graph.start(triple), graph.end(triple)];
    if (start === end) return [];
    let pairStart = start;
    if (separator === '') {
      const head = blocks.at(-1)?.start === start ? blocks.at(-1) : undefined;
      const isBracketed = !head && text[start] === '[' && text[layout.nextToken(start + 1)] !== ']';
      blocks.push({ start, end, isBracketed, head, pairs: [] });
      if (head) pairStart = layout.nextToken(head.end);
      else pairStart = isBracketed ? layout.nextToken(start + 1) : afterTerm(start);
    }
    const block = blocks[blocks.length - 1];
    if (separator !== ',') block.pairs.push({ start: pairStart, end, objects: [] });
    const pair = block.pairs[block.pairs.length - 1];
    pair.objects.push({ triple, start: separator === ',' ? start : afterTerm(pairStart), end });
    pair.end = end;

    let next = layout.nextToken(end);
    separator = text[next];
    while (text[next] === ';') next = layout.nextToken(next + 1);
    if (text[next] === '.' || text[next] === ']') separator = '';
    block.end = next + 1;
  }
  return blocks;
}
