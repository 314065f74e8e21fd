/**
 * Shows a Java class to JavaScript. That is the job of a second class: its initializer puts the named members on the
 * prototype, its `access` methods are what JavaScript calls, and its `export` methods fill the page's namespaces.
 */

import {
  assign,
  classOfStatics,
  evaluate,
  getLocal,
  sequence,
  staticCall,
  stringLiteral,
  zeroOf,
} from "../../ir/build.ts";
import type * as ir from "../../ir/nodes.ts";
import { componentOf, isPrimitive, OBJECT } from "../../ir/types.ts";
import { scriptParameters } from "../jsni/resolve-reference.ts";
import type { MethodContext } from "../lower/context.ts";
import { constantLiteral } from "../lower/conversions.ts";
import { callStaticMethod } from "../lower/invocations.ts";
import { callDirect, initializing, intrinsic, returning } from "../lower/ir-builders.ts";
import { classLiteral } from "../lower/runtime-members.ts";
import { fieldReference, methodReference } from "../lower/selectors.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { ClassSymbol, MethodSymbol } from "../types/symbols.ts";
import { type Export, scriptSideOf } from "./exports.ts";
import { meaningOf, type ScriptMember } from "./meanings.ts";
import { codeOf, type Path, pathOfMember, pathOfType } from "./paths.ts";
import { fromScript, operandNames, scriptExpression, toScript } from "./script-code.ts";
import { isScriptField } from "./uses.ts";

/** A constructor that runs nothing. */
export const ALLOCATION = "<allocation>()";

/**
 * Instances are told by `instanceof` with the constructor of `Object`, so that must now know this prototype too. Of the
 * methods of `Object`, it gets those that its new parent lacks.
 */
const ADOPT = (own = "", parent = "", root = "") => `((own, root, test) => {
  Object.setPrototypeOf(own, ${parent}?.prototype ?? Object.prototype);
  for (const key of Object.keys(root.prototype)) key in own || (own[key] = root.prototype[key]);
  const value = (it) => test.call(root, it) || own.isPrototypeOf(it);
  Object.defineProperty(root, Symbol.hasInstance, { value, configurable: true });
})(${own}.prototype, ${root}, ${root}[Symbol.hasInstance])`;

/** What is there already, such as a namespace that a nested class has made, goes into a new constructor. */
const PROVIDE = (path = "", descriptor = "") => `((names, last, descriptor) => {
  const holder = names.reduce((outer, name) => outer[name] || (outer[name] = {}), $wnd);
  if (typeof descriptor.value == "function" && typeof holder[last] == "object") Object.assign(descriptor.value, holder[last]);
  Object.defineProperty(holder, last, { configurable: true, enumerable: true, ...descriptor });
})(${path}.split(".").slice(0, -1), ${path}.split(".").pop(), ${descriptor})`;

export class ScriptSide {
  readonly name: string;
  readonly #methods: ir.IrMethod[] = [];
  readonly #setup: ir.Statement[] = [];
  readonly #properties = new Map<string, { get?: ir.Expression; set?: ir.Expression; value?: ir.Expression }>();
  #hasConstructor = false;

  constructor(
    private readonly context: MethodContext,
    private readonly className: string,
    private readonly position: ir.Position,
  ) {
    this.name = scriptSideOf(className);
  }

  /** Makes the class a subclass of JavaScript's. If the page lacks that, it is `super(...)` that fails. */
  extend(path: Path): void {
    const parent = codeOf(path).replaceAll(".", "?.");
    const operands = [constructorOf(this.className), constructorOf(OBJECT)];
    this.#setup.push(evaluate(this.#script(operands, (own, root) => ADOPT(own, parent, root))));
  }

  /** `target` is what runs, and `method` has its signature. */
  addMethod({ kind, name }: ScriptMember, method: MethodSymbol, target = methodReference(method)): void {
    const slot = kind === "getter" ? "get" : kind === "setter" ? "set" : "value";
    const [parameters, call] = this.#access(method, target);
    const value = this.#script([], () => `function(${parameters}){return ${call.code("this")}}`, call.reference);
    this.#properties.set(name, { ...this.#properties.get(name), [slot]: value });
  }

  /** An instance has the property once it is assigned. */
  addFields({ fields }: ClassSymbol): void {
    for (const field of [...fields.values()].filter(isScriptField)) {
      const constant = field.constant();
      const value =
        constant === undefined ? zeroOf(this.context.types.name(field.type)) : constantLiteral(constant, field.type);
      this.#properties.set(meaningOf(field)?.name ?? field.name, { value: toScript(value) });
    }
  }

