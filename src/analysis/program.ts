/** One permutation's classes, with the JVM's rules for subtypes and for selecting methods. */

import { evaluate, initializeClass, zeroOf } from "../ir/build.ts";
import type { FieldReference, IrClass, IrMethod, IrType, MethodReference } from "../ir/nodes.ts";
import type { ProgramInput, Settings } from "../ir/program.ts";
import { componentOf, isArray, isPrimitive, isReference, leafOf, OBJECT, STRING } from "../ir/types.ts";
import type { Block } from "../ir/walk.ts";
import { type Field, Method, type ProgramClass, type Representation } from "./members.ts";
import { specializeBody } from "./specialize.ts";
import { startMethod } from "./start.ts";
import { BOOLEAN, DOUBLE, JAVASCRIPT_OBJECT } from "./support.ts";

export const INITIALIZER = "<clinit>()";
const ARRAY_INTERFACES = ["java.lang.Cloneable", "java.io.Serializable"];
const UNBOXED: ReadonlyMap<string, Representation> = new Map([
  [STRING, "string"],
  [DOUBLE, "number"],
  [BOOLEAN, "boolean"],
]);

interface MethodTable {
  readonly declared: Map<string, IrMethod>;
  readonly linked: Map<string, Method>;
  readonly selected: Map<string, Method | null>;
  initializer: Method | null | undefined;
}

/** Every class of a program is one. */
interface LoadedClass extends ProgramClass {
  table: MethodTable | null;
}

/** Hears every question that is put to a program, so that a result can be kept until an answer changes. */
export interface Observer {
  /** Something has asked about the class, or about a member of it. */
  noteClass(type: ProgramClass): void;
  noteRequest(requested: string): void;
  bodyOf(method: Method, specialize: () => Block): Block;
}

/** What the link stage has found out about the whole program. Each changes how bodies are specialized. */
export interface Facts {
  /** A failed check has the JVM's message. */
  describesFailures: boolean;
  /** It may go on after an `Error`, such as that of a failed initializer. */
  survivesErrors: boolean;
  /** With GWT's semantics, it has a catch for a `NullPointerException`, which the engine's error for a null would miss. */
  catchesNull: boolean;
  /** Some strings are objects, to have an identity. */
  hasStringObjects: boolean;
  /** See `Features`. Passes may remove all that showed it, and it must still hold for what they have left. */
  hasLooseValues: boolean;
  /** The `looseResults` of the classes that have instances. */
  readonly looseResults: MethodReference[];
}

export class Program {
  readonly settings: Settings;
  readonly facts: Facts;
  readonly object: ProgramClass;
  /** What the script runs. */
  readonly start: Method;
  /** What runs before that: the initializers whose moment does not matter. */
  readonly setup: Method;
  /** A class or an answer has errors, which are reported. Such a program is linked, but goes no further. */
  hasErrors = false;
  /** The class that `GWT.runAsync` was given as a name, for each class of callback that has one. */
  readonly splitPointNames = new Map<ProgramClass, string>();
  observer: Observer | null = null;
  readonly #classes = new Map<IrType, LoadedClass>();

  /** The input must have the class of the entry. A development build gives the program a newer one after an edit. */
  constructor(public input: ProgramInput) {
    const { settings, entry } = input;
    this.settings = settings;
    this.facts = {
      describesFailures: settings.describesFailures,
      survivesErrors: settings.uncaught === "raise" || settings.uncaught === "printAndRaise",
      catchesNull: false,
      hasStringObjects: false,
      hasLooseValues: false,
      looseResults: [],
    };
    this.object = this.classOf(OBJECT);
    this.start = this.#link(this.classOf(entry.owner), startMethod(entry, settings));
    this.setup = this.#link(this.start.owner, { ...this.start.ir, selector: "<setup>()", body: [] });
  }

  /** The null type counts as `Object`. */
  classOf(type: IrType): ProgramClass {
    let found = this.#classes.get(type);
    if (found === undefined) {
      found = type === "null" ? (this.object as LoadedClass) : this.#load(type);
      this.#classes.set(type, found);
    }
    this.observer?.noteClass(found);
    return found;
  }

  /** Null if that has errors. */
  answerTo(requested: string): string | null {
    const answer = this.input.answerTo(requested);
    if (answer === undefined) throw new Error(`the request for ${requested} was not linked`);
    this.observer?.noteRequest(requested);
    this.hasErrors ||= answer === null;
    return answer;
  }

  hasLoaded(type: IrType): boolean {
    return this.#classes.has(type);
  }

  /** Those that have been asked for, in that order. */
  get classes(): Iterable<ProgramClass> {
    return this.#classes.values();
  }

