import { Observable } from "./Observable.ts";

/**
 * Is told when an `Observable` changes.
 * @interface
 */
export abstract class Observer {
  abstract update(source: Observable, detail: unknown): void;
}
