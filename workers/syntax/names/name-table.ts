import type { Entity } from '../../owl/model';
import { ABSENT } from '../../runtime/pair-map';

/**
 * Names to IRIs. Composed and decomposed accents are the same name. It stores only hashes, and asks for
 * a name again to compare it, which is several times faster to build than a `Map`.
 */
export class NameTable<Item extends Pick<Entity, 'iri'>> {
  /** By hash: the first item with it. By item: the next one. */
  private readonly firsts: Int32Array;
  private readonly nexts: Int32Array;

  constructor(
    private readonly items: readonly Item[],
    private readonly nameOf: (item: Item) => string | undefined,
  ) {
    this.firsts = new Int32Array(2 ** Math.ceil(Math.log2(2 * items.length + 1))).fill(ABSENT);
    this.nexts = new Int32Array(items.length);
    for (let at = items.length - 1; at >= 0; at--) {
      const name = nameOf(items[at]);
      if (name === undefined) continue;
      const slot = this.slotOf(name);
      this.nexts[at] = this.firsts[slot];
      this.firsts[slot] = at;
    }
  }

  get(name: string): string[] {
    const wanted = name.normalize();
    const iris: string[] = [];
    for (let at = this.firsts[this.slotOf(name)]; at !== ABSENT; at = this.nexts[at]) {
      const item = this.items[at];
      if (this.nameOf(item)!.normalize() === wanted) iris.push(item.iri);
    }
    return iris;
  }

  names(): Set<string> {
    return new Set(this.items.flatMap((item) => this.nameOf(item)?.normalize() ?? []));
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