  /** Those that have been asked for. */
  get methods(): Method[] {
    return [...new Set(this.#classes.values())].flatMap(({ table }) => [...(table?.linked.values() ?? [])]);
  }

  /** Forgets classes, so that they are loaded again if they are asked for. No other may be a subtype of one. */
  retire(types: Iterable<ProgramClass>): void {
    for (const { name } of types) this.#classes.delete(name);
  }

  /** Its body is specialized again. */
  renew(method: Method, ir = method.ir): void {
    method.renew(ir, () => this.#specialize(method));
  }

  /** Takes a version of a class that has other bodies, and perhaps more members. Gives the methods of it that are linked. */
  update(ir: IrClass): Method[] {
    const type = this.classOf(ir.name);
    const { declared, linked } = this.#tableOf(type);
    type.ir = ir;
    addFields(type);
    for (const method of ir.methods) declared.set(method.selector, method);
    for (const [selector, method] of linked) {
      const now = selector === INITIALIZER ? this.#wholeInitializer(type, ir) : (declared.get(selector) as IrMethod);
      this.renew(method, now);
    }
    return [...linked.values()];
  }

  isSubtype(type: ProgramClass, of: ProgramClass): boolean {
    if (type.supertypes.has(of)) return true;
    if (type.representation !== "array" || of.representation !== "array") return false;
    return this.isAssignable(componentOf(type.name), componentOf(of.name));
  }

  isAssignable(type: IrType, to: IrType): boolean {
    if (type === to) return true;
    if (isPrimitive(type) || isPrimitive(to)) return false;
    if (type === "null" || to === "null") return type === "null";
    return this.isSubtype(this.classOf(type), this.classOf(this.atRunTime(to)));
  }

  /** With GWT's semantics, the subclasses of `JavaScriptObject` are all that one class, and so are their arrays. */
  atRunTime(type: IrType): IrType {
    const leaf = leafOf(type);
    if (this.settings.semantics === "jvm" || !isReference(leaf) || this.classOf(leaf).representation !== "foreign")
      return type;
    return JAVASCRIPT_OBJECT + type.slice(leaf.length);
  }

  field({ owner, name }: FieldReference): Field {
    const type = this.classOf(owner);
    const field = type.fields.get(name);
    if (field !== undefined) return field;
    this.#expectErrors(`the field ${owner}.${name}`);
    const initialValue = zeroOf(OBJECT);
    return { owner: type, name, type: OBJECT, isStatic: false, initialValue, isAssignedFirst: false };
  }

  /** The target of a call that is not virtual. */
  method({ owner, selector }: MethodReference): Method {
    const type = this.classOf(owner);
    const method =
      this.#declared(type, selector) ?? this.#declared(this.#selectOwner(type, selector) ?? type, selector);
    if (method !== null) return method;
    this.#expectErrors(`the method ${owner}.${selector}`);
    return this.#link(type, { ...this.setup.ir, selector, body: [] });
  }

  /** JVMS 5.4.6: what a virtual call runs on an instance of the class. Null if that is abstract, or has been pruned. */
  select(type: ProgramClass, selector: string): Method | null {
    const { selected } = this.#tableOf(type);
    let method = selected.get(selector);
    if (method === undefined) {
      const owner = this.#selectOwner(type, selector);
      method = owner && this.#declared(owner, selector);
      selected.set(selector, method);
    }
    return method?.kind === "virtual" ? method : null;
  }

  /** Makes an initializer an ordinary static method. */
  dropInitializer(initializer: Method): void {
    initializer.kind = "static";
    this.#tableOf(initializer.owner).initializer = null;
  }

  hoistedInitializerOf(type: ProgramClass): Method | null {
    return this.#tableOf(type).linked.get(INITIALIZER) ?? null;
  }

  /**
   * What initializing the class runs, superclasses included, or null if there is nothing to run. A class that only
   * needs one other to be initialized has the initializer of that one.
   */
  initializerOf(type: ProgramClass): Method | null {
    const table = this.#tableOf(type);
    if (table.initializer === undefined) table.initializer = this.#makeInitializer(type, table);
    return table.initializer;
  }

  #makeInitializer(type: ProgramClass, table: MethodTable): Method | null {
    if (type.ir === null) return null;
    const earlier = this.#earlierInitializers(type);
    if (!table.declared.get(INITIALIZER)?.body?.length && earlier.length < 2) return earlier[0] ?? null;
    const initializer = this.#link(type, this.#wholeInitializer(type, type.ir));
    table.linked.set(INITIALIZER, initializer);
    return initializer;
  }

  #earlierInitializers(type: ProgramClass): Method[] {
    const parents = type.isInterface || type.superclass === null ? [] : [type.superclass, ...this.#withDefaults(type)];
    return [...new Set(parents.flatMap((parent) => this.initializerOf(parent) ?? []))];
  }

  #wholeInitializer(type: ProgramClass, { position }: IrClass): IrMethod {
    const earlier = this.#earlierInitializers(type).map(({ owner }) => evaluate(initializeClass(owner.name)));
    const body = [...earlier, ...(this.#tableOf(type).declared.get(INITIALIZER)?.body ?? [])];
    return { selector: INITIALIZER, kind: "initializer", parameters: [], returnType: "void", body, position };
  }

  /** JLS 12.4.2, step 7: the superinterfaces that are initialized with a class, in their order. */
  #withDefaults(type: ProgramClass): ProgramClass[] {
    return type.interfaces.flatMap((each) => {
      const methods = this.#tableOf(each).declared;
      const isDefault = ({ kind, body }: IrMethod) => (kind === "virtual" || kind === "direct") && body !== null;
      const isInitialized = methods.has(INITIALIZER) && [...methods.values()].some(isDefault);
      return [...this.#withDefaults(each), ...(isInitialized ? [each] : [])];
    });
  }

  #selectOwner(type: ProgramClass, selector: string): ProgramClass | null {
    for (let owner: ProgramClass | null = type; owner !== null; owner = owner.superclass) {
      if (this.#tableOf(owner).declared.get(selector)?.kind === "virtual") return owner;
    }
    return this.#defaultOwner(type, selector);
  }

  #defaultOwner(type: ProgramClass, selector: string): ProgramClass | null {
    const declaration = (owner: ProgramClass) => this.#tableOf(owner).declared.get(selector);
    const owners = [...type.supertypes].filter((owner) => owner.isInterface && declaration(owner)?.kind === "virtual");
    const isMostSpecific = (owner: ProgramClass) =>
      !owners.some((other) => other !== owner && other.supertypes.has(owner));
    return owners.find((owner) => isMostSpecific(owner) && declaration(owner)?.body !== null) ?? null;
  }

  #declared(type: ProgramClass, selector: string): Method | null {
    const { declared, linked } = this.#tableOf(type);
    let method = linked.get(selector);
    if (method === undefined) {
      const ir = declared.get(selector);
      if (ir === undefined || ir.body === null) return null;
      method = this.#link(type, ir);
      linked.set(selector, method);
    }
    return method;
  }

  #link(owner: ProgramClass, ir: IrMethod): Method {
    const method: Method = new Method(owner, ir, () => this.#specialize(method));
    return method;
  }

  #specialize(method: Method): Block {
    const specialize = () => specializeBody(method, this);
    return this.observer?.bodyOf(method, specialize) ?? specialize();
  }