  /** A JavaScript function that calls `target` on `instance`. With `becomesInstance`, it takes that one's place. */
  asFunction(
    instance: ir.Expression,
    method: MethodSymbol,
    target: ir.MethodReference,
    becomesInstance: boolean,
  ): ir.Expression {
    const [parameters, call] = this.#access(method, target);
    const write = (it = "") =>
      becomesInstance
        ? `(self => Object.defineProperties(Object.setPrototypeOf(self = (${parameters}) => ${call.code("self")}, Object.getPrototypeOf(${it})), Object.getOwnPropertyDescriptors(${it})))()`
        : `function(${parameters}){return ${call.code(it)}}`;
    return fromScript(this.#script([instance], write, call.reference), becomesInstance ? this.className : OBJECT);
  }

  /** JavaScript's subclasses call it on an object of their own, which then takes the fields of a new one. */
  addConstructor(method: MethodSymbol): void {
    const { className, position } = this;
    const self = { name: "self", type: className };
    const [parameters, call] = this.#accessor(method, true, ([given, ...args]) => {
      const blank: ir.Expression = {
        kind: "new",
        type: className,
        method: { owner: className, selector: ALLOCATION },
        args: [],
        position,
      };
      const filled = this.#script([given ?? blank, blank], (to, from) => `Object.assign(${to},${from})`);
      const steps = [initializing(className), assign(self, fromScript(filled, className))];
      return sequence(steps, callDirect(getLocal(self), methodReference(method), "void", args));
    });
    const write = (own = "", type = "") => `((made) => {
      Object.defineProperty(made.prototype = ${own}.prototype, "constructor", { value: made, writable: true, configurable: true });
      ${type}.jsConstructor = made;
    })(function(${parameters}){${call.code("this")}})`;
    this.#setup.push(
      evaluate(this.#script([constructorOf(className), classLiteral(className)], write, call.reference)),
    );
    this.#hasConstructor = true;
  }

  addExport({ member, meaning, selector }: Export): void {
    const { context, position } = this;
    const { classes } = context.unit.input;
    const provide = (path: Path, operands: ir.Expression[], describe: (...names: string[]) => string) => {
      const dotted = stringLiteral(path.filter((part, index) => index > 0 || part !== "$wnd").join("."));
      const descriptor = this.#script(operands, describe);
      const body = [initializing(this.name), evaluate(this.#script([dotted, descriptor], PROVIDE))];
      this.#methods.push({ selector, kind: "static", parameters: [], returnType: "void", body, position });
    };
    const path =
      meaning.kind === "constructor" ? pathOfType(member.owner, classes) : pathOfMember(member, meaning, classes);
    if (meaning.kind === "constructor" && this.#hasConstructor) {
      provide(path, [classLiteral(this.className)], (type) => `{ value: ${type}.jsConstructor, writable: true }`);
    } else if (member.kind === "field") {
      // As in GWT, the page gets the value that the field has at the start.
      const read: ir.Expression = {
        kind: "getStatic",
        type: context.types.name(member.type),
        field: fieldReference(member),
      };
      provide(
        path,
        [toScript(sequence([initializing(member.owner.name)], read))],
        (it) => `{ value: ${it}, writable: true }`,
      );
    } else {
      const [parameters, call] = this.#accessor(member, false, (args) =>
        callStaticMethod(context, member, args, position),
      );
      const value = this.#script([], () => `function(${parameters}){return ${call.code(null)}}`, call.reference);
      const slot = meaning.kind === "getter" ? "get" : meaning.kind === "setter" ? "set" : "writable: true, value";
      provide(path, [value], (it) => `{ ${slot}: ${it} }`);
    }
  }

  /** Adds the class to the unit, if it has anything. Gives what the Java class must run before it has an instance. */
  finish(): ir.Statement[] {
    const { position, name } = this;
    const { unit } = this.context;
    const body = [...this.#setup, ...[...this.#properties].map((entry) => this.#define(...entry))];
    if (body.length > 0)
      this.#methods.push({
        selector: "<clinit>()",
        kind: "initializer",
        parameters: [],
        returnType: "void",
        body,
        position,
      });
    if (this.#methods.length > 0)
      unit.accessorClasses.set(name, classOfStatics(name, unit.input.origin, this.#methods, position));
    return body.length > 0 ? [initializing(name)] : [];
  }

  /** A getter that is overridden alone keeps the setter that it inherits. */
  #define(name: string, parts: Readonly<Record<string, ir.Expression>>): ir.Statement {
    const slots = Object.keys(parts);
    const write = (own = "", ...values: string[]) => {
      const key = JSON.stringify(name);
      // A field of this name is there to reach the object's prototype.
      if (name === "__proto__" && slots.includes("value")) return own;
      if (slots.includes("value") && slots.length === 1)
        return `Object.defineProperty(${own}.prototype, ${key}, { value: ${values[0]}, writable: true, configurable: true, enumerable: true })`;
      const accessor = (slot: string, lookup: string) =>
        `${slot}: ${values[slots.indexOf(slot)] ?? `${own}.prototype.${lookup}(${key})`}`;
      return `Object.defineProperty(${own}.prototype, ${key}, { ${accessor("get", "__lookupGetter__")}, ${accessor("set", "__lookupSetter__")}, configurable: true })`;
    };
    return evaluate(this.#script([constructorOf(this.className), ...Object.values(parts)], write));
  }

  #access(method: MethodSymbol, target: ir.MethodReference): Access {
    const type = this.context.types.name(method.returnType);
    return this.#accessor(method, true, ([self = zeroOf(OBJECT), ...args]) =>
      callDirect(fromScript(self, this.className), target, type, args),
    );
  }

  /** `run` is given the receiver as JavaScript has it, if there is one, and then the arguments as Java has them. */
  #accessor(method: MethodSymbol, hasReceiver: boolean, run: (args: ir.Expression[]) => ir.Expression): Access {
    const types = scriptParameters(method).map((type) => this.context.types.name(type));
    const names = operandNames(types.length).map((name) => `p${name}`);
    const locals = [...(hasReceiver ? ["self"] : []), ...names].map((name) => ({ name, type: OBJECT }));
    const isRest = (index: number) => hasFlag(method, Flag.varargs) && index === types.length - 1;
    const args = locals.map((local, place) => {
      const index = place - Number(hasReceiver);
      const type = types[index];
      if (type === undefined) return getLocal(local);
      return fromScript(isRest(index) ? asJavaArray(getLocal(local), type) : getLocal(local), type);
    });
    const reference = this.#declare(locals, run(args));
    const code = (self: string | null) => `$java$0(${[...(self === null ? [] : [self]), ...names].join(",")})`;
    return [names.map((name, index) => (isRest(index) ? `...${name}` : name)).join(","), { code, reference }];
  }

  #declare(parameters: readonly ir.Local[], value: ir.Expression): ir.MethodReference {
    const selector = `access${this.#methods.length}(${parameters.map(({ type }) => type).join(",")})`;
    const returnType = value.type === "void" ? "void" : OBJECT;
    const body = returning(returnType === "void" ? value : toScript(value), returnType);
    this.#methods.push({ selector, kind: "static", parameters, returnType, body, position: this.position });
    return { owner: this.name, selector };
  }

  /** Declares a method without parameters that gives the value. */
  provide(selector: string, value: ir.Expression): ir.Expression {
    const body = returning(value, value.type);
    this.#methods.push({
      selector,
      kind: "static",
      parameters: [],
      returnType: value.type,
      body,
      position: this.position,
    });
    return staticCall({ owner: this.name, selector }, value.type, []);
  }

  #script(
    operands: ir.Expressions,
    write: (...names: string[]) => string,
    reference?: ir.MethodReference,
  ): ir.Expression {
    return scriptExpression(operands, write, this.position, reference && [reference]);
  }
}

/** The parameters of a JavaScript function, and the call of Java that passes them on. */
type Access = [string, { readonly code: (self: string | null) => string; readonly reference: ir.MethodReference }];

function constructorOf(className: string): ir.Expression {
  return intrinsic("constructorOf", OBJECT, [stringLiteral(className)]);
}

function asJavaArray(items: ir.Expression, type: ir.IrType): ir.Expression {
  const model = (): ir.Expression => ({ kind: "arrayLiteral", type, elements: [] });
  const copy: ir.Expression = {
    kind: "script",
    type: OBJECT,
    effect: "reads",
    code: "$1.constructor.from($0)",
    args: [items, model()],
  };
  return intrinsic("stampArray", type, [isPrimitive(componentOf(type)) ? copy : items, model()]);
}
