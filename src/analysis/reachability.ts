/**
 * Finds the members that a program can use, and why. A virtual call reaches a method only for a class that has
 * instances. The result lists everything in the order in which it was found, which depends on the program alone.
 */

import { interned } from "../collections/interned.ts";
import type {
  Expression,
  ExpressionOf,
  FieldReference,
  IrType,
  MethodReference,
  Statement,
  TypeSet,
} from "../ir/nodes.ts";
import { walk } from "../ir/search.ts";
import { isReference, OBJECT } from "../ir/types.ts";
import { isLeaf } from "../ir/walk.ts";
import { type Features, ImplicitUses, type UseListener } from "./implicit-uses.ts";
import { type Instances, typeSetOf } from "./instances.ts";
import type { Field, Method, ProgramClass } from "./members.ts";
import type { Program } from "./program.ts";
import { SHOWN_TO_SCRIPT, Solver } from "./solver.ts";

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
  /** Keeps the method's signature as it is. */
  pin(method: Method): void;
  /** An initializer has become a static method that only the program's setup calls. */
  noteHoisted(initializer: Method): void;
}

/** What has been found that a script for an earlier result would lack. */
export interface Growth {
  /** They are now called by their names. */
  readonly functions: Set<Method>;
  readonly staticFields: Field[];
  hasOthers: boolean;
}

/** For a program that is linked. It reads the bodies as they are now. */
export function findReachable(program: Program): Reach {
  const reach: Reachability = new Reachability(program, (method) => {
    reach.enter(method);
    walk(method.body, reach.noteExpression, reach.noteStatement);
  });
  reach.run();
  return reach;
}

/** `read` must `enter` the method, now or later, and then show this the nodes of its body. */
export class Reachability implements Reach, UseListener {
  readonly methods = new Map<Method, Usage>();
  readonly instances: Instances;
  readonly creators = new Map<ProgramClass, Method | null>();
  readonly dispatched = new Map<ProgramClass, Set<Method>>();
  readonly virtualTargets = new Set<Method>();
  readonly overridingOverlays = new Set<ProgramClass>();
  readonly readFields = new Map<Field, number>();
  readonly selfSteps = new Map<Field, number>();
  readonly writtenFields = new Map<Field, Method[]>();
  askedForClass: TypeSet[] = [];
  readonly features: ImplicitUses;
  readonly scripts = new Map<string, number>();
  size = 0;
  #growth: Growth | null = null;
  readonly #solver: Solver;
  readonly #askedTypes = new Set<IrType>();
  #current: Method | null = null;
  #callees: Method[] = [];

  constructor(
    private readonly program: Program,
    read: (method: Method) => void,
  ) {
    this.#solver = new Solver(program, read);
    this.instances = this.#solver.instances;
    this.features = new ImplicitUses(program, this);
    this.features.start();
  }

  run(): void {
    this.#solver.run();
  }

  /** Forgets classes that have no other subtypes, with their members. The result is filled with what is found from now on. */
  reopen(retired: ReadonlySet<ProgramClass>): Growth {
    this.#growth = { functions: new Set(), staticFields: [], hasOthers: retired.size > 0 };
    if (retired.size === 0) return this.#growth;
    this.#solver.forget(retired);
    const names = new Set([...retired].map(({ name }) => name));
    for (const type of retired) {
      for (const table of [this.creators, this.dispatched]) table.delete(type);
      for (const table of [this.readFields, this.writtenFields])
        for (const field of type.fields.values()) table.delete(field);
      this.#askedTypes.delete(type.name);
      this.features.forget(type);
    }
    for (const method of this.methods.keys())
      if (retired.has(method.owner)) for (const table of [this.methods, this.virtualTargets]) table.delete(method);
    this.askedForClass = this.askedForClass.filter(({ subtypesOf }) => !subtypesOf.some((name) => names.has(name)));
    return this.#growth;
  }

