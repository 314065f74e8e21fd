import { Exception } from "./Exception.ts";

/**
 * A wait was cut short.
 * @constructors (), (String)
 */
export class InterruptedException extends Exception {}
