/** Makes the class with which a program starts. Its one method calls `main`, or a module's entry points in order. */
import { THROWABLE } from "../analysis/support.ts";
import { errorAt, type Report } from "../diagnostics/diagnostic.ts";
import { classLiteral } from "../frontend/lower/runtime-members.ts";
import { methodReference } from "../frontend/lower/selectors.ts";
import { Flag, hasFlag } from "../frontend/syntax/flags.ts";
import type { ClassSymbol, MethodSymbol } from "../frontend/types/symbols.ts";
import { erasedName, VOID } from "../frontend/types/types.ts";
import { classOfStatics, evaluate, getLocal, initializeClass, staticCall } from "../ir/build.ts";
import type { Expression, IrClass, IrType, Local, MethodReference, Statement } from "../ir/nodes.ts";
import { OBJECT, STRING } from "../ir/types.ts";
import type { Place } from "../modules/xml.ts";

const MODULE_ENTRY: MethodReference = { owner: "gwtc.Entry", selector: "start()" };
const MAIN_ENTRY: MethodReference = { owner: "gwtc.Entry", selector: `start(${STRING}[])` };

export interface EntryPoint extends Place {
  readonly symbol: ClassSymbol;
  readonly method: MethodSymbol;
}

function findMethod(symbol: ClassSymbol, name: string, parameters: string): MethodSymbol | undefined {
  return symbol.ancestors
    .flatMap((ancestor) => ancestor.methods.get(name) ?? [])
    .find((method) => method.parameters.map(erasedName).join() === parameters && method.returnType === VOID);
}

/** Null after a reported error. The class that is named is initialized even if it only inherits `main` (JLS 12.1.4). */
export function mainEntry(symbol: ClassSymbol, report: Report): IrClass | null {
  const method = [findMethod(symbol, "main", `${STRING}[]`), findMethod(symbol, "main", "")].find(
    (found) => found !== undefined && !hasFlag(found, Flag.private),
  );
  if (method === undefined) {
    report(errorAt(null, 0, `the class ${symbol.name} has no method void main(String[]) or void main()`));
    return null;
  }
  const parameter = { name: "args", type: `${STRING}[]` };
  const args = method.parameters.map(() => getLocal(parameter));
  const start = (call: Expression) =>
    entryClass(MAIN_ENTRY, [parameter], [evaluate(initializeClass(symbol.name)), evaluate(call)]);
  if (hasFlag(method, Flag.static)) return start(staticCall(methodReference(method), "void", args));
  const maker = symbol.methods
    .get("<init>")
    ?.find((each) => each.parameters.length === 0 && !hasFlag(each, Flag.private));
  if (maker === undefined || symbol.isInner || hasFlag(symbol, Flag.abstract)) {
    const hint = "make main static, or give the class a constructor that takes nothing and is not private";
    report(errorAt(null, 0, `the main method of ${symbol.name} is not static, and no instance can be made`, hint));
    return null;
  }
  const receiver: Expression = { kind: "new", type: symbol.name, method: methodReference(maker), args: [] };
  const reference = methodReference(method);
  return start({
    kind: "call",
    type: "void",
    dispatch: "virtual",
    method: reference,
    receiver,
    args,
    nullCheck: false,
  });
}

/** Null after a reported error. */
export function entryPointOf(
  place: Place,
  symbol: ClassSymbol,
  report: Report,
  isReplaceable: boolean,
): EntryPoint | null {
  // A rule may answer with any `EntryPoint`, as it does for GWT 2's `UserAgentAsserter`.
  const declaring = symbol.ancestors.find(
    ({ name }) => isReplaceable && name === "com.google.gwt.core.client.EntryPoint",
  );
  const method = findMethod(declaring ?? symbol, "onModuleLoad", "");
  if (method !== undefined) return { ...place, symbol, method };
  const message = `the entry point ${symbol.name} has no method void onModuleLoad()`;
  report(errorAt(place.file, place.offset, message, "implement com.google.gwt.core.client.EntryPoint"));
  return null;
}

