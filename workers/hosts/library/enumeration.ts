import type { Enumeration } from '../../api/explaining/enumeration';
import { Pinpointing } from '../../api/explaining/pinpointing';
import { axiomRecordOf, reasonRecordsOf } from '../../api/records';
import type { Task } from '../../runtime/task';
import { drive } from './drive';
import type * as Public from './talon-owl';

export class LibraryEnumeration implements Public.Enumeration {
  #enumeration: Enumeration | undefined;
  readonly #sets: AsyncGenerator<Public.Axiom[]>;

  constructor(posing: Task<Enumeration>, { limit = 0, signal }: Public.EnumerationOptions) {
    if (!(limit >= 0) || limit !== Math.floor(limit)) {
      throw new RangeError('the limit must be a whole number; 0 means all');
    }
    this.#sets = this.#find(posing, limit || Infinity, signal);
  }

  get entailed(): boolean | null {
    return this.#enumeration?.entailed ?? null;
  }

  get complete(): boolean {
    return this.#enumeration?.complete ?? false;
  }

  get reasons(): Public.Reason[] {
    return reasonRecordsOf(this.#enumeration?.reasons ?? []);
  }

  [Symbol.asyncIterator](): AsyncIterator<Public.Axiom[]> {
    return this.#sets;
  }

  async *#find(posing: Task<Enumeration>, limit: number, signal?: AbortSignal) {
    const enumeration = (this.#enumeration = await drive(posing, signal));
    const search = await Pinpointing.start(enumeration.order);
    for (let offset = 0; offset < limit; offset++) {
      const outcome = await drive(
        search.take(1, (set) => enumeration.add(set)),
        signal,
      );
      if (outcome) enumeration.finish(outcome);
      for (const { steps } of enumeration.page({ offset, count: 1 }).items) {
        yield steps.map(({ axiom }) => axiomRecordOf(axiom));
      }
      if (outcome) return;
    }
  }
}
