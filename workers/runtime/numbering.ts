/** Numbers items from 0, in the order in which they are first met. */
export class Numbering<Item> {
  /** It may grow while it is iterated. */
  readonly items: Item[] = [];
  private readonly numbers = new Map<Item, number>();

  readonly numberOf = (item: Item): number => {
    let number = this.numbers.get(item);
    if (number === undefined) this.numbers.set(item, (number = this.items.push(item) - 1));
    return number;
  };
}
