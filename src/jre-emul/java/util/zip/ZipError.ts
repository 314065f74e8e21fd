import { InternalError } from "../../lang/InternalError.ts";

/**
 * An archive failed beyond repair.
 * @constructors (String)
 */
export class ZipError extends InternalError {}
