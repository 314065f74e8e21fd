import { AutoCloseable } from "../../lang/AutoCloseable.ts";
import { Runnable } from "../../lang/Runnable.ts";
import { Iterator } from "../Iterator.ts";
import { Spliterator } from "../Spliterator.ts";

/**
 * What streams of objects and of primitives share. A parallel stream runs like any other.
 * @interface
 */
export abstract class BaseStream<T, S extends BaseStream<T, S>> {
  abstract iterator(): Iterator<T>;
  abstract spliterator(): Spliterator<T>;
  abstract isParallel(): boolean;
  abstract sequential(): S;
  abstract parallel(): S;
  abstract unordered(): S;
  abstract onClose(handler: Runnable): S;
  abstract close(): void;
}
export interface BaseStream<T, S extends BaseStream<T, S>> extends AutoCloseable {}