/** The requests have no position: that of a module's file is a path of this machine. */
export function moduleEntry(entryPoints: readonly EntryPoint[], hasGwtUser: boolean): IrClass {
  const body = entryPoints.map(({ symbol, method }): Statement => {
    const reference = methodReference(method);
    if (hasFlag(method, Flag.static)) return evaluate(staticCall(reference, "void", []));
    const position = { file: "", line: 1, column: 1 };
    const created: Expression = { kind: "create", type: OBJECT, requested: symbol.name, position };
    return evaluate({
      kind: "call",
      type: "void",
      dispatch: hasFlag(method, Flag.private) ? "direct" : "virtual",
      method: reference,
      receiver: { kind: "cast", type: method.owner.name, operand: created, checked: true },
      args: [],
      nullCheck: false,
    });
  });
  return entryClass(MODULE_ENTRY, [], hasGwtUser ? asEntry(body) : body);
}

/** Like any call from the browser, it has the `Scheduler`'s commands around it. What it throws reaches the page as from GWT. */
function asEntry(body: readonly Statement[]): Statement[] {
  const call = (selector: string, ...args: Expression[]) =>
    evaluate(staticCall({ owner: "com.google.gwt.core.client.impl.Impl", selector }, "void", args));
  const local = { name: "thrown", type: THROWABLE };
  return [
    {
      kind: "try",
      body: [call("enter()"), { kind: "try", body, catches: [], finalizer: [call("leave()")] }],
      catches: [{ types: [THROWABLE], local, body: [call(`failToStart(${THROWABLE})`, getLocal(local))] }],
      finalizer: [],
      passesScriptErrors: true,
      isLastResort: true,
    },
  ];
}

/**
 * Hands a new instance of a generator to the Java code that lets JavaScript call it. Before that, it makes `types`
 * known to `Class.forName`, and offers an instance of each of the classes that stand for `annotations`.
 */
export function generatorEntry(symbol: ClassSymbol, types: readonly IrType[], annotations: readonly string[]): IrClass {
  const api = "com.google.gwt.core.ext";
  const call = (owner: string, selector: string, argument: Expression): Statement =>
    evaluate(staticCall({ owner, selector }, "void", [argument]));
  const offer = (name: string, owner: string, selector: string): Statement[] => [
    evaluate(initializeClass(name)),
    call(owner, selector, { kind: "new", type: name, method: { owner: name, selector: "<init>()" }, args: [] }),
  ];
  const instance = `${api}.impl.AnnotationInstance`;
  return entryClass(
    MODULE_ENTRY,
    [],
    [
      ...types.map((of) => call("java.lang.Class", "offer(java.lang.Class)", classLiteral(of))),
      ...annotations.flatMap((name) => offer(name, instance, `offer$(${instance})`)),
      ...offer(symbol.name, `${api}.impl.Host`, `offer(${api}.Generator)`),
    ],
  );
}

/** Calls one static method that takes nothing. */
export function callingEntry(method: MethodReference): IrClass {
  return entryClass(MODULE_ENTRY, [], [evaluate(staticCall(method, "void", []))]);
}

function entryClass(
  { owner, selector }: MethodReference,
  parameters: readonly Local[],
  body: readonly Statement[],
): IrClass {
  const position = { file: "", line: 1, column: 1 };
  return classOfStatics(
    owner,
    "library",
    [{ selector, kind: "static", parameters, returnType: "void", body, position }],
    position,
  );
}

/** The entry, after calls of static methods that take nothing. */
export function startingWith(first: readonly MethodReference[], entry: IrClass): IrClass {
  if (first.length === 0) return entry;
  const calls = first.map((method) => evaluate(staticCall(method, "void", [])));
  return {
    ...entry,
    methods: entry.methods.map((method) => ({ ...method, body: [...calls, ...(method.body ?? [])] })),
  };
}
