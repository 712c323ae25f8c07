import { ParseError } from '../reader';
import type { Entities } from './entities';

const QUOTED = `(?:"[^"]*"|'[^']*')`;
const EXTERNAL_ID = `(?:SYSTEM|PUBLIC\\s+${QUOTED})\\s+${QUOTED}`;
const HEAD = new RegExp(`<!DOCTYPE\\s+[^\\s[>]+(?:\\s+${EXTERNAL_ID})?\\s*[[>]`, 'y');
const ENTITY = new RegExp(
  `<!ENTITY\\s+(%\\s+)?([^\\s"'%&;<>]+)\\s+(?:(${QUOTED})|${EXTERNAL_ID}(?:\\s+NDATA\\s+[^\\s>]+)?)\\s*>`,
  'y',
);
const ATTRIBUTE_DEFAULT = /<!ATTLIST\s[^>"']*["']/y;
/** What cannot change the content. References to parameter entities are not followed. */
const IGNORED = new RegExp(
  `\\s+|%[^\\s;]+;|<!--[^]*?-->|<\\?[^]*?\\?>|<!(?:ELEMENT|ATTLIST)\\s[^>"']*>` +
    `|<!NOTATION\\s+\\S+\\s+(?:${EXTERNAL_ID}|PUBLIC\\s+${QUOTED})\\s*>`,
  'y',
);
const TAIL = /]\s*>/y;

/** Declares the entities of the document type declaration at `start`; returns where it ends. */
export function readDoctype(text: string, start: number, entities: Entities): number {
  let position = start;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = position;
    const match = pattern.exec(text);
    if (match) position = pattern.lastIndex;
    return match;
  };
  const head = take(HEAD);
  if (!head) throw new ParseError('the DOCTYPE is malformed', start);
  if (head[0].endsWith('>')) return position;
  while (!take(TAIL)) {
    const offset = position;
    const entity = take(ENTITY);
    if (entity) {
      const [, parameter, name, quoted] = entity;
      if (!parameter) entities.declare(name, quoted ? quoted.slice(1, -1) : null, offset);
    } else if (take(ATTRIBUTE_DEFAULT)) {
      throw new ParseError('default attribute values in a DOCTYPE are not supported', offset);
    } else if (!take(IGNORED)) {
      throw new ParseError('the DOCTYPE is malformed or cut short here', offset);
    }
  }
  return position;
}
