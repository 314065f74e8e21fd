import { RuntimeException } from "../lang/RuntimeException.ts";

/**
 * A provider failed.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class ProviderException extends RuntimeException {}
