import { Error } from "./Error.ts";

/**
 * A thread was stopped.
 * @constructors ()
 */
export class ThreadDeath extends Error {}
