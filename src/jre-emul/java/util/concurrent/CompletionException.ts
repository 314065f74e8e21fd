import { RuntimeException } from "../../lang/RuntimeException.ts";

/**
 * A stage of a computation failed.
 * @constructors protected (), protected (String), (String, Throwable), (Throwable)
 */
export class CompletionException extends RuntimeException {}
