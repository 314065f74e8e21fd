/** What one permutation is linked from. It is plain data: to look something up here runs no other stage. */
import type { Expression, IrClass, Literal, MethodReference, Position } from "./nodes.ts";

export interface ProgramInput {
  /** Null if it has errors, which are reported. Undefined until the driver has supplied it. */
  classNamed(name: string): IrClass | null | undefined;
  /** The class, with a constructor `<init>()`, that stands for a `GWT.create`. Null and undefined as for a class. */
  answerTo(requested: string): string | null | undefined;
  /** A static method: `(java.lang.String[])` of a `main` program, or without parameters for a module. */
  readonly entry: MethodReference;
  readonly settings: Settings;
}

/** A `GWT.create`. */
export interface Request {
  readonly requested: string;
  readonly position: Position;
}

const PROPERTY = "property ";

/** What is requested for `System.getProperty`. The answer is the value in JSON, which is `null` if there is none. */
export function propertyRequest(name: string): string {
  return PROPERTY + name;
}

export function requestedProperty(requested: string): string | null {
  return requested.startsWith(PROPERTY) ? requested.slice(PROPERTY.length) : null;
}

/** An answer that is picked as the script runs. */
export interface Choice {
  /** The name of a JavaScript constant, whose value is an index of `answers`. */
  readonly selector: string;
  readonly answers: readonly string[];
}

export function choiceAnswer(choice: Choice): string {
  return `?${JSON.stringify(choice)}`;
}

/** Any other answer is a choice of one. */
export function choiceIn(answer: string): Choice {
  return answer.startsWith("?") ? JSON.parse(answer.slice(1)) : { selector: "", answers: [answer] };
}

/** What the start of a program does about an exception that nothing catches. */
export type Uncaught = "rethrow" | "raise" | "printAndRaise" | "print" | "printWithoutFrames";

export interface Settings {
  readonly moduleName: string;
  readonly assertions: boolean;
  readonly checks: "full" | "none";
  readonly isScript: boolean;
  /** Whose behaviour the output has where GWT's differs from the JVM's. */
  readonly semantics: "jvm" | "gwt";
  readonly uncaught: Uncaught;
  /** A failed check has the JVM's message, even if the program does not look at it. */
  readonly describesFailures: boolean;
  /** For an interface, the subclasses of `JavaScriptObject` through which any JavaScript object has it. */
  readonly overlays?: Readonly<Record<string, readonly string[]>>;
  /** The code behind `GWT.runAsync` goes into files of its own. */
  readonly splitsCode?: boolean;
}

/** The value of an expression that the settings decide, without running any of it. */
export function decidedValue(node: Expression, settings: Settings): Literal["value"] | undefined {
  switch (node.kind) {
    case "literal":
      return node.value;
    case "intrinsic":
      if (node.name === "assertionsEnabled") return settings.assertions;
      if (node.name === "checksEnabled") return settings.checks === "full";
      if (node.name === "isScript") return settings.isScript;
      if (node.name === "gwtSemantics") return settings.semantics === "gwt";
      return node.name === "moduleName" ? settings.moduleName : undefined;
    case "unary": {
      const operand = node.operator === "!" ? decidedValue(node.operand, settings) : undefined;
      return operand === undefined ? undefined : !operand;
    }
    case "binary": {
      if (node.operator !== "&&" && node.operator !== "||") return undefined;
      // A chain leans left, and may be thousands long.
      const left = node.left.kind === "binary" ? undefined : decidedValue(node.left, settings);
      return left === (node.operator === "&&") ? decidedValue(node.right, settings) : left;
    }
    default:
      return undefined;
  }
}

export function overlaysOf(type: string, { overlays }: Settings): readonly string[] {
  return (overlays !== undefined && Object.hasOwn(overlays, type) && overlays[type]) || [];
}
