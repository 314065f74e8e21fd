import { ObjectStreamException } from "./ObjectStreamException.ts";

/**
 * An object that was read is not valid.
 * @constructors (String), (String, Throwable)
 */
export class InvalidObjectException extends ObjectStreamException {}
