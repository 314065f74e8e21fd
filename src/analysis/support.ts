/** The Java classes and methods that the output relies on without the program naming them. */
import type { MethodReference, Try } from "../ir/nodes.ts";

export const THROWABLE = "java.lang.Throwable";
export const DOUBLE = "java.lang.Double";
export const BOOLEAN = "java.lang.Boolean";
export const JAVASCRIPT_OBJECT = "com.google.gwt.core.client.JavaScriptObject";
const JAVASCRIPT_EXCEPTION = "com.google.gwt.core.client.JavaScriptException";
export const SCRIPT_CLASSES = [JAVASCRIPT_OBJECT, JAVASCRIPT_EXCEPTION];
/** Its bodies are written for each program, by `src/closed-world`. */
export const LINKED = "gwtc.reflect.Linked";

const FAILURES = "gwtc.runtime.Failures";

export const SUPPORT = {
  badIndex: { owner: FAILURES, selector: "badIndex(int,int)" },
  badStore: { owner: FAILURES, selector: "badStore()" },
  badCast: { owner: FAILURES, selector: "badCast()" },
  badStoreOf: { owner: FAILURES, selector: "badStoreOf(java.lang.Object)" },
  badCastOf: { owner: FAILURES, selector: "badCastOf(java.lang.Object,java.lang.String)" },
  negativeSize: { owner: FAILURES, selector: "negativeSize(int)" },
  zeroDivisor: { owner: FAILURES, selector: "zeroDivisor()" },
  initializerFailed: { owner: FAILURES, selector: "initializerFailed(java.lang.Throwable)" },
  notInitialized: { owner: FAILURES, selector: "notInitialized(java.lang.String,java.lang.Throwable)" },
  fromEngine: { owner: FAILURES, selector: "fromEngine(gwtc.runtime.EngineError)" },
  withStackOf: { owner: FAILURES, selector: "withStackOf(java.lang.Throwable,gwtc.runtime.EngineError)" },
  raise: { owner: FAILURES, selector: "raise(java.lang.Throwable)" },
  printAndRaise: { owner: FAILURES, selector: "printAndRaise(java.lang.Throwable)" },
  uncaught: { owner: FAILURES, selector: "uncaught(java.lang.Throwable)" },
  uncaughtWithoutFrames: { owner: FAILURES, selector: "uncaughtWithoutFrames(java.lang.Throwable)" },
  requireNonNull: { owner: "java.util.Objects", selector: "requireNonNull(java.lang.Object)" },
  fromJsni: { owner: JAVASCRIPT_EXCEPTION, selector: "wrap(java.lang.Object)" },
} as const satisfies Record<string, MethodReference>;

/** The classes of what `fromEngine` and `fromJsni` make, and their superclasses. */
const CONVERTED: ReadonlySet<string> = new Set([
  THROWABLE,
  "java.lang.Exception",
  "java.lang.RuntimeException",
  "java.lang.NullPointerException",
  "java.lang.Error",
  "java.lang.VirtualMachineError",
  "java.lang.StackOverflowError",
  "java.lang.OutOfMemoryError",
  JAVASCRIPT_EXCEPTION,
]);

/** Whether a catch could match something that JavaScript throws, which must then become a `Throwable`. */
export function catchesScriptErrors({ catches, passesScriptErrors }: Try): boolean {
  return !passesScriptErrors && catches.some(({ types }) => types.some((type) => CONVERTED.has(type)));
}
