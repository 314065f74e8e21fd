import { Error } from "../lang/Error.ts";

/**
 * The provider of a service cannot be loaded.
 * @constructors (String), (String, Throwable)
 */
export class ServiceConfigurationError extends Error {}
