import { ObjectStreamException } from "./ObjectStreamException.ts";

/**
 * A stream of objects breaks its format.
 * @constructors (), (String)
 */
export class StreamCorruptedException extends ObjectStreamException {}
