import { Exception } from "../lang/Exception.ts";

/**
 * A class does not have the property that it should.
 * @constructors (String)
 */
export class IntrospectionException extends Exception {}
