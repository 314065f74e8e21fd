/** Annotations with their defaults filled in, for a generator in Java. */
import { once } from "../../collections/once.ts";
import { type Annotation, type AnnotationValue, retentionOf } from "../../frontend/types/annotations.ts";
import { floatingText } from "../../ir/constant-values.ts";
import type { TypeModel } from "./type-model.ts";

export interface AnnotationNode {
  readonly kind: "annotation";
  /** A binary name, as all here are. */
  readonly type: string;
  readonly isInherited: boolean;
  readonly names: readonly string[];
  readonly values: readonly ValueNode[];
}

/** `text` is a constant as `String.valueOf` gives it, the name of an enum's constant, or that of a class. */
type ValueNode =
  | { readonly kind: "constant" | "enum" | "class" | "error"; readonly type: string; readonly text: string }
  | { readonly kind: "array"; readonly values: readonly ValueNode[] }
  | AnnotationNode;

function valueNode(value: AnnotationValue, model: TypeModel): ValueNode {
  switch (value.kind) {
    case "constant": {
      const { type } = value;
      if (type === "float" || type === "double")
        return { kind: "constant", type, text: floatingText(Number(value.value), type === "float") };
      return {
        kind: "constant",
        type,
        text: type === "char" ? String.fromCharCode(Number(value.value)) : String(value.value),
      };
    }
    case "enum":
      return { kind: "enum", type: value.type, text: value.name };
    case "class":
      return { kind: "class", type: "java.lang.Class", text: value.name };
    case "array":
      return { kind: "array", values: value.values.map((item) => valueNode(item, model)) };
    case "annotation":
      return annotationNode(value, model);
    case "error":
      return { kind: "error", type: "", text: "" };
  }
}

export function annotationNode({ type, values }: Annotation, model: TypeModel): AnnotationNode {
  const symbol = model.classes.findDeclared(type);
  const elements = once(() => {
    const defaults = [...(symbol?.methods.values() ?? [])]
      .flat()
      .map((element) => [element.name, element.details().defaultValue] as const);
    return [...new Map([...defaults, ...values])];
  });
  return {
    kind: "annotation",
    type,
    isInherited: symbol?.annotations.some((meta) => meta.type === "java.lang.annotation.Inherited") ?? false,
    get names() {
      return elements().map(([name]) => name);
    },
    get values() {
      return elements().map(([, value]) => valueNode(value ?? { kind: "error" }, model));
    },
  };
}

/** GWT reads class files, and so knows of none that only the source has. */
export function annotationNodes(annotations: readonly Annotation[], model: TypeModel): AnnotationNode[] {
  return annotations.flatMap((annotation) => {
    const symbol = model.classes.findDeclared(annotation.type);
    return symbol === null || retentionOf(symbol) === 0 ? [] : annotationNode(annotation, model);
  });
}
