import { ReflectiveOperationException } from "./ReflectiveOperationException.ts";

/**
 * A class cannot be instantiated.
 * @constructors (), (String)
 */
export class InstantiationException extends ReflectiveOperationException {}
