import { KeyException } from "./KeyException.ts";

/**
 * Keys could not be managed.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class KeyManagementException extends KeyException {}
