/**
 * An action without arguments or result.
 * @interface
 */
export abstract class Runnable {
  abstract run(): void;
}
