import { Exception } from "../lang/Exception.ts";

/**
 * Input or output failed.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class IOException extends Exception {}
