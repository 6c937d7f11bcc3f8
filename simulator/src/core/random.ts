import { createHash } from "node:crypto";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";

/** The least and the most, both included. */
export type Range = readonly [number, number];

/** Eight hexadecimal digits that depend on all of `text`. */
export function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 8);
}

/** A named stream of random numbers. Streams with different names do not disturb one another. */
export class Random {
  readonly #name: string;
  readonly #generator: RandomGenerator;

  constructor(name: string) {
    this.#name = name;
    this.#generator = xoroshiro128plus(Number.parseInt(digest(name), 16) | 0);
  }

  derive(name: string): Random {
    return new Random(`${this.#name}/${name}`);
  }

  within([least, most]: Range): number {
    return uniformInt(this.#generator, Math.round(least), Math.round(most));
  }

  chance(probability: number): boolean {
    return uniformFloat64(this.#generator) < probability;
  }

  exponential(mean: number): number {
    return -mean * Math.log(1 - uniformFloat64(this.#generator));
  }

  pick<Item>(items: readonly Item[]): Item {
    const item = items[this.within([0, Math.max(0, items.length - 1)])];
    if (item === undefined) throw new Error("there is nothing to pick from");
    return item;
  }
}
