/** Zip archives. A member is unpacked when it is asked for. */
import { crc32 } from '@exodus/bytes/crc.js';
import { windows1252toString } from '@exodus/bytes/single-byte.js';
import { inflateSync, strFromU8 } from 'fflate';
import type { SourceFile } from '../decoding/decode';
import { InputError } from '../input-error';
import { MAX_TEXT_BYTES, SIZE_LIMIT } from '../limits';
import { joinPath } from '../paths';
import { entriesOf, numberAt, type ZipEntry } from './zip-directory';

const [STORED, DEFLATED] = [0, 8];
const UNICODE_PATH_FIELD = 0x7075;
/** Deflate unfolds to at most so many times its size. */
const MAX_RATIO = 1032;
/** The upper half of code page 437, which `TextDecoder` lacks. */
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00A0';
const DAMAGED = 'the zip archive is damaged or truncated';

export function isZip([first, second, third]: Uint8Array): boolean {
  return first === 0x50 && second === 0x4b && (third === 3 || third === 5);
}

/** The archive acts as a folder: the path of a member starts with the archive's own. */
export class ZipArchive {
  /** Stored workspaces may name a member as release 0.1.0 did, which knew neither CP437 nor Info-ZIP's field. */
  readonly respelt = new Map<string, string>();
  private readonly entries = new Map<string, ZipEntry>();
  private readonly unpacked = new Map<string, Uint8Array>();
  /** For all members that are looked at, together. */
  private room = MAX_TEXT_BYTES;

  /** Throws `InputError`. */
  constructor(private readonly source: SourceFile) {
    try {
      for (const entry of entriesOf(source.bytes)) {
        const name = entry.isUtf8 ? strFromU8(entry.name) : this.nameOf(entry);
        if (!/[/\\]$/.test(name)) this.entries.set(this.pathOf(name), entry);
      }
    } catch {
      throw new InputError(DAMAGED, source.name);
    }
  }

  get paths(): string[] {
    return [...this.entries.keys()];
  }

  /** Throws `InputError` for a member that is there but cannot be unpacked. */
  read(path: string): Uint8Array | undefined {
    const entry = this.entries.get(path);
    if (!entry || this.unpacked.has(path)) return this.unpacked.get(path);
    const fault = this.faultOf(entry);
    if (fault) throw new InputError(fault, path);
    this.room -= entry.originalSize;
    const bytes = unpack(entry);
    if (bytes?.length !== entry.originalSize || crc32(bytes) !== entry.checksum) {
      throw new InputError(`${DAMAGED}, or the file is encrypted`, path);
    }
    this.unpacked.set(path, bytes);
    return bytes;
  }

  private faultOf({ compression, originalSize }: ZipEntry): string | undefined {
    if (compression !== STORED && compression !== DEFLATED) {
      return 'the file is encrypted, or packed by a method other than Deflate; unpack the archive first';
    }
    if (originalSize > MAX_TEXT_BYTES) return `the text is larger than ${SIZE_LIMIT}`;
    if (originalSize > this.room) return `the archive unpacks to more than ${SIZE_LIMIT}`;
    return undefined;
  }

  /** A name that is not marked as UTF-8. Many are so anyway; the format's own is code page 437. */
  private nameOf(entry: ZipEntry): string {
    const bytes = entry.name;
    const utf8 = strFromU8(bytes);
    const isUtf8 = !utf8.includes('\uFFFD');
    const cp437 = () => Array.from(bytes, (byte) => CP437[byte - 128] ?? String.fromCharCode(byte));
    const name = unicodeName(entry) ?? (isUtf8 ? utf8 : cp437().join(''));
    const former = isUtf8 ? utf8 : windows1252toString(bytes);
    if (former !== name) this.respelt.set(this.pathOf(former), this.pathOf(name));
    return name;
  }

  private pathOf(name: string): string {
    const inside = name.split(/[/\\]/).filter((segment) => segment !== '..');
    return joinPath('', `${this.source.name}/${inside.join('/')}`);
  }
}

function unpack({ compression, packed, originalSize }: ZipEntry): Uint8Array | undefined {
  if (compression === STORED) return new Uint8Array(packed);
  if (originalSize > MAX_RATIO * packed.length) return undefined;
  try {
    return inflateSync(packed, { out: new Uint8Array(originalSize) });
  } catch {
    return undefined;
  }
}

/** Info-ZIP's field holds a version, the checksum of the entry's own name, and UTF-8. */
function unicodeName({ name, fields }: ZipEntry): string | undefined {
  const field = fields.get(UNICODE_PATH_FIELD);
  const isCurrent = field && field.length >= 5 && numberAt(field, 1, 4) === crc32(name);
  return isCurrent ? strFromU8(field.subarray(5)) : undefined;
}
