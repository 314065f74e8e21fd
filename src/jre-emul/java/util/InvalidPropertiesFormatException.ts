import { IOException } from "../io/IOException.ts";

/**
 * A document does not hold properties.
 * @constructors (String), (Throwable)
 */
export class InvalidPropertiesFormatException extends IOException {}
