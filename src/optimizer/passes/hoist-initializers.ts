/**
 * Runs at the start of the program each class initializer whose moment nothing can observe: it cannot fail or loop,
 * and it touches only its own class's fields and the objects that it makes. Its class then needs no initializing.
 */
import { evaluate, staticCall } from "../../ir/build.ts";
import type { Expression } from "../../ir/nodes.ts";
import { walk } from "../../ir/search.ts";
import { isReference, STRING } from "../../ir/types.ts";
import type { Block } from "../../ir/walk.ts";
import { ownEffects, READS, THROWS, WRITES } from "../effects.ts";
import type { Field, Method, ProgramClass } from "../members.ts";
import type { Program } from "../program.ts";
import { calleesFirst, type Reach } from "../reachability.ts";

/** How many calls are followed for one initializer. */
const MOST_CALLS = 5000;

/** Whether it hoisted any. */
export function hoistInitializers(program: Program, reach: Reach): boolean {
  const before = program.setup.body;
  for (const method of calleesFirst(reach)) {
    if (method.kind !== "initializer" || !new Inspection(method.owner, program, reach).allowsHoisting(method.body))
      continue;
    program.dropInitializer(method);
    program.setup.body = [...program.setup.body, evaluate(staticCall(method.reference, "void", []))];
  }
  return program.setup.body !== before;
}

class Inspection {
  #isSafe = true;
  #calls = 0;
  /** It holds an object of another class's, whose state may differ by the JVM's moment. */
  #hasSharedObject = false;
  #usesOtherObjects = false;
  readonly #active = new Set<Method>();

  constructor(
    private readonly owner: ProgramClass,
    private readonly program: Program,
    private readonly reach: Reach,
  ) {}

  allowsHoisting(body: Block): boolean {
    this.#inspect(body, null);
    return this.#isSafe && !(this.#hasSharedObject && this.#usesOtherObjects);
  }

  #inspect(body: Block, method: Method | null): void {
    walk(
      body,
      (node) => {
        this.#isSafe &&= this.#allows(node, method?.kind === "constructor");
      },
      ({ kind }) => {
        this.#isSafe &&= kind !== "loop" && kind !== "throw" && kind !== "try";
      },
    );
  }

  #allows(node: Expression, isInConstructor: boolean): boolean {
    const { program, owner } = this;
    switch (node.kind) {
      case "setStatic":
        return node.field.owner === owner.name;
      case "getStatic":
        return this.#allowsRead(program.field(node.field));
      case "initializeClass":
        return node.name === owner.name || program.initializerOf(program.classOf(node.name)) === null;
      case "call":
        return node.dispatch !== "virtual" && !node.nullCheck && this.#allowsCall(program.method(node.method));
      case "new":
        return this.#allowsCall(program.method(node.method));
      case "script":
        this.#usesOtherObjects ||= node.args.some(({ type }) => isReference(type));
        return node.effect !== "writes";
      default: {
        const effects = ownEffects(node, program);
        const isOnNewObject = isInConstructor && "receiver" in node && node.receiver?.kind === "this";
        this.#usesOtherObjects ||= (effects & (READS | WRITES)) !== 0 && !isOnNewObject;
        return (effects & THROWS) === 0;
      }
    }
  }

  #allowsRead(field: Field): boolean {
    if (field.owner === this.owner) return true;
    if (this.program.initializerOf(field.owner)?.owner === field.owner) return false;
    this.#hasSharedObject ||= isReference(field.type) && field.type !== STRING;
    return (this.reach.writtenFields.get(field)?.length ?? 0) === (field.isAssignedFirst ? 1 : 0);
  }

  #allowsCall(method: Method): boolean {
    if (this.#active.has(method) || ++this.#calls > MOST_CALLS) return false;
    this.#active.add(method);
    this.#inspect(method.body, method);
    this.#active.delete(method);
    return this.#isSafe;
  }
}
