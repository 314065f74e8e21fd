import { AutoCloseable } from "../lang/AutoCloseable.ts";
import { DataInput } from "./DataInput.ts";

/**
 * A source of objects and primitive values.
 * @interface
 */
export abstract class ObjectInput {
  /** @throws ClassNotFoundException, IOException */
  abstract readObject(): unknown;
  /** @throws IOException */
  abstract read(): int;
  /** @throws IOException */
  abstract read$all(bytes: byte[]): int;
  /** @throws IOException */
  abstract read$range(bytes: byte[], offset: int, count: int): int;
  /** @throws IOException */
  abstract skip(count: long): long;
  /** @throws IOException */
  abstract available(): int;
  /** @throws IOException */
  abstract close(): void;
}
export interface ObjectInput extends DataInput, AutoCloseable {}
