/**
 * What is thrown is the Java exception itself, so it keeps its identity through JavaScript. The engine's own errors
 * travel as they are, and become Java exceptions where a catch could match them.
 */
import type * as es from "estree";
import { type Field, lineageOf, type ProgramClass } from "../analysis/members.ts";
import { SUPPORT, THROWABLE } from "../analysis/support.ts";
import { call, identifier, type Js, member, statement, THIS } from "./estree.ts";
import type { Output } from "./output.ts";
import { testInstance } from "./type-tests.ts";

export function toThrowable(out: Output, thrown: Js): Js {
  const build = () => {
    const e = identifier("e");
    const isJava = testInstance(out, THROWABLE, e);
    const fromJsni = () =>
      keepingStack(out, out.callSupport(SUPPORT.withStackOf, out.callSupport(SUPPORT.fromJsni, e), e), e);
    if (out.program.settings.semantics === "gwt") return out.js`e => ${isJava} ? e : ${fromJsni()}`;
    const fromEngine = convertEngineError(out, e);
    if (!out.reach.features.hasJsni) return out.js`e => ${isJava} ? e : ${fromEngine}`;
    // No regular expression: V8 ends the process if the stack runs out while it compiles one.
    const overflows = out.js`${e} instanceof Error && ["RangeError: Maximum call", "InternalError: too much "].includes(("" + ${e}).slice(0, 24))`;
    const isEngine = out.traits.guardsJsni ? out.js`${overflows} || ${isFailedCheck(out, e)}` : overflows;
    return out.js`e => ${isJava} ? e : ${isEngine} ? ${fromEngine} : ${fromJsni()}`;
  };
  return call(out.helper("toThrowable", build), thrown);
}

function convertEngineError(out: Output, error: Js): Js {
  return keepingStack(out, out.callSupport(SUPPORT.fromEngine, error), error);
}

/** The field with the `Error` of each exception, which only a program that reads stack traces has. */
function originField(out: Output): Field | null {
  const field = out.program.classOf(THROWABLE).fields.get("_origin");
  return field !== undefined && out.isUsed(field) ? field : null;
}

/** Without that field, `$e` holds the `Error` behind `stack`. */
function capturesForPage(out: Output): boolean {
  return out.traits.throwsErrors && originField(out) === null;
}

/** An exception that stands for what JavaScript threw shows the stack of that place. */
function keepingStack(out: Output, exception: Js, thrown: Js): Js {
  if (!capturesForPage(out)) return exception;
  return call(
    out.helper("keepingStack", () => out.js`(x, e) => (e instanceof Error && (x.$e = e), x)`),
    exception,
    thrown,
  );
}

/**
 * What the allocation of a class does for `stack`. To capture one takes ten times as long as to throw, so only the first
 * 64 exceptions in each 64 ms do.
 */
export function captureStack(out: Output, type: ProgramClass): es.Statement[] {
  if (lineageOf(type)[1]?.name !== THROWABLE || !out.reach.instances.all.has(type) || !capturesForPage(out)) return [];
  const build = () =>
    out.js`((period, count) => () => (period != (period = Date.now() >> 6) ? count = 0 : ++count) < 64)()`;
  return [statement(out.js`${THIS}.$e = ${out.helper("mayCapture", build)}() && new Error()`)];
}

/**
 * As from GWT, a page gets an `Error` whose message is the exception's text, and its scripts may change that and the stack.
 * Only the prototype is an error's, since to make a real one always captures a stack.
 */
export function errorProperties(out: Output): es.Property[] {
  if (!out.traits.throwsErrors) return [];
  const field = originField(out);
  const origin = field === null ? out.js`${THIS}.$e` : member(THIS, out.instanceField(field));
  const accessors = out.js`{
    __proto__: Error.prototype,
    get message() { return this.toString(); },
    set message(value) { Object.defineProperty(this, "message", { value, writable: true }); },
    get stack() { const e = ${origin}; return this + "\n" + (e?.stack ?? "").replace(e + "\n", ""); },
    set stack(value) { Object.defineProperty(this, "stack", { value, writable: true }); }
  }`;
  return (accessors as es.ObjectExpression).properties as es.Property[];
}

function jsniErrors(out: Output): Js {
  return out.helper("jsniErrors", () => out.js`new WeakSet()`);
}

function isFailedCheck(out: Output, error: Js): Js {
  const build = () => out.js`e => (e instanceof TypeError || e instanceof RangeError) && !${jsniErrors(out)}.has(e)`;
  return call(out.helper("isFailedCheck", build), error);
}

/** What to throw on from JSNI: the same, but no longer to be taken for a failed check of Java's. */
export function leavingJsni(out: Output, thrown: Js): Js {
  return call(
    out.helper("leavingJsni", () => out.js`e => (e instanceof Error && ${jsniErrors(out)}.add(e), e)`),
    thrown,
  );
}

/** What to throw on from Java into JSNI: a failed check becomes its exception, and the rest stays as it is. */
export function leavingJava(out: Output, thrown: Js): Js {
  const e = identifier("e");
  const build = () => out.js`e => ${isFailedCheck(out, e)} ? ${convertEngineError(out, e)} : e`;
  return call(out.helper("leavingJava", build), thrown);
}

/** A function that runs an initializer on its first call only. If that fails, later calls fail too (JLS 12.4.2). */
export function runningOnce(out: Output, body: Js, failingClass: Js | null): Js {
  if (failingClass === null) {
    const once = () => out.js`(f, done) => () => { done || (done = true, f()); }`;
    return call(out.helper("once", once), body);
  }
  const guarded = () => out.js`(f, name) => {
    let state = 1, first;
    const run = () => {
      if (first) ${out.callSupport(SUPPORT.notInitialized, identifier("name"), identifier("first"))};
      state = 0;
      try {
        f();
      } catch (e) {
        state = 1;
        first = ${toThrowable(out, identifier("e"))};
        ${out.callSupport(SUPPORT.initializerFailed, identifier("first"))};
      }
    };
    return () => { state && run(); };
  }`;
  return call(out.helper("initializer", guarded), body, failingClass);
}

/** For an error that goes to the host as it is. The engine's words for a failed null check lead nobody to Java. */
export function namedAsInJava(out: Output, thrown: Js): Js {
  if (!out.reach.features.checksNull) return thrown;
  return out.js`(/^Type.*null/.test(${thrown}) && (${thrown}.message = "java.lang.NullPointerException"), ${thrown})`;
}
