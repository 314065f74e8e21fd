import { IOException } from "../io/IOException.ts";

/**
 * A URL does not allow what was asked.
 * @constructors (), (String)
 */
export class UnknownServiceException extends IOException {}
