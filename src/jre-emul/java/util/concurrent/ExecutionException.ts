import { Exception } from "../../lang/Exception.ts";

/**
 * A task failed.
 * @constructors protected (), protected (String), (String, Throwable), (Throwable)
 */
export class ExecutionException extends Exception {}
