import { Error } from "./Error.ts";

/**
 * A class cannot be used.
 * @constructors (), (String), (String, Throwable)
 */
export class LinkageError extends Error {}
