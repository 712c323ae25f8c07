import { ABSENT } from '../../runtime/pair-map';

/**
 * Names to IRIs. Composed and decomposed accents are the same name. It stores only hashes, and asks for
 * a name again to compare it, which is several times faster to build than a `Map`.
 */
export class NameTable {
  /** By hash: the place of the first IRI with it. By place: the next one. */
  private readonly firsts: Int32Array;
  private readonly nexts: Int32Array;

  constructor(
    private readonly iris: readonly string[],
    private readonly nameAt: (place: number) => string,
  ) {
    this.firsts = new Int32Array(2 ** Math.ceil(Math.log2(2 * iris.length + 1))).fill(ABSENT);
    this.nexts = new Int32Array(iris.length);
    for (let at = iris.length - 1; at >= 0; at--) {
      const slot = this.slotOf(nameAt(at));
      this.nexts[at] = this.firsts[slot];
      this.firsts[slot] = at;
    }
  }

  get(name: string): string[] {
    const wanted = name.normalize();
    const iris: string[] = [];
    for (let at = this.firsts[this.slotOf(name)]; at !== ABSENT; at = this.nexts[at]) {
      if (this.nameAt(at).normalize() === wanted) iris.push(this.iris[at]);
    }
    return iris;
  }

  names(): Set<string> {
    return new Set(this.iris.map((_, at) => this.nameAt(at).normalize()));
  }

  private slotOf(name: string, isNormal = false): number {
    let hash = 0x811c9dc5 | 0;
    for (let at = 0; at < name.length; at++) {
      const code = name.charCodeAt(at);
      if (code > 0x7f && !isNormal) return this.slotOf(name.normalize(), true);
      hash = Math.imul(hash ^ code, 0x01000193);
    }
    return (hash ^ (hash >>> 15)) & (this.firsts.length - 1);
  }
}
