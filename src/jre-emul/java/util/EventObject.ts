import { Type } from "../../gwtc/runtime/Type.ts";
import { Serializable } from "../io/Serializable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";

/** An event, with the object that it happened to. */
export class EventObject {
  constructor(protected source: unknown) {
    if (source === null) throw new IllegalArgumentException("null source");
  }

  getSource(): unknown {
    return this.source;
  }

  toString(): string {
    return `${Type.of(this).name()}[source=${this.source}]`;
  }
}
export interface EventObject extends Serializable {}
