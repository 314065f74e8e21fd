/**
 * Finds the members that a program can use, and why. A virtual call reaches a method only for a class that has
 * instances. The result lists everything in the order in which it was found, which depends on the program alone.
 */
import type { Expression, ExpressionOf, IrType, Statement, TypeSet } from "../ir/nodes.ts";
import { walk } from "../ir/search.ts";
import { isReference, OBJECT } from "../ir/types.ts";
import { type Features, ImplicitUses, type UseListener } from "./implicit-uses.ts";
import { Instances, typeSetOf } from "./instances.ts";
import type { Field, Method, ProgramClass } from "./members.ts";
import { INITIALIZER, type Program } from "./program.ts";

export const TO_STRING = "toString()";

export interface Usage {
  /** The method that first used it. Null for the start. */
  readonly caller: Method | null;
  /** For a virtual call, the class whose instances led here. */
  readonly receiver: ProgramClass | null;
  /** What its body calls, creates and initializes, without virtual calls. */
  readonly callees: Method[];
  /** The number of calls that name it. */
  calls: number;
  /** How many of those are statements. */
  callsForEffect: number;
  /** The number of `new` expressions that name it. */
  creations: number;
  /** A virtual call runs it on one of our objects. */
  isDispatched: boolean;
  /** The output calls it by itself: from run-time support, from JSNI, or for a receiver that has no prototype of ours. */
  isPinned: boolean;
}

export interface Reach {
  readonly methods: ReadonlyMap<Method, Readonly<Usage>>;
  readonly instances: Instances;
  /** The method that first makes each class's instances. */
  readonly creators: ReadonlyMap<ProgramClass, Method | null>;
  /** For each class of our objects, the methods that virtual calls run on it. */
  readonly dispatched: ReadonlyMap<ProgramClass, ReadonlySet<Method>>;
  /** What virtual calls run, on any kind of value. */
  readonly virtualTargets: ReadonlySet<Method>;
  /** The subclasses of `JavaScriptObject` on which a virtual call runs a method that it does not have. */
  readonly overridingOverlays: ReadonlySet<ProgramClass>;
  /** With the number of reads. */
  readonly readFields: ReadonlyMap<Field, number>;
  /** How many of those are in a statement that only adds to the field itself. */
  readonly selfSteps: ReadonlyMap<Field, number>;
  /** With the method of each store. */
  readonly writtenFields: ReadonlyMap<Field, readonly Method[]>;
  /** The values whose class the program asks for. */
  readonly askedForClass: readonly TypeSet[];
  readonly features: Features;
  /** The JRE's JavaScript, and JSNI bodies, with the number of places where each stands. */
  readonly scripts: ReadonlyMap<string, number>;
  /** The number of expressions. */
  readonly size: number;
  /** Adds what the new body of a method uses, but does not follow that any further. */
  revisit(method: Method): void;
  /** Keeps the method's signature as it is. */
  pin(method: Method): void;
}

export function findReachable(program: Program): Reach {
  return new Reacher(program).run();
}

class Reacher implements Reach, UseListener {
  readonly methods = new Map<Method, Usage>();
  readonly instances: Instances;
  readonly creators = new Map<ProgramClass, Method | null>();
  readonly dispatched = new Map<ProgramClass, Set<Method>>();
  readonly virtualTargets = new Set<Method>();
  readonly overridingOverlays = new Set<ProgramClass>();
  readonly readFields = new Map<Field, number>();
  readonly selfSteps = new Map<Field, number>();
  readonly writtenFields = new Map<Field, Method[]>();
  readonly askedForClass: TypeSet[] = [];
  readonly features: ImplicitUses;
  readonly scripts = new Map<string, number>();
  size = 0;
  /** The virtual calls that are already waiting for instances: by selector, the receivers' types. */
  readonly #exactCalls = new Map<string, Set<IrType>>();
  readonly #subtypeCalls = new Map<string, Set<IrType>>();
  #current: Method | null = null;
  #callees: Method[] = [];

  constructor(private readonly program: Program) {
    this.instances = new Instances(program);
    this.features = new ImplicitUses(program, this);
  }