  enter(method: Method): void {
    this.#current = method;
    this.#callees = this.methods.get(method)?.callees ?? [];
    if (this.#callees.length > 0) this.#callees.length = 0;
  }

  pin(method: Method): void {
    const usage = this.#reach(method, this.#current, null);
    if (!usage.isPinned) this.#growth?.functions.add(method);
    usage.isPinned = true;
  }

  noteHoisted(initializer: Method): void {
    Object.assign(this.#reach(initializer, null, null), { isPinned: false, calls: 1, callsForEffect: 1 });
    this.methods.get(this.program.setup)?.callees.push(initializer);
  }

  instantiate(type: ProgramClass): void {
    if (!this.instances.add(type)) return;
    this.creators.set(type, this.#current);
    this.noteFeature();
  }

  showToScript(type: IrType): void {
    if (type !== "null") this.#dispatch(typeSetOf(undefined, type), SHOWN_TO_SCRIPT);
  }

  noteFeature(): void {
    if (this.#growth !== null) this.#growth.hasOthers = true;
  }

  readonly noteStatement = (node: Statement): void => {
    this.features.statement(node);
    if (node.kind !== "evaluate") return;
    const { value } = node;
    if (value.kind === "call" && value.dispatch !== "virtual") {
      this.#reach(this.program.method(value.method), this.#current, null).callsForEffect++;
    } else if ((value.kind === "setField" || value.kind === "setStatic") && stepsItself(value)) {
      increment(this.selfSteps, this.program.field(value.field));
    }
  };

  readonly noteExpression = (node: Expression): void => {
    this.size++;
    if (isLeaf(node)) return;
    this.features.expression(node);
    switch (node.kind) {
      case "getField":
      case "getStatic":
        increment(this.readFields, this.#field(node.field));
        break;
      case "setField":
      case "setStatic": {
        const field = this.#field(node.field);
        const writer = this.#current ?? this.program.start;
        if (!this.writtenFields.get(field)?.push(writer)) this.writtenFields.set(field, [writer]);
        break;
      }
      case "call":
        if (node.dispatch !== "virtual") this.#call(node.method, "calls");
        else this.#dispatch(typeSetOf(node.classes, node.method.owner), node.method.selector);
        break;
      case "new":
        this.instantiate(this.program.classOf(node.method.owner));
        this.#call(node.method, "creations");
        break;
      case "initializeClass": {
        const type = this.program.classOf(node.name);
        const initializer = this.program.initializerOf(type) ?? this.program.hoistedInitializerOf(type);
        if (initializer !== null) this.#callees.push(initializer);
        break;
      }
      case "intrinsic":
        if (node.name === "typeOf") this.#askForClass(typeSetOf(node.classes, node.args[0]?.type ?? OBJECT));
        break;
      case "script":
      case "jsni":
        increment(this.scripts, node.code);
        if (node.kind === "jsni" && node.receiver !== null && !node.keepsReceiver)
          this.showToScript(node.receiver.type);
        break;
      case "toScript":
        if (node.classes) this.#dispatch(node.classes, SHOWN_TO_SCRIPT);
        else if (isReference(node.operand.type)) this.showToScript(node.operand.type);
        break;
      default:
    }
  };

  #field(reference: FieldReference): Field {
    const field = this.program.field(reference);
    if (this.#growth === null || this.readFields.has(field) || this.writtenFields.has(field)) return field;
    if (field.isStatic) this.#growth.staticFields.push(field);
    else this.noteFeature();
    return field;
  }

  #askForClass(classes: TypeSet): void {
    this.askedForClass.push(classes);
    for (const type of classes.subtypesOf) {
      if (!this.#askedTypes.has(type)) this.noteFeature();
      this.#askedTypes.add(type);
    }
  }

  #call(reference: MethodReference, count: "calls" | "creations"): void {
    const method = this.program.method(reference);
    this.#callees.push(method);
    if (this.#reach(method, this.#current, null)[count]++ === 0) this.#growth?.functions.add(method);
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
      this.#solver.reach(method);
    }
    return usage;
  }

  #dispatch(receivers: TypeSet, selector: string): void {
    const caller = this.#current;
    this.#solver.dispatch(receivers, selector, (target, receiver) => {
      const usage = this.#reach(target, caller, receiver);
      this.virtualTargets.add(target);
      if (receiver.representation === "object") {
        const methods = interned(this.dispatched, receiver, () => new Set<Method>());
        if (!methods.has(target)) this.noteFeature();
        methods.add(target);
        usage.isDispatched = true;
        return;
      }
      const overrides = target.owner.superclass?.representation === "foreign";
      if (!usage.isPinned || (overrides && !this.overridingOverlays.has(receiver))) this.noteFeature();
      usage.isPinned = true;
      if (overrides) this.overridingOverlays.add(receiver);
    });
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

/** The reachable methods, each after those that it calls, as far as recursion allows. */
export function calleesFirst({ methods }: Reach): Method[] {
  const order: Method[] = [];
  const seen = new Set<Method>();
  const path: { method: Method; callees: readonly Method[]; next: number }[] = [];
  const enter = (method: Method) => {
    if (seen.has(method)) return;
    seen.add(method);
    path.push({ method, callees: methods.get(method)?.callees ?? [], next: 0 });
  };
  for (const root of methods.keys()) {
    enter(root);
    for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
      const callee = top.callees[top.next++];
      if (callee === undefined) {
        order.push(top.method);
        path.pop();
      } else enter(callee);
    }
  }
  return order;
}
