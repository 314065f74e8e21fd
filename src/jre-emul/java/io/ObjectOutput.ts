import { AutoCloseable } from "../lang/AutoCloseable.ts";
import { DataOutput } from "./DataOutput.ts";

/**
 * A target of objects and primitive values.
 * @interface
 */
export abstract class ObjectOutput {
  /** @throws IOException */
  abstract writeObject(value: unknown): void;
  /** @throws IOException */
  abstract flush(): void;
  /** @throws IOException */
  abstract close(): void;
}
export interface ObjectOutput extends DataOutput, AutoCloseable {}
