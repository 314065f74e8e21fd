import { RuntimeException } from "./RuntimeException.ts";

/**
 * A lock was used without being held.
 * @constructors (), (String)
 */
export class IllegalMonitorStateException extends RuntimeException {}
