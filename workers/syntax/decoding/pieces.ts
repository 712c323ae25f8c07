import { LongText, type Piece } from '../../owl/file-text';

const [LF, CR] = [0x0a, 0x0d];
/** As shares of the longest string: a piece's own part, and how far it runs into the next. */
const [OWN_SHARE, OVERLAP_SHARE] = [1 / 4, 1 / 25];

/** Undefined unless the bytes are valid UTF-8. Leading byte-order marks are left out. */
export function decodeInPieces(bytes: Uint8Array, longestString: number): LongText | undefined {
  const own = Math.ceil(longestString * OWN_SHARE);
  const overlap = Math.ceil(longestString * OVERLAP_SHARE);
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const pieces: Piece[] = [];
  let start = 0;
  while (bytes[start] === 0xef && bytes[start + 1] === 0xbb && bytes[start + 2] === 0xbf)
    start += 3;
  try {
    for (let origin = 0; start < bytes.length;) {
      const cut = cutAfter(bytes, start + own, overlap);
      const end = Math.min(characterAfter(bytes, cut + overlap), bytes.length);
      const next = end < bytes.length ? cut : end;
      const text = decoder.decode(bytes.subarray(start, end));
      const ownLength = text.length - decoder.decode(bytes.subarray(next, end)).length;
      pieces.push({ text, origin, ownLength });
      origin += ownLength;
      start = next;
    }
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
  return new LongText(pieces);
}

/** The start of a line if one is within reach, and else that of a character. */
function cutAfter(bytes: Uint8Array, from: number, reach: number): number {
  const ahead = bytes.subarray(from, from + reach).findIndex((byte) => byte === LF || byte === CR);
  if (ahead < 0) return characterAfter(bytes, from);
  const at = from + ahead;
  return at + (bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1);
}

function characterAfter(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < from + 3 && (bytes[at] & 0xc0) === 0x80) at++;
  return at;
}
