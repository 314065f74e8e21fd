/** A source of choices that a seed decides. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  }

  /** From 0 up to, but without, the limit. */
  below(limit: number): number {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return Math.floor(((Math.imul(this.#state, 0x2c1b3c6d) >>> 0) / 2 ** 32) * limit);
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<Item>(items: readonly Item[]): Item {
    if (items.length === 0) throw new Error("nothing to pick from");
    return items[this.below(items.length)] as Item;
  }

  /** From `least` to `most` items. */
  several<Item>(least: number, most: number, make: (index: number) => Item): Item[] {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index));
  }

  /** What one of the makers gives, by weight. One that gives null is passed over. */
  weighted<Item>(makers: readonly (readonly [weight: number, make: () => Item | null])[]): Item {
    const total = makers.reduce((sum, [weight]) => sum + weight, 0);
    for (;;) {
      let rest = this.below(total);
      const item = makers.find(([weight]) => {
        rest -= weight;
        return rest < 0;
      })?.[1]();
      if (item !== null && item !== undefined) return item;
    }
  }
}
