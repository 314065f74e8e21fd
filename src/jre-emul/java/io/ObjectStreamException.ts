import { IOException } from "./IOException.ts";

/**
 * Objects could not be written or read.
 * @constructors protected (), protected (String), protected (String, Throwable), protected (Throwable)
 */
export abstract class ObjectStreamException extends IOException {}
