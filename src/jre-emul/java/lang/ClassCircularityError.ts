import { LinkageError } from "./LinkageError.ts";

/**
 * A class is its own supertype.
 * @constructors (), (String)
 */
export class ClassCircularityError extends LinkageError {}
