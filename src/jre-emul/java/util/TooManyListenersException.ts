import { Exception } from "../lang/Exception.ts";

/**
 * An event source takes only one listener.
 * @constructors (), (String)
 */
export class TooManyListenersException extends Exception {}
