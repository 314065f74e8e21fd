import { ArithmeticException } from "../../java/lang/ArithmeticException.ts";
import { ArrayIndexOutOfBoundsException } from "../../java/lang/ArrayIndexOutOfBoundsException.ts";
import { ArrayStoreException } from "../../java/lang/ArrayStoreException.ts";
import { ClassCastException } from "../../java/lang/ClassCastException.ts";
import { Error } from "../../java/lang/Error.ts";
import { ExceptionInInitializerError } from "../../java/lang/ExceptionInInitializerError.ts";
import { NegativeArraySizeException } from "../../java/lang/NegativeArraySizeException.ts";
import { NoClassDefFoundError } from "../../java/lang/NoClassDefFoundError.ts";
import { NullPointerException } from "../../java/lang/NullPointerException.ts";
import { OutOfMemoryError } from "../../java/lang/OutOfMemoryError.ts";
import { StackOverflowError } from "../../java/lang/StackOverflowError.ts";
import { System } from "../../java/lang/System.ts";
import { Throwable } from "../../java/lang/Throwable.ts";
import { JsArray } from "../js/JsArray.ts";
import { EngineError } from "./EngineError.ts";
import { Type } from "./Type.ts";

/** What the output calls when a check fails or nothing catches. `src/analysis/support.ts` names these methods. */
export class Failures {
  static badIndex(index: int, length: int): void {
    throw new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
  }

  /** This and `badCast` do not name the classes, which would cost the name of every class. */
  static badStore(): void {
    throw new ArrayStoreException("wrong class");
  }

  static badCast(): void {
    throw new ClassCastException("wrong class");
  }

  static badStoreOf(value: unknown): void {
    throw new ArrayStoreException(Type.of(value).name());
  }

  static badCastOf(value: unknown, to: string): void {
    const from = Type.of(value).name();
    const fromModule = moduleOf(from);
    const toModule = moduleOf(to);
    const places =
      fromModule === toModule
        ? `${from} and ${to} are in ${toModule}`
        : `${from} is in ${fromModule}; ${to} is in ${toModule}`;
    throw new ClassCastException(`class ${from} cannot be cast to class ${to} (${places})`);
  }

  static negativeSize(size: int): void {
    throw new NegativeArraySizeException(`${size}`);
  }

  static zeroDivisor(): void {
    throw new ArithmeticException("/ by zero");
  }

  /** @throws Throwable */
  static initializerFailed(thrown: Throwable): void {
    if (thrown instanceof Error) throw thrown;
    throw construct<ExceptionInInitializerError>().new$wrapping(thrown);
  }

  static notInitialized(className: string, first: Throwable): void {
    const error = new NoClassDefFoundError(`Could not initialize class ${className}`);
    throw error._causedBy(new ExceptionInInitializerError(`Exception ${first.toString()} [in thread "main"]`));
  }

  /** The Java exception for an error that the engine threw. */
  static fromEngine(error: EngineError): Throwable {
    const text = error.describe();
    let converted: Throwable;
    // TypeError; "call stack" or "too much recursion"; RangeError or InternalError. The first two tests are no regular
    // expressions: the stack may be nearly full, and V8 ends the process if it runs out while it compiles one.
    if (pure<boolean>`${text}[0] == "T"`) converted = new NullPointerException("null was used");
    else if (pure<boolean>`${text}.includes("l stack") || ${text}.includes("recurs")`)
      converted = new StackOverflowError();
    else if (pure<boolean>`/^(Ran|Int)/.test(${text})`) converted = new OutOfMemoryError(text);
    else converted = new Error(text);
    converted._origin = error;
    return converted;
  }

  /** Gives the wrapper of what JSNI threw the stack of that place, not of the one where Java caught it. */
  static withStackOf(wrapper: Throwable, error: EngineError): Throwable {
    if (reads<boolean>`${error} instanceof Error`) wrapper._origin = error;
    return wrapper;
  }

  static uncaught(thrown: Throwable): void {
    System.err.print(`Exception in thread "main" `);
    thrown.printStackTrace(System.err);
    exitWithFailure();
  }

  /** Throws a JavaScript error that names the exception and its causes, which a page could not read by itself. */
  static raise(thrown: Throwable): void {
    const text = outline("", thrown, "", JsArray.create<Throwable>());
    writes`((error) => { throw error; })(new Error(${text}.trim()))`;
  }

  static printAndRaise(thrown: Throwable): void {
    thrown.printStackTrace(System.err);
    Failures.raise(thrown);
  }

  /** Prints no frames, so that a program need not capture stacks for this alone. */
  static uncaughtWithoutFrames(thrown: Throwable): void {
    System.err.print(outline(`Exception in thread "main" `, thrown, "", JsArray.create<Throwable>()));
    exitWithFailure();
  }
}

/** Where the JVM has the class. An array is where its elements are. */
function moduleOf(className: string): string {
  if (pure<boolean>`/^(\[+L)?java\.util\.logging\./.test(${className})`)
    return "module java.logging of loader 'bootstrap'";
  return pure<boolean>`/^(\[+L)?(java|gwtc)\.|\[.$/.test(${className})`
    ? "module java.base of loader 'bootstrap'"
    : "unnamed module of loader 'app'";
}

function exitWithFailure(): void {
  writes`(globalThis.process ?? {}).exitCode = 1`;
}

function outline(caption: string, thrown: Throwable, indent: string, seen: JsArray<Throwable>): string {
  let text = `${indent}${caption}${thrown.toString()}\n`;
  const suppressed = thrown._suppressed;
  for (let i = 0; suppressed !== null && i < suppressed.length(); i++) {
    text += related(thrown, "Suppressed: ", suppressed.get(i), `${indent}\t`, seen);
  }
  const cause = thrown.getCause();
  return cause === null ? text : text + related(thrown, "Caused by: ", cause, indent, seen);
}

/** Only this looks for cycles, so a program whose exceptions have no causes is spared that. */
function related(
  outer: Throwable,
  caption: string,
  thrown: Throwable,
  indent: string,
  seen: JsArray<Throwable>,
): string {
  seen.push(outer);
  if (reads<boolean>`${seen}.includes(${thrown})`)
    return `${indent}${caption}[CIRCULAR REFERENCE: ${thrown.toString()}]\n`;
  const text = outline(caption, thrown, indent, seen);
  seen.push(thrown);
  return text;
}
