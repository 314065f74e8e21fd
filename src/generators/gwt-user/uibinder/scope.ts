/** What all that reads one template shares. */
import type { XmlElement } from "../../../modules/xml.ts";
import type { ClassInfo, GeneratorContext } from "../../generator.ts";
import type { JavaTypes } from "../java-types.ts";
import type { Field, Fields } from "./fields.ts";
import type { Messages } from "./messages.ts";
import type { Mistakes } from "./mistakes.ts";
import type { Owner } from "./owner.ts";

export interface Scope {
  readonly context: GeneratorContext;
  /** The interface that is implemented. */
  readonly binder: ClassInfo;
  readonly isRenderer: boolean;
  readonly owner: Owner;
  readonly types: JavaTypes;
  readonly fields: Fields;
  readonly messages: Messages;
  readonly mistakes: Mistakes;
  /** Reads an element that stands for a Java object, with all that it holds or with just what is `left` of it. */
  object(element: XmlElement, left?: Partial<Pick<XmlElement, "untrimmed" | "nodes">>): Field;
}
