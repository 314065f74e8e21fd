import { ReflectiveOperationException } from "./ReflectiveOperationException.ts";

/**
 * No class has that name.
 * @constructors (), (String), (String, Throwable)
 */
export class ClassNotFoundException extends ReflectiveOperationException {}
