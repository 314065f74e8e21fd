import { LinkageError } from "./LinkageError.ts";

/**
 * A class file is not sound.
 * @constructors (), (String)
 */
export class VerifyError extends LinkageError {}
