import { Error } from "../lang/Error.ts";

/**
 * Input or output failed beyond repair.
 * @constructors (Throwable)
 */
export class IOError extends Error {}
