import { Exception } from "../../lang/Exception.ts";

/**
 * A result did not come in time.
 * @constructors (), (String)
 */
export class TimeoutException extends Exception {}
