/** The central directory of a zip archive, as in PKWARE's APPNOTE, section 4.3. */

export interface ZipEntry {
  readonly name: Uint8Array;
  /** Whether a flag says that the name is in UTF-8. */
  readonly isUtf8: boolean;
  /** The extra fields, by their ids. */
  readonly fields: ReadonlyMap<number, Uint8Array>;
  readonly compression: number;
  readonly checksum: number;
  readonly originalSize: number;
  readonly packed: Uint8Array;
}

const [END_MARK, LOCATOR_MARK, END_64_MARK] = [0x06054b50, 0x07064b50, 0x06064b50];
const [END_BYTES, LOCATOR_BYTES, ENTRY_BYTES, LOCAL_HEADER_BYTES] = [22, 20, 46, 30];
const LONGEST_COMMENT = 0xffff;
const ZIP_64_FIELD = 1;
/** In place of a number that the field of Zip64 holds. */
const ELSEWHERE = 0xffffffff;
const UTF8_FLAG = 1 << 11;

/** Throws a `RangeError` if the archive is damaged. */
export function entriesOf(archive: Uint8Array): ZipEntry[] {
  let end = archive.length - END_BYTES;
  while (numberAt(archive, end, 4) !== END_MARK) {
    if (archive.length - --end > END_BYTES + LONGEST_COMMENT) throw new RangeError('no directory');
  }
  let [count, at] = [numberAt(archive, end + 10, 2), numberAt(archive, end + 16, 4)];
  if (end >= LOCATOR_BYTES && numberAt(archive, end - LOCATOR_BYTES, 4) === LOCATOR_MARK) {
    const end64 = numberAt(archive, end - 12, 8);
    if (numberAt(archive, end64, 4) === END_64_MARK)
      [count, at] = [numberAt(archive, end64 + 32, 8), numberAt(archive, end64 + 48, 8)];
  }
  const entries: ZipEntry[] = [];
  while (entries.length < count) {
    const header = part(archive, at, ENTRY_BYTES);
    const name = part(archive, at + ENTRY_BYTES, numberAt(header, 28, 2));
    const extra = part(archive, at + ENTRY_BYTES + name.length, numberAt(header, 30, 2));
    entries.push(entryOf(archive, header, name, fieldsIn(extra)));
    at += ENTRY_BYTES + name.length + extra.length + numberAt(header, 32, 2);
  }
  return entries;
}

function entryOf(
  archive: Uint8Array,
  header: Uint8Array,
  name: Uint8Array,
  fields: ZipEntry['fields'],
): ZipEntry {
  const wide = fields.get(ZIP_64_FIELD);
  let taken = 0;
  const [originalSize, packedSize, local] = [24, 20, 42]
    .map((at) => numberAt(header, at, 4))
    .map((value) => (wide && value === ELSEWHERE ? numberAt(wide, 8 * taken++, 8) : value));
  const skipped = numberAt(archive, local + 26, 2) + numberAt(archive, local + 28, 2);
  return {
    name,
    isUtf8: (numberAt(header, 8, 2) & UTF8_FLAG) !== 0,
    fields,
    compression: numberAt(header, 10, 2),
    checksum: numberAt(header, 16, 4),
    originalSize,
    packed: part(archive, local + LOCAL_HEADER_BYTES + skipped, packedSize),
  };
}

function fieldsIn(extra: Uint8Array): Map<number, Uint8Array> {
  const fields = new Map<number, Uint8Array>();
  for (let at = 0; at + 4 <= extra.length;) {
    const end = at + 4 + numberAt(extra, at + 2, 2);
    fields.set(numberAt(extra, at, 2), extra.subarray(at + 4, end));
    at = end;
  }
  return fields;
}

/** The least significant byte comes first. */
export function numberAt(bytes: Uint8Array, at: number, size: number): number {
  return part(bytes, at, size).reduceRight((value, byte) => value * 256 + byte, 0);
}

function part(bytes: Uint8Array, at: number, size: number): Uint8Array {
  if (at < 0 || at + size > bytes.length) throw new RangeError('beyond the end');
  return bytes.subarray(at, at + size);
}
