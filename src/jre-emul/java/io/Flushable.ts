/**
 * A target of data that may hold some of it back.
 * @interface
 */
export abstract class Flushable {
  /** @throws IOException */
  abstract flush(): void;
}
