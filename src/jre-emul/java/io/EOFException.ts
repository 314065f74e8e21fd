import { IOException } from "./IOException.ts";

/**
 * The input has ended too early.
 * @constructors (), (String)
 */
export class EOFException extends IOException {}