  run(): Reach {
    this.features.start();
    // A map's iterator also gives what is added meanwhile.
    for (const [method, usage] of this.methods) {
      this.#current = method;
      this.#callees = usage.callees;
      walk(method.body, this.#expression, this.#statement);
    }
    return this;
  }

  revisit(method: Method): void {
    this.#current = method;
    this.#callees = [];
    walk(method.body, this.#expression, this.#statement);
  }

  pin(method: Method): void {
    this.#reach(method, this.#current, null).isPinned = true;
  }

  instantiate(type: ProgramClass): void {
    if (this.instances.add(type)) this.creators.set(type, this.#current);
  }

  showToScript(type: IrType): void {
    if (type !== "null") this.#show(typeSetOf(undefined, type));
  }

  readonly #statement = (node: Statement): void => {
    this.features.statement(node);
    if (node.kind !== "evaluate") return;
    const { value } = node;
    if (value.kind === "call" && value.dispatch !== "virtual") {
      this.#reach(this.program.method(value.method), this.#current, null).callsForEffect++;
    } else if ((value.kind === "setField" || value.kind === "setStatic") && stepsItself(value)) {
      increment(this.selfSteps, this.program.field(value.field));
    }
  };

  readonly #expression = (node: Expression): void => {
    this.size++;
    this.features.expression(node);
    switch (node.kind) {
      case "getField":
      case "getStatic":
        increment(this.readFields, this.program.field(node.field));
        break;
      case "setField":
      case "setStatic": {
        const field = this.program.field(node.field);
        const writers = this.writtenFields.get(field) ?? [];
        writers.push(this.#current ?? this.program.start);
        this.writtenFields.set(field, writers);
        break;
      }
      case "call":
        if (node.dispatch !== "virtual") this.#call(this.program.method(node.method)).calls++;
        else this.#dispatch(typeSetOf(node.classes, node.method.owner), node.method.selector, false);
        break;
      case "new":
        this.instantiate(this.program.classOf(node.method.owner));
        this.#call(this.program.method(node.method)).creations++;
        break;
      case "initializeClass":
        this.#callees.push(this.program.method({ owner: node.name, selector: INITIALIZER }));
        break;
      case "intrinsic":
        if (node.name === "typeOf") this.askedForClass.push(typeSetOf(node.classes, node.args[0]?.type ?? OBJECT));
        break;
      case "script":
      case "jsni":
        increment(this.scripts, node.code);
        if (node.kind === "jsni" && node.receiver !== null && !node.keepsReceiver)
          this.showToScript(node.receiver.type);
        break;
      case "toScript":
        if (node.classes) this.#show(node.classes);
        else if (isReference(node.operand.type)) this.showToScript(node.operand.type);
        break;
      default:
    }
  };

  #call(method: Method): Usage {
    this.#callees.push(method);
    return this.#reach(method, this.#current, null);
  }

  #reach(method: Method, caller: Method | null, receiver: ProgramClass | null): Usage {
    let usage = this.methods.get(method);
    if (usage === undefined) {
      usage = {
        caller,
        receiver,
        callees: [],
        calls: 0,
        callsForEffect: 0,
        creations: 0,
        isDispatched: false,
        isPinned: false,
      };
      this.methods.set(method, usage);
    }
    return usage;
  }

  #show(receivers: TypeSet): void {
    this.#dispatch(receivers, TO_STRING, true);
  }

  #dispatch(receivers: TypeSet, selector: string, isFromScript: boolean): void {
    const caller = this.#current;
    const onInstance = (receiver: ProgramClass) => {
      const isOurs = receiver.representation === "object";
      const target = isOurs || !isFromScript ? this.program.select(receiver, selector) : null;
      if (target === null) return;
      const usage = this.#reach(target, caller, receiver);
      this.virtualTargets.add(target);
      usage.isPinned ||= !isOurs;
      usage.isDispatched ||= isOurs;
      if (target.owner.superclass?.representation === "foreign") this.overridingOverlays.add(receiver);
      if (isOurs) this.dispatched.set(receiver, (this.dispatched.get(receiver) ?? new Set<Method>()).add(target));
    };
    const key = isFromScript ? "" : selector;
    for (const name of receivers.exactly) {
      if (!isFirst(this.#exactCalls, key, name)) continue;
      const type = this.program.classOf(name);
      this.instances.watch(type, (instance) => instance === type && onInstance(type));
    }
    for (const name of receivers.subtypesOf) {
      if (isFirst(this.#subtypeCalls, key, name)) this.instances.watch(this.program.classOf(name), onInstance);
    }
  }
}

function increment<Key>(counts: Map<Key, number>, key: Key): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

function stepsItself({ field, value }: ExpressionOf<"setField" | "setStatic">): boolean {
  if (value.kind !== "binary" || (value.operator !== "+" && value.operator !== "-")) return false;
  const { left } = value;
  return (
    (left.kind === "getField" || left.kind === "getStatic") &&
    left.field.owner === field.owner &&
    left.field.name === field.name
  );
}

function isFirst(seen: Map<string, Set<IrType>>, key: string, type: IrType): boolean {
  const types = seen.get(key) ?? new Set();
  if (types.has(type)) return false;
  seen.set(key, types.add(type));
  return true;
}

/** The reachable methods, each after those that it calls, as far as recursion allows. */
export function calleesFirst({ methods }: Reach): Method[] {
  const order: Method[] = [];
  const seen = new Set<Method>();
  for (const root of methods.keys()) {
    if (seen.has(root)) continue;
    seen.add(root);
    const path = [{ method: root, next: 0 }];
    for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
      const callee = methods.get(top.method)?.callees[top.next++];
      if (callee === undefined) {
        order.push(top.method);
        path.pop();
      } else if (!seen.has(callee)) {
        seen.add(callee);
        path.push({ method: callee, next: 0 });
      }
    }
  }
  return order;
}
