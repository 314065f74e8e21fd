import { RuntimeException } from "./RuntimeException.ts";

/**
 * Null stood where an object was needed.
 * @constructors (), (String)
 */
export class NullPointerException extends RuntimeException {}
