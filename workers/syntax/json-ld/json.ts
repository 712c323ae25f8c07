/** JSON (RFC 8259) in which every value keeps its range. */
import { quoted } from '../operands';
import { ParseError } from '../reader';

interface Ranged<Kind, Value> {
  readonly kind: Kind;
  readonly value: Value;
  readonly start: number;
  end: number;
}

export interface Member {
  readonly key: string;
  readonly start: number;
  readonly json: Json;
}

/** A key that is repeated gives several members. */
export type JsonObject = Ranged<'object', Member[]>;
export type JsonArray = Ranged<'array', Json[]>;
export type Scalar =
  Ranged<'string', string> | Ranged<'number', number> | Ranged<'boolean', boolean>;
export type Json = JsonObject | JsonArray | Scalar | Ranged<'null', null>;

/** Far above what the deepest expression needs, which is four levels for each of its own. */
const MAX_DEPTH = 10_000;
const WORD = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const [SPACE, QUOTE, BACKSLASH] = [0x20, 0x22, 0x5c];
const PROGRESS_STEP = 1 << 20;

export function memberOf({ value }: JsonObject, key: string): Json | undefined {
  return value.findLast((member) => member.key === key)?.json;
}

export function itemsOf(json: Json): readonly Json[] {
  return json.kind === 'array' ? json.value : [json];
}

export function stringIn(json: Json, role: string): string {
  if (json.kind !== 'string') throw new ParseError(`${role} must be a string`, json.start);
  return json.value;
}

export function objectIn(json: Json, role: string): JsonObject {
  if (json.kind !== 'object') throw new ParseError(`${role} must be an object`, json.start);
  return json;
}

export function parseJson(text: string, onProgress: (share: number) => void): Json {
  const scanner = new Scanner(text);
  const root = scanner.value();
  const open = isContainer(root) ? [root] : [];
  let reported = 0;
  for (let parent = open.at(-1); parent; parent = open.at(-1)) {
    const closer = parent.kind === 'object' ? '}' : ']';
    if (scanner.accept(closer)) {
      parent.end = scanner.position;
      open.pop();
      continue;
    }
    if (parent.value.length > 0 && !scanner.accept(',')) {
      throw scanner.unexpected(`"," or "${closer}"`);
    }
    const child = scanner.addTo(parent);
    if (isContainer(child) && open.push(child) > MAX_DEPTH) {
      throw new ParseError(`JSON may nest at most ${MAX_DEPTH} levels deep`, child.start);
    }
    if (child.start > reported + PROGRESS_STEP) onProgress((reported = child.start) / text.length);
  }
  if (scanner.peek() !== '') throw scanner.unexpected('the end of the file');
  return root;
}

function isContainer(json: Json): json is JsonObject | JsonArray {
  return json.kind === 'object' || json.kind === 'array';
}

class Scanner {
  position = 0;

  constructor(private readonly text: string) {}

  peek(): string {
    while (this.text.charCodeAt(this.position) <= SPACE) this.position++;
    return this.text.charAt(this.position);
  }

  accept(mark: string): boolean {
    if (this.peek() !== mark) return false;
    this.position++;
    return true;
  }

  unexpected(expected: string): ParseError {
    const next = this.peek();
    const found = next === '' ? 'the end of the file' : quoted(next);
    return new ParseError(`expected ${expected} but found ${found}`, this.position);
  }

  addTo(parent: JsonObject | JsonArray): Json {
    if (parent.kind === 'array') {
      const item = this.value();
      parent.value.push(item);
      return item;
    }
    if (this.peek() !== '"') throw this.unexpected('a key in double quotes');
    const start = this.position;
    const key = this.string();
    if (!this.accept(':')) throw this.unexpected('":"');
    const json = this.value();
    parent.value.push({ key, start, json });
    return json;
  }

  /** Of an object or array, this reads only the opening bracket. */
  value(): Json {
    const next = this.peek();
    const start = this.position;
    if (next === '"') return { kind: 'string', value: this.string(), start, end: this.position };
    if (this.accept('{')) return { kind: 'object', value: [], start, end: start };
    if (this.accept('[')) return { kind: 'array', value: [], start, end: start };
    WORD.lastIndex = start;
    const word = WORD.exec(this.text)?.[0];
    if (word === undefined) throw this.unexpected('a value');
    const end = (this.position += word.length);
    if (next === 'n') return { kind: 'null', value: null, start, end };
    if (next === 't' || next === 'f') return { kind: 'boolean', value: next === 't', start, end };
    return { kind: 'number', value: Number(word), start, end };
  }

  private string(): string {
    const { text, position: start } = this;
    let hasEscapes = false;
    let at = start + 1;
    for (let code = text.charCodeAt(at); code !== QUOTE; code = text.charCodeAt(at)) {
      if (code === BACKSLASH) {
        ESCAPE.lastIndex = at;
        if (!ESCAPE.test(text)) throw new ParseError('JSON has no such escape', at);
        at = ESCAPE.lastIndex;
        hasEscapes = true;
      } else if (code >= SPACE) {
        at++;
      } else if (at === text.length || text[at] === '\n' || text[at] === '\r') {
        throw new ParseError('this string is not closed on its line', start);
      } else {
        throw new ParseError('a control character in a string must be escaped', at);
      }
    }
    this.position = at + 1;
    return hasEscapes
      ? (JSON.parse(text.slice(start, at + 1)) as string)
      : text.slice(start + 1, at);
  }
}
