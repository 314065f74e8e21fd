import { RuntimeException } from "../RuntimeException.ts";

/**
 * A class file describes parameters wrongly.
 * @constructors (), (String)
 */
export class MalformedParametersException extends RuntimeException {}
