import { Method } from "./Method.ts";

/**
 * Gets the calls of a proxy.
 * @interface
 */
export abstract class InvocationHandler {
  /** @throws Throwable */
  abstract invoke(proxy: unknown, method: Method, args: unknown[] | null): unknown;
}
