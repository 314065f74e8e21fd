import { LinkageError } from "./LinkageError.ts";

/**
 * A class no longer fits the code that uses it.
 * @constructors (), (String)
 */
export class IncompatibleClassChangeError extends LinkageError {}