  #tableOf(type: ProgramClass): MethodTable {
    const loaded = type as LoadedClass;
    if (loaded.table === null) {
      const declared = new Map<string, IrMethod>();
      for (const method of type.ir?.methods ?? []) declared.set(method.selector, method);
      loaded.table = { declared, linked: new Map(), selected: new Map(), initializer: undefined };
    }
    return loaded.table;
  }

  #load(name: IrType): LoadedClass {
    const ir = isArray(name) ? null : this.input.classNamed(name);
    if (ir === undefined) throw new Error(`the class ${name} was not linked`);
    if (ir === null && !isArray(name)) this.hasErrors = true;
    const superclass = name === OBJECT ? null : this.classOf(ir?.superclass ?? OBJECT);
    const interfaces = (isArray(name) ? ARRAY_INTERFACES : (ir?.interfaces ?? [])).map((each) => this.classOf(each));
    const supertypes = new Set<ProgramClass>();
    const type: LoadedClass = {
      name,
      ir,
      representation: isArray(name) ? "array" : representationOf(ir, superclass),
      isInterface: ir?.form === "interface" || ir?.form === "annotation",
      superclass,
      interfaces,
      supertypes,
      fields: new Map(),
      table: null,
    };
    supertypes.add(type);
    for (const parent of superclass === null ? [] : [superclass, ...interfaces]) {
      for (const each of parent.supertypes) supertypes.add(each);
    }
    addFields(type);
    return type;
  }

  #expectErrors(missing: string): void {
    if (!this.hasErrors) throw new Error(`${missing} is used but does not exist`);
  }
}

function addFields(owner: ProgramClass): void {
  for (const { name, type, isStatic, constant } of owner.ir?.fields ?? []) {
    if (owner.fields.has(name)) continue;
    const initialValue = constant ?? zeroOf(type);
    owner.fields.set(name, { owner, name, type, isStatic, initialValue, isAssignedFirst: false });
  }
}

function representationOf(ir: IrClass | null, superclass: ProgramClass | null): Representation {
  if (ir === null) return "object";
  if (ir.name === JAVASCRIPT_OBJECT || superclass?.representation === "foreign") return "foreign";
  return ir.isOverlay ? "native" : (UNBOXED.get(ir.name) ?? "object");
}
