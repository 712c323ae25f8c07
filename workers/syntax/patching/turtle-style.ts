import type { Layout } from './splices';

const TOKEN = /"""(?:[^\\]|\\[^])*?"""|"(?:[^"\\]|\\[^])*"|<[^\s<>]*>|\s+|[^\s"<]+/g;

/** How a Turtle file lays out nested nodes and spells `rdf:type`. */
export class TurtleStyle {
  readonly step: string;
  private readonly nesting: 'hanging' | 'indented' | 'inline';
  private readonly typeVerb: string;

  constructor(private readonly layout: Layout) {
    const { text } = layout;
    this.step = /[\r\n](\t| {2,4})[^\s#]/.exec(text)?.[1] ?? '    ';
    if (/\[ [^\r\n\]]*;[\r\n]/.test(text)) this.nesting = 'hanging';
    else this.nesting = /\[[\r\n]/.test(text) ? 'indented' : 'inline';
    this.typeVerb = text.includes(' rdf:type ') ? 'rdf:type' : 'a';
  }

  verb(written: string): string {
    return written === 'a' ? this.typeVerb : written;
  }

  /** A writer's object as this file would have it. `lead` is what precedes it on its line. */
  object(written: string, lead: string): string {
    const { nesting } = this;
    const tokens = (written.match(TOKEN) ?? []).filter((token) => token.trim() !== '');
    const [indent] = /^[ \t]*/.exec(lead) ?? [''];
    /** For each open bracket, what precedes its closer, and its items, on their lines. */
    const open: { outer: string; inner: string; isList: boolean }[] = [];
    let line = lead;
    let result = '';
    for (const [at, token] of tokens.entries()) {
      if (token === ';' && tokens[at + 1] === ']') continue;
      const [previous, around] = [tokens[at - 1], open.at(-1)];
      const isCloser = token === ']' || token === ')';
      const isFirst = previous === '[' || previous === '(';
      const isGlued = at === 0 || /^(@|\^\^)/.test(token) || previous === '^^';
      const isItem = isFirst ? nesting === 'indented' : previous === ';' || around?.isList;
      let gap = isGlued ? '' : ' ';
      if (around && !isGlued && nesting !== 'inline' && (isCloser || isItem)) {
        line = isCloser ? around.outer : around.inner;
        gap = this.layout.newline + line;
      } else {
        line += gap;
      }
      if (isCloser) open.pop();
      if (token === '[' || token === '(') {
        const isHanging = nesting === 'hanging';
        const outer = isHanging ? line.replace(/[^\t]/g, ' ') : (around?.inner ?? indent);
        open.push({ outer, inner: outer + (isHanging ? '  ' : this.step), isList: token === '(' });
      }
      line += this.verb(token);
      result += gap + this.verb(token);
    }
    return result;
  }
}
