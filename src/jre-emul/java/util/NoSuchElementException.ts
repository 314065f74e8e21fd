import { RuntimeException } from "../lang/RuntimeException.ts";

/**
 * There is no element to return.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class NoSuchElementException extends RuntimeException {}
