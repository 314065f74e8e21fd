import { Exception } from "./Exception.ts";

/**
 * An object that is not `Cloneable` was to be cloned.
 * @constructors (), (String)
 */
export class CloneNotSupportedException extends Exception {}
