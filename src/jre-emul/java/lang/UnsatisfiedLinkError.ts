import { LinkageError } from "./LinkageError.ts";

/**
 * A native method has no body.
 * @constructors (), (String)
 */
export class UnsatisfiedLinkError extends LinkageError {}
