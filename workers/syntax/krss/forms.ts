/** The Lisp notation that KRSS is written in. */
import { MAX_NESTING, NestingError } from '../../owl/terms';
import { ParseError } from '../reader';

export interface Atom {
  /** As written, without bars and backslashes. */
  readonly name: string;
  /** As Lisp reads it: in upper case, except between bars or after a backslash. */
  readonly symbol: string;
  readonly start: number;
  readonly end: number;
}

export interface List {
  readonly items: Form[];
  readonly start: number;
  end: number;
}

export type Form = Atom | List;

/** The deepest expression, within an axiom, and around an inverse role. */
const MAX_DEPTH = MAX_NESTING + 2;
const BLANK = /\s+|;.*/y;
const COMMENT_MARK = /#\||\|#/g;
const ATOM_PART = /([^\s();|"\\]+)|\|([^|]*)\||"([^"]*)"|\\([^])/y;

export function isList(form: Form): form is List {
  return 'items' in form;
}

/** The forms at the top level, one by one. */
export function* formsIn(text: string): Generator<Form> {
  const open: List[] = [];
  for (let at = afterBlanks(text, 0); at < text.length; at = afterBlanks(text, at)) {
    if (text[at] === '(') {
      if (open.length === MAX_DEPTH) throw new ParseError(new NestingError().message, at);
      open.push({ items: [], start: at, end: ++at });
      continue;
    }
    const form = text[at] === ')' ? closed(open.pop(), at) : atomAt(text, at);
    at = form.end;
    if (open.length > 0) open[open.length - 1].items.push(form);
    else yield form;
  }
  if (open.length > 0) throw new ParseError('this "(" is never closed', open[0].start);
}

function closed(list: List | undefined, at: number): List {
  if (!list) throw new ParseError('this ")" closes nothing', at);
  list.end = at + 1;
  return list;
}

function afterBlanks(text: string, from: number): number {
  for (let at = from; ;) {
    BLANK.lastIndex = at;
    if (BLANK.test(text)) at = BLANK.lastIndex;
    else if (text.startsWith('#|', at)) at = afterBlockComment(text, at);
    else return at;
  }
}

function afterBlockComment(text: string, start: number): number {
  COMMENT_MARK.lastIndex = start + 2;
  for (let depth = 1; depth > 0;) {
    const mark = COMMENT_MARK.exec(text)?.[0];
    if (!mark) throw new ParseError('this comment is never closed', start);
    depth += mark === '#|' ? 1 : -1;
  }
  return COMMENT_MARK.lastIndex;
}

function atomAt(text: string, start: number): Atom {
  let [name, symbol, end] = ['', '', start];
  ATOM_PART.lastIndex = start;
  for (let part = ATOM_PART.exec(text); part; part = ATOM_PART.exec(text)) {
    const [, plain, barred, inQuotes, escaped] = part as (string | undefined)[];
    const piece = plain ?? barred ?? inQuotes ?? escaped ?? '';
    name += piece;
    symbol += plain?.toUpperCase() ?? piece;
    end = ATOM_PART.lastIndex;
  }
  if (/[|"\\]/.test(text.charAt(end))) throw new ParseError('this name is never closed', end);
  return { name, symbol, start, end };
}
