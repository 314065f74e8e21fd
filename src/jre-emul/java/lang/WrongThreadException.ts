import { RuntimeException } from "./RuntimeException.ts";

/**
 * A method was called on the wrong thread.
 * @final
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class WrongThreadException extends RuntimeException {}
