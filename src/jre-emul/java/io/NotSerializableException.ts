import { ObjectStreamException } from "./ObjectStreamException.ts";

/**
 * An object is not `Serializable`.
 * @constructors (), (String)
 */
export class NotSerializableException extends ObjectStreamException {}
