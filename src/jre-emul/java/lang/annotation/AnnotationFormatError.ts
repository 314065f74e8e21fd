import { Error } from "../Error.ts";

/**
 * An annotation cannot be read.
 * @constructors (String), (String, Throwable), (Throwable)
 */
export class AnnotationFormatError extends Error {}
