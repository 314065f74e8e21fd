/**
 * Runs at the start of the program each class initializer whose moment nothing can observe: it cannot fail or loop,
 * takes little memory, and touches only its own class's fields and the objects that it makes. Its class then needs no
 * initializing. The JVM might never have run it, so a check that `--checks none` has dropped may still fail here.
 */

import { ownEffects, READS, THROWS, WRITES } from "../../analysis/effects.ts";
import type { Field, Method, ProgramClass } from "../../analysis/members.ts";
import type { Program } from "../../analysis/program.ts";
import { calleesFirst, type Reach } from "../../analysis/reachability.ts";
import { evaluate, staticCall } from "../../ir/build.ts";
import type { Expression, ExpressionOf } from "../../ir/nodes.ts";
import { walk } from "../../ir/search.ts";
import { isReference, STRING } from "../../ir/types.ts";
import type { Block } from "../../ir/walk.ts";
import { isNewOrChecked } from "./fold-constants.ts";

/** How many calls are followed for one initializer. */
const MOST_CALLS = 5000;
/** How many elements the arrays of one initializer may have. */
const MOST_ELEMENTS = 2 ** 20;

/** In a program with split points, `early` holds the methods of the first download. */
export function hoistInitializers(program: Program, reach: Reach, early?: ReadonlySet<Method>): void {
  for (const method of calleesFirst(reach)) {
    if (early?.has(method) === false) continue;
    if (method.kind !== "initializer" || !new Inspection(method.owner, program, reach).allowsHoisting(method.body))
      continue;
    program.dropInitializer(method);
    program.setup.body = [...program.setup.body, evaluate(staticCall(method.reference, "void", []))];
    reach.noteHoisted(method);
  }
}

/** At most. An empty dimension still has all those before it. */
function elementsOf({ sizes }: ExpressionOf<"newArray">): number {
  const lengthOf = (size: Expression) =>
    size.kind === "literal" && Number(size.value) >= 0 ? Math.max(Number(size.value), 1) : Infinity;
  return sizes.reduce((product, size) => product * lengthOf(size), 1);
}

/** Whether JavaScript may throw, here or on the result, where the JVM would have failed a check. */
function mayFailUnchecked(node: Expression): boolean {
  const isSurelyThere = (value: Expression) =>
    value.kind === "literal" ? value.value !== null : value.kind === "this" || isNewOrChecked(value);
  switch (node.kind) {
    case "getField":
    case "setField":
    case "call":
      return node.receiver !== null && !isSurelyThere(node.receiver);
    case "arrayLength":
    case "getElement":
    case "setElement":
      return true;
    case "script":
    case "intrinsic":
      // Even a string that is there may be read past its end.
      return node.args.some(({ kind, type }) => isReference(type) && kind !== "typeLiteral");
    case "binary":
      return (
        node.type === "long" &&
        (node.operator === "/" || node.operator === "%") &&
        (node.right.kind !== "literal" || node.right.value === 0n)
      );
    default:
      return false;
  }
}

class Inspection {
  #isSafe = true;
  #calls = 0;
  #elements = 0;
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
    if (program.settings.checks === "none" && mayFailUnchecked(node)) return false;
    switch (node.kind) {
      case "newArray":
        this.#elements += elementsOf(node);
        return !node.sizeCheck && this.#elements <= MOST_ELEMENTS;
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
