import { ObjectInput } from "./ObjectInput.ts";
import { ObjectOutput } from "./ObjectOutput.ts";
import { Serializable } from "./Serializable.ts";

/**
 * An object that writes and reads its own state.
 * @interface
 */
export abstract class Externalizable {
  /** @throws IOException */
  abstract writeExternal(out: ObjectOutput): void;
  /** @throws IOException, ClassNotFoundException */
  abstract readExternal(source: ObjectInput): void;
}
export interface Externalizable extends Serializable {}
