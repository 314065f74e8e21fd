/**
 * Emits the prototypes. A class appears only if it has instances, is tested for, or holds something; the others drop
 * out of the chain. A method sits on the highest class for which virtual calls select it.
 */
import type * as es from "estree";
import { lineageOf, type Method, type ProgramClass } from "../optimizer/members.ts";
import { descriptorOf } from "./array-types.ts";
import { assign, call, literal, member, object, property, statement } from "./estree.ts";
import { declareAllocation, emitMember } from "./methods.ts";
import { type Output, TYPE_TAG } from "./output.ts";

export class Classes {
  readonly #instantiated: ProgramClass[];
  /** The classes whose prototypes hold each method. Only a default method can have several. */
  readonly #holders = new Map<Method, Set<ProgramClass>>();
  readonly #members = new Map<ProgramClass, es.Property[]>();
  readonly #allocations = new Map<ProgramClass, es.Statement>();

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
    if (!method.owner.isInterface) return method.owner;
    return lineageOf(type).find((each) => this.out.program.select(each, method.selector) === method) ?? type;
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
    for (const [method, holders] of this.#holders) {
      for (const holder of holders) {
        const value = emitMember(out, method, this.hasFunction(method));
        this.#add(holder, out.locate(property(out.selector(method.selector), value), method, method.position));
      }
    }
    for (const type of this.#instantiated) this.#allocations.set(type, declareAllocation(out, type));
    const asked = new Set(out.reach.askedForClass.flatMap((classes) => out.reach.instances.membersOf(classes)));
    for (const type of this.#instantiated) {
      if (asked.has(type)) this.#add(type, property(TYPE_TAG, descriptorOf(out, type.name, true)));
    }
  }

  /** Call it last, when nothing more is tested for. Superclasses come first. */
  declare(): es.Statement[] {
    const { out } = this;
    const all = new Set([...this.#instantiated, ...out.namedClasses].flatMap(lineageOf));
    for (const tested of out.markedInterfaces) {
      for (const type of all) {
        const isFirst = type.supertypes.has(tested) && !type.superclass?.supertypes.has(tested);
        if (isFirst) this.#add(type, property(out.marker(tested), literal(1)));
      }
    }
    const emitted = new Set(
      [...all].filter((type) => this.#allocations.has(type) || this.#members.has(type) || out.namedClasses.has(type)),
    );
    return [...emitted].flatMap((type) => {
      const parent = lineageOf(type).findLast((each) => each !== type && emitted.has(each));
      const allocation = this.#allocations.get(type) ?? declareAllocation(out, type);
      const prototype = this.#prototype(type, parent);
      return prototype === null
        ? [allocation]
        : [allocation, out.locate(statement(prototype), type, type.ir?.position)];
    });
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
