import { Runnable } from "../../lang/Runnable.ts";
import { Future } from "./Future.ts";

/**
 * A task that holds its own result.
 * @interface
 */
export abstract class RunnableFuture<V> {}
export interface RunnableFuture<V> extends Runnable, Future<V> {}
