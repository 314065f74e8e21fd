import { RuntimeException } from "./RuntimeException.ts";

/**
 * A layer of modules could not be made.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class LayerInstantiationException extends RuntimeException {}
