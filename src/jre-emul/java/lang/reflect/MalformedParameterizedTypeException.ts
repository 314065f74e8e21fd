import { RuntimeException } from "../RuntimeException.ts";

/**
 * The arguments of a type do not fit its class.
 * @constructors (), (String)
 */
export class MalformedParameterizedTypeException extends RuntimeException {}
