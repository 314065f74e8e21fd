import { ObjectStreamException } from "./ObjectStreamException.ts";

/**
 * No object is being written or read.
 * @constructors (), (String)
 */
export class NotActiveException extends ObjectStreamException {}
