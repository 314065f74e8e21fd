import { RuntimeException } from "../lang/RuntimeException.ts";

/**
 * A collection changed while it was being traversed.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class ConcurrentModificationException extends RuntimeException {}
