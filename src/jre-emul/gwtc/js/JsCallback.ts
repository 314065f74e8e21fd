/**
 * A JavaScript function without parameters.
 * @interface
 * @jsinterop JsFunction
 */
export abstract class JsCallback {
  abstract run(): void;
}
