import { grown, IntList } from './int-list';
import { IntLists } from './int-lists';
import { ABSENT, hashPair, PairMap } from './pair-map';

/** Numbers sets of small non-negative integers, from 0, so that equal sets get equal numbers. */
export class SetInterner {
  count = 0;
  /** The members of all sets together. */
  storedCount = 0;
  private readonly sets = new IntLists();
  /** Hash and size to the latest such set; `collisions` leads on to the earlier ones. */
  private readonly latest = new PairMap();
  private readonly collisions = new IntList();
  private stamps = new Int32Array(64);
  private stamp = 0;
  private readonly members = new IntList();
  private hash = 0;

  /** Starts a set. `add` its members, in any order and with repeats; then `finish`. */
  begin(): void {
    this.stamp++;
    this.members.length = 0;
    this.hash = 0;
  }

  add(member: number): void {
    if (member >= this.stamps.length) this.stamps = grown(this.stamps, member + 1);
    if (this.stamps[member] === this.stamp) return;
    this.stamps[member] = this.stamp;
    this.members.push(member);
    this.hash = (this.hash + hashPair(member, 1)) | 0;
  }

  addAll(members: ArrayLike<number>): void {
    for (let at = 0; at < members.length; at++) this.add(members[at]);
  }

  finish(): number {
    const { members, hash } = this;
    const known = this.findCurrent();
    if (known !== ABSENT) return known;
    const first = this.latest.get(hash, members.length);
    this.sets.appendAll(this.count, members.items, members.length);
    this.storedCount += members.length;
    this.collisions.push(first);
    this.latest.set(hash, members.length, this.count);
    return this.count++;
  }

  intern(members: Iterable<number>): number {
    this.begin();
    for (const member of members) this.add(member);
    return this.finish();
  }

  /** Whether the set has a number. It gets none. */
  has(members: ArrayLike<number>): boolean {
    this.begin();
    this.addAll(members);
    return this.findCurrent() !== ABSENT;
  }

  membersOf(id: number): Int32Array {
    return this.sets.view(id);
  }

  private findCurrent(): number {
    let id = this.latest.get(this.hash, this.members.length);
    while (id !== ABSENT && !this.isCurrent(id)) id = this.collisions.items[id];
    return id;
  }

  private isCurrent(id: number): boolean {
    const { items } = this.sets;
    const end = this.sets.end(id);
    for (let at = this.sets.start(id); at < end; at++) {
      if (this.stamps[items[at]] !== this.stamp) return false;
    }
    return true;
  }
}
