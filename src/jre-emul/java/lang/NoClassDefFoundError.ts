import { LinkageError } from "./LinkageError.ts";

/**
 * A class is missing, or failed to initialize earlier.
 * @constructors (), (String)
 */
export class NoClassDefFoundError extends LinkageError {}
