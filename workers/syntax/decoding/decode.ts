import { getBOMEncoding, TextDecoder } from '@exodus/bytes/encoding.js';
import { getEncoding } from 'encoding-sniffer/sniffer';
import type { ReadWarning, Storage } from '../../owl/document';
import type { FileText } from '../../owl/file-text';
import { InputError } from '../input-error';
import { LARGE_FILE, MAX_STRING_BYTES } from '../limits';
import type { AsciiText } from '../reader';
import { isGzip, unpacked, unpackedHead } from './gzip';
import { decodeInPieces } from './pieces';

export interface SourceFile {
  /** A path with "/" separators. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Where it was fetched from, if it was. That is its base IRI, unless it declares one. */
  readonly url?: string;
  /** What gzipped bytes hold, if the host has a quicker way to that. */
  readonly unpacked?: Uint8Array;
}

interface Decoded<Text> {
  readonly text: Text;
  readonly warnings: readonly ReadWarning[];
  readonly storage: Storage;
  readonly ascii: AsciiText | undefined;
}

const HEAD_BYTES = 1 << 16;
/** Room for an XML declaration, but not for a literal that quotes HTML's `<meta charset>`. */
const DECLARATION_BYTES = 80;

/** What a byte-order mark or an XML declaration says. */
export function statedEncoding(bytes: Uint8Array): string {
  return getEncoding(bytes, {
    defaultEncoding: 'utf-8',
    maxBytes: DECLARATION_BYTES,
  }).toLowerCase();
}

/** Bytes that read as the text. A byte-order mark overrules any other encoding that it declares. */
export function bytesOfText(text: string): Uint8Array {
  const bytes = new TextEncoder().encode(text);
  return statedEncoding(bytes) === 'utf-8' ? bytes : new TextEncoder().encode(`\uFEFF${text}`);
}

/** As `decodeAnySize`, for what is never large. */
export function decode(source: SourceFile): Decoded<string> {
  const { text, ...rest } = decodeAnySize(source);
  if (typeof text === 'string') return { text, ...rest };
  throw new InputError(`only an ontology can be ${LARGE_FILE}`, source.name);
}

/** The text of a file, gzipped or not, without its byte-order mark. */
export function decodeAnySize(
  source: SourceFile,
  longestString = MAX_STRING_BYTES,
): Decoded<FileText> {
  const { name, bytes } = source;
  const plain = source.unpacked ?? unpacked(bytes, name);
  const { text, encoding, warnings } =
    plain.length > longestString
      ? decodeLarge(plain, name, longestString)
      : decodeText(plain, name, false);
  const [byteOrderMark, gzipped] = [getBOMEncoding(plain) !== null, isGzip(bytes)];
  const isJustText = encoding === 'utf-8' && !gzipped && !getBOMEncoding(plain.subarray(3));
  const original = isJustText ? undefined : bytes;
  const ascii =
    encoding === 'utf-8' && plain.length === text.length ? { text, bytes: plain } : undefined;
  return { text, warnings, ascii, storage: { encoding, byteOrderMark, gzipped, original } };
}

/** The first part of the text, at a cost that does not depend on the size of the file. */
export function decodeHead({ name, bytes }: SourceFile): string {
  return decodeText(unpackedHead(bytes, name, HEAD_BYTES), name, true).text;
}

function decodeLarge(bytes: Uint8Array, file: string, longestString: number) {
  const encoding = statedEncoding(bytes);
  const text = encoding === 'utf-8' ? decodeInPieces(bytes, longestString) : undefined;
  if (!text) throw new InputError(`${LARGE_FILE} must be in UTF-8, and this one is not`, file);
  return { text, encoding, warnings: [] };
}

function decodeText(bytes: Uint8Array, file: string, stream: boolean) {
  const textIn = (encoding: string) => {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream });
    } catch {
      return undefined;
    }
  };
  const stated = statedEncoding(bytes);
  const asStated = textIn(stated)?.replace(/^\uFEFF+/, '');
  // Older OBO files are in Windows-1252, and have no way to say so.
  const isLegacy = asStated === undefined && stated === 'utf-8' && !getBOMEncoding(bytes);
  const encoding = isLegacy ? 'windows-1252' : stated;
  const text = isLegacy ? textIn(encoding) : asStated;
  if (text === undefined)
    throw new InputError(`the file is not valid ${stated.toUpperCase()}`, file);
  const warn = (message: string, offset: number) => {
    return { text, encoding, warnings: [{ kind: 'encoding' as const, message, offset }] };
  };
  if (isLegacy) {
    const [valid] = new TextDecoder().decode(bytes).split('\uFFFD', 1);
    const message = 'the file is not valid UTF-8; all of it is read as Windows-1252';
    return warn(message, new TextEncoder().encode(valid).length);
  }
  const offset = encoding.startsWith('utf-') ? -1 : text.search(/[\x80-\uFFFF]/);
  if (offset < 0 || textIn('utf-8') === undefined) return { text, encoding, warnings: [] };
  return warn('the text looks like UTF-8, but is read in the encoding that it declares', offset);
}
