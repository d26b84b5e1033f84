/** A binary heap that hands back the item with the least key first. */
export class Heap<Item> {
  readonly #keys: number[] = [];
  readonly #items: Item[] = [];

  push(key: number, item: Item): void {
    let at = this.#keys.length;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (this.#keys[parent] <= key) break;
      this.#put(at, this.#keys[parent], this.#items[parent]);
      at = parent;
    }
    this.#put(at, key, item);
  }

  pop(): Item | undefined {
    const keys = this.#keys;
    if (keys.length === 0) return undefined;
    const least = this.#items[0];
    const key = keys.pop() as number;
    const item = this.#items.pop() as Item;
    if (keys.length === 0) return least;
    let at = 0;
    for (let child = 1; child < keys.length; child = 2 * at + 1) {
      if (child + 1 < keys.length && keys[child + 1] < keys[child]) child++;
      if (key <= keys[child]) break;
      this.#put(at, keys[child], this.#items[child]);
      at = child;
    }
    this.#put(at, key, item);
    return least;
  }

  #put(at: number, key: number, item: Item): void {
    this.#keys[at] = key;
    this.#items[at] = item;
  }
}
