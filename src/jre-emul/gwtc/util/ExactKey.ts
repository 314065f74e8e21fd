/**
 * A key that JavaScript's `Map` can find without a call of `equals`: a string, an `Integer`, a `Long` or a constant.
 * @interface
 */
export abstract class ExactKey {}
