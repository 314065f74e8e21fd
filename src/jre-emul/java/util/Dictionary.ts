import { Enumeration } from "./Enumeration.ts";

/** The forerunner of `Map`. */
export abstract class Dictionary<K, V> {
  abstract size(): int;
  abstract isEmpty(): boolean;
  abstract keys(): Enumeration<K>;
  abstract elements(): Enumeration<V>;
  abstract get(key: unknown): V | null;
  abstract put(key: K, value: V): V | null;
  abstract remove(key: unknown): V | null;
}
