import { Gunzip } from 'fflate';

const STEP = 1 << 14;
const TRAILER_BYTES = 8;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Stops soon after `limit` bytes of output. Undefined if the data is damaged or truncated. */
export function gunzip(bytes: Uint8Array, limit: number): Uint8Array | undefined {
  const chunks: Uint8Array[] = [];
  let size = 0;
  let checksum = 0;
  const stream = new Gunzip((chunk) => {
    chunks.push(chunk);
    size += chunk.length;
    checksum = crc32(chunk, checksum);
  });
  // fflate does not look at the checksum that ends each member.
  const endMember = (end: number) => {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    if (view.getInt32(end - TRAILER_BYTES, true) !== checksum) throw new Error('wrong checksum');
    checksum = 0;
  };
  stream.onmember = endMember;
  try {
    for (let at = 0; at < bytes.length && size <= limit; at += STEP) {
      stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    }
    if (size <= limit) endMember(bytes.length);
  } catch {
    return undefined;
  }
  return concatenate(chunks, size);
}

function concatenate(chunks: Uint8Array[], size: number): Uint8Array {
  const whole = new Uint8Array(size);
  let filled = 0;
  for (const chunk of chunks) {
    whole.set(chunk, filled);
    filled += chunk.length;
  }
  return whole;
}

/** Entry 256k + b is the remainder of the byte b followed by k zero bytes. */
const REMAINDERS = Int32Array.from({ length: 1024 }, (_, entry) => {
  let remainder = entry & 0xff;
  for (let bits = 8 * ((entry >> 8) + 1); bits > 0; bits--) {
    remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  }
  return remainder;
});

function crc32(bytes: Uint8Array, soFar: number): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let crc = ~soFar;
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    crc ^= view.getInt32(at, true);
    crc =
      REMAINDERS[768 + (crc & 0xff)] ^
      REMAINDERS[512 + ((crc >>> 8) & 0xff)] ^
      REMAINDERS[256 + ((crc >>> 16) & 0xff)] ^
      REMAINDERS[crc >>> 24];
  }
  for (; at < bytes.length; at++) crc = (crc >>> 8) ^ REMAINDERS[(crc ^ bytes[at]) & 0xff];
  return ~crc;
}
