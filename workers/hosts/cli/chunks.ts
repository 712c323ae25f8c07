import fs from 'node:fs';
import path from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';

/** V8 refuses bytecode that was made under other flags, so the build sets the same. */
const FLAGS = [
  // Most commands end within a second, and spend much of it waiting for optimised code. With less
  // inlining that comes sooner.
  '--max-inlined-bytecode-size-cumulative=60',
];

/** V8's own check does not tell apart all releases of Node. */
const CACHE_ENDING = `.${process.version}-${process.platform}-${process.arch}.cache`;

/** These take Node a while to load. */
const SELDOM_USED = new Set(['node:child_process', 'node:zlib']);

type Factory = (exports: object, require: (id: string) => unknown, file: string) => void;

/**
 * Loads the built command's CommonJS chunks, each when one of its exports is first used, and with
 * the bytecode that the build left beside it. That is trusted as the chunk is, and no command writes
 * it. A cache starts with a copy of its chunk, since V8 compares only the lengths.
 */
export class Chunks {
  private readonly exports = new Map<string, object>();
  private readonly scripts: { file: string; source: Buffer; script: Script }[] = [];

  constructor(private readonly folder: string) {}

  start(): typeof import('./main') {
    for (const flag of FLAGS) setFlagsFromString(flag);
    return this.exportsOf('./main.js') as typeof import('./main');
  }

  /** With the functions that have run so far. */
  writeCaches(): void {
    for (const { file, source, script } of this.scripts) {
      fs.writeFileSync(file + CACHE_ENDING, Buffer.concat([source, script.createCachedData()]));
    }
  }

  private exportsOf(id: string): object {
    if (!id.startsWith('./') && !SELDOM_USED.has(id)) return require(id);
    let exports = this.exports.get(id);
    if (!exports) this.exports.set(id, (exports = filledOnUse((empty) => this.load(id, empty))));
    return exports;
  }

  private load(id: string, exports: object): void {
    if (!id.startsWith('./')) return void Object.assign(exports, require(id));
    const file = path.join(this.folder, id);
    const source = fs.readFileSync(file);
    const script = new Script(
      `(function (exports, require, __filename) {${source.toString()}\n})`,
      {
        filename: file,
        cachedData: bytecodeOf(source, file + CACHE_ENDING),
      },
    );
    this.scripts.push({ file, source, script });
    (script.runInThisContext() as Factory)(exports, (other) => this.exportsOf(other), file);
  }
}

/** Once it is filled, it is a plain object, and as quick as any. */
function filledOnUse(fill: (empty: object) => void): object {
  const get = (_: object, key: PropertyKey): unknown => {
    fill(Object.setPrototypeOf(object, Object.prototype));
    return Reflect.get(object, key);
  };
  const object: object = Object.create(new Proxy({}, { get }));
  return object;
}

function bytecodeOf(source: Buffer, cacheFile: string): Buffer | undefined {
  try {
    const cache = fs.readFileSync(cacheFile);
    const isCurrent = source.equals(cache.subarray(0, source.length));
    return isCurrent ? cache.subarray(source.length) : undefined;
  } catch {
    return undefined;
  }
}
