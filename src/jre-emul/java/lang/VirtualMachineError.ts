import { Error } from "./Error.ts";

/**
 * The engine cannot go on.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export abstract class VirtualMachineError extends Error {}
