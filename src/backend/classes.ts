/**
 * Emits the prototypes. A class appears only if it has instances, is tested for, or holds something; the others drop
 * out of the chain. A method sits on the highest class for which virtual calls select it.
 */
import type * as es from "estree";
import { lineageOf, type Method, type ProgramClass } from "../analysis/members.ts";
import { THROWABLE } from "../analysis/support.ts";
import type { Descriptors } from "./descriptors.ts";
import { assign, call, literal, member, object, property, statement, variables } from "./estree.ts";
import { errorProperties } from "./exceptions.ts";
import { declareAllocation, emitMember } from "./methods.ts";
import { type Output, TYPE_TAG } from "./output.ts";

export interface ClassDeclaration {
  readonly type: ProgramClass;
  /** The nearest superclass that is emitted. */
  readonly parent: ProgramClass | undefined;
  readonly statements: readonly es.Statement[];
  /** The list that its prototype is printed from. */
  readonly properties: es.Property[];
}

export class Classes {
  readonly declarations: ClassDeclaration[] = [];
  readonly methodOf = new Map<es.Property, Method>();
  readonly #instantiated: ProgramClass[];
  /** The classes whose prototypes hold each method. Only a default method, or one of `Object`, can have several. */
  readonly #holders = new Map<Method, Set<ProgramClass>>();
  readonly #members = new Map<ProgramClass, es.Property[]>();
  readonly #allocations = new Map<ProgramClass, es.FunctionDeclaration>();
  /** Those that the program asks for their class. */
  #described: ProgramClass[] = [];

  constructor(private readonly out: Output) {
    this.#instantiated = [...out.reach.instances.all].filter(({ representation }) => representation === "object");
    for (const [type, methods] of out.reach.dispatched) {
      for (const method of methods) {
        const holder = this.#holderOf(type, method);
        this.#holders.set(method, (this.#holders.get(method) ?? new Set<ProgramClass>()).add(holder));
      }
    }
  }

  #holderOf(type: ProgramClass, method: Method): ProgramClass {
    const chain = this.#chainOf(type);
    if (!method.owner.isInterface) return chain.includes(method.owner) ? method.owner : (chain[0] ?? type);
    return chain.find((each) => this.out.program.select(each, method.selector) === method) ?? type;
  }

  /** The classes whose prototypes an instance may have, the highest first. Above `Throwable` there may be `Error`. */
  #chainOf(type: ProgramClass): readonly ProgramClass[] {
    const lineage = lineageOf(type);
    return lineage[1]?.name === THROWABLE && this.out.traits.throwsErrors ? lineage.slice(1) : lineage;
  }

  /** Whether the method needs a function of its own, apart from a prototype or an allocation. */
  hasFunction(method: Method): boolean {
    const { reach, traits, program } = this.out;
    if (method === program.start || method === program.setup || traits.mergedConstructors.get(method.owner) === method)
      return false;
    const usage = reach.methods.get(method);
    return this.#holders.get(method)?.size !== 1 || usage === undefined || usage.calls > 0 || usage.isPinned;
  }

  /** Emits all the Java code that classes hold. That may still ask for helpers, markers and descriptors. */
  emitMembers(): void {
    const { out } = this;
    const held = [...this.#holders];
    // Classes that list their members in one order compress better.
    if (out.names.style === "obf")
      held.sort(([one], [other]) => Number(one.selector > other.selector) - Number(one.selector < other.selector));
    for (const [method, holders] of held) {
      for (const holder of holders) {
        const emitted = emitMember(out, method, this.hasFunction(method));
        this.methodOf.set(emitted, method);
        this.#add(holder, emitted);
      }
    }
    for (const type of this.#instantiated) this.#allocations.set(type, declareAllocation(out, type));
    const asked = new Set(out.reach.askedForClass.flatMap((classes) => out.reach.instances.membersOf(classes)));
    this.#described = this.#instantiated.filter((type) => asked.has(type));
    for (const type of this.#described) out.describe(type.name, true);
  }

  /** Call it last, when nothing more is tested for. Superclasses come first. */
  declare(descriptors: Descriptors): es.Statement[] {
    const { out } = this;
    for (const type of this.#described) this.#add(type, property(TYPE_TAG, descriptors.of(type)));
    const all = new Set([...this.#instantiated, ...out.namedClasses].flatMap(lineageOf));
    const throwable = [...all].find(({ name }) => name === THROWABLE);
    if (throwable !== undefined) for (const each of errorProperties(out)) this.#add(throwable, each);
    const markers = new Map([...out.markedInterfaces].map((tested, rank) => [tested, rank]));
    for (const type of all) {
      const own = [...type.supertypes].filter((each) => markers.has(each) && !type.superclass?.supertypes.has(each));
      own.sort((one, other) => (markers.get(one) ?? 0) - (markers.get(other) ?? 0));
      for (const tested of own) this.#add(type, property(out.marker(tested), literal(1)));
    }
    const emitted = new Set(
      [...all].filter((type) => this.#allocations.has(type) || this.#members.has(type) || out.namedClasses.has(type)),
    );
    return [...emitted].flatMap((type): es.Statement[] => {
      const parent = this.#chainOf(type).findLast((each) => each !== type && emitted.has(each));
      const allocation = this.#allocations.get(type) ?? declareAllocation(out, type);
      const statements =
        parent !== undefined && out.names.style === "obf"
          ? [this.#define(type, parent, allocation)]
          : [allocation, ...this.#setUpPrototype(type, parent)];
      this.declarations.push({ type, parent, statements, properties: this.#members.get(type) ?? [] });
      return statements;
    });
  }

  /** The whole class in one expression, which spells its name once. Its function has no name for a debugger to show. */
  #define(
    type: ProgramClass,
    parent: ProgramClass,
    { id, params, body, origin }: es.FunctionDeclaration,
  ): es.Statement {
    const { out } = this;
    const members = this.#members.get(type);
    const define = () => out.js`(s, c, m = {}) => (c.prototype = Object.setPrototypeOf(m, s.prototype), c)`;
    const allocation: es.Expression = { type: "FunctionExpression", params, body, origin };
    const parts = [out.constructorOf(parent), allocation, ...(members === undefined ? [] : [object(members)])];
    return out.locate(
      variables("const", [[id, call(out.helper("define", define), ...parts)]]),
      type,
      type.ir?.position,
    );
  }

  #setUpPrototype(type: ProgramClass, parent: ProgramClass | undefined): es.Statement[] {
    const prototype = this.#prototype(type, parent);
    return prototype === null ? [] : [this.out.locate(statement(prototype), type, type.ir?.position)];
  }

  #prototype(type: ProgramClass, parent: ProgramClass | undefined): es.Expression | null {
    const { out } = this;
    const members = this.#members.get(type);
    if (parent === undefined) {
      return members === undefined ? null : assign(member(out.constructorOf(type), "prototype"), object(members));
    }
    const extend = () => out.js`(c, s, m = {}) => { c.prototype = Object.setPrototypeOf(m, s.prototype); }`;
    const classes = [out.constructorOf(type), out.constructorOf(parent)];
    return call(out.helper("extend", extend), ...classes, ...(members === undefined ? [] : [object(members)]));
  }

  #add(type: ProgramClass, each: es.Property): void {
    const members = this.#members.get(type) ?? [];
    members.push(each);
    this.#members.set(type, members);
  }
}
