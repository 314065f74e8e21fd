import { ObjectStreamException } from "./ObjectStreamException.ts";

/**
 * A deserialized object is not valid.
 * @constructors (String)
 */
export class InvalidObjectException extends ObjectStreamException {}
