/** What evaluating code may do, as a set of bits, and which pieces of code may therefore change places. */
import type { Expression, ExpressionOf, Statement } from "../ir/nodes.ts";
import { walk } from "../ir/search.ts";
import { isReference } from "../ir/types.ts";
import type { Block } from "../ir/walk.ts";
import { isBoxing } from "./boxing.ts";
import type { Method } from "./members.ts";
import type { Program } from "./program.ts";
import { isLiteralScript } from "./script-literals.ts";

export type Effects = number;

/** Reads a field or an element, or takes on trust what an earlier check has found. */
export const READS = 1;
/** Writes a field of `this`. In a constructor that is nothing to the code that says `new`. */
const WRITES_THIS = 2;
const WRITES_OTHER = 4;
export const WRITES = WRITES_THIS | WRITES_OTHER;
/** Null pointer exceptions carry no message, so of two it does not matter which is thrown. */
export const THROWS_NULL = 8;
const THROWS_OTHER = 16;
export const THROWS = THROWS_NULL | THROWS_OTHER;
const LOOPS = 32;
/** Allocates, or runs the JRE's JavaScript. It throws only at the engine's limits, or where the JRE expects it. */
export const RUNS_SCRIPT = 64;
export const READS_LOCAL = 128;
export const WRITES_LOCAL = 256;

const OF_A_CALL = READS | WRITES | THROWS | LOOPS | RUNS_SCRIPT;
const STOPS = THROWS | LOOPS;

/** Code without these may be dropped if its value is not used. */
export const OBSERVABLE = WRITES | WRITES_LOCAL | STOPS;

/** What must not happen between the place of a null check and an access that makes it instead. */
export const NOTICEABLE = OBSERVABLE & ~THROWS_NULL;

export function effectsOf(tree: Expression | Block, program: Program): Effects {
  let effects = 0;
  walk(
    tree,
    (node) => {
      effects |= ownEffects(node, program);
    },
    (node) => {
      effects |= ownStatementEffects(node);
    },
  );
  return effects;
}

export function isRemovable(node: Expression, program: Program): boolean {
  return (effectsOf(node, program) & OBSERVABLE) === 0;
}

/** Whether two pieces of code give the same results in either order. */
export function commute(first: Effects, second: Effects): boolean {
  return !disturbs(first, second) && !disturbs(second, first);
}

function disturbs(one: Effects, other: Effects): boolean {
  if (one & WRITES && other & (READS | WRITES | STOPS)) return true;
  if (one & WRITES_LOCAL && other & (READS_LOCAL | WRITES_LOCAL | STOPS)) return true;
  return (one & (THROWS_OTHER | LOOPS)) !== 0 && (other & (READS | STOPS)) !== 0;
}

/** Narrows what is known of a method to what its body now does. Whether that is less than before. */
export function narrowEffects(method: Method, program: Program): boolean {
  const before = method.effects & OF_A_CALL;
  method.effects = isBoxing(method.reference) ? READS : before & effectsOf(method.body, program);
  return method.effects !== before;
}

function ownStatementEffects(node: Statement): Effects {
  if (node.kind === "throw") return THROWS;
  if (node.kind === "loop") return LOOPS;
  return node.kind === "try" && node.catches.length > 0 ? WRITES_LOCAL : 0;
}

/** The effects of a node, apart from those of its operands. */
export function ownEffects(node: Expression, program: Program): Effects {
  switch (node.kind) {
    case "literal":
    case "this":
    case "arrayLiteral":
    case "unary":
    case "convert":
    case "conditional":
    case "instanceOf":
    case "sequence":
    case "typeLiteral":
    case "toScript":
    case "fromScript":
      return 0;
    case "concat":
      return RUNS_SCRIPT;
    case "getLocal":
      return READS_LOCAL;
    case "setLocal":
      return WRITES_LOCAL;
    case "getStatic":
      return READS;
    case "setStatic":
      return WRITES;
    case "getField":
    case "arrayLength":
      return READS | nullEffects(node);
    case "setField":
      return (node.receiver.kind === "this" ? WRITES_THIS : WRITES) | nullEffects(node);
    case "getElement":
      return READS | nullEffects(node) | (node.boundsCheck ? THROWS_OTHER : 0);
    case "setElement":
      return WRITES | nullEffects(node) | (node.boundsCheck || node.storeCheck ? THROWS_OTHER : 0);
    case "call":
      return callEffects(node, program) | nullEffects(node);
    case "new":
      return asCreation(program.method(node.method).effects & OF_A_CALL);
    case "newArray":
      return node.sizeCheck ? THROWS_OTHER : RUNS_SCRIPT;
    case "binary":
      return node.zeroCheck ? THROWS_OTHER : 0;
    case "cast":
      return node.checked ? THROWS_OTHER : 0;
    case "nullCheck":
      return THROWS_NULL;
    case "initializeClass": {
      const effects = (program.initializerOf(program.classOf(node.name))?.effects ?? 0) & OF_A_CALL;
      if ((effects & OBSERVABLE) === 0) return effects;
      return effects & THROWS ? OF_A_CALL : effects | READS | WRITES;
    }
    case "script": {
      if (node.effect === "writes") return RUNS_SCRIPT | READS | WRITES;
      return node.effect === "reads" || node.args.some(({ type }) => isReference(type))
        ? RUNS_SCRIPT | READS
        : RUNS_SCRIPT;
    }
    case "intrinsic":
      return intrinsicEffects(node);
    case "jsni":
      return isLiteralScript(node) ? RUNS_SCRIPT : OF_A_CALL;
    case "create":
      return OF_A_CALL;
  }
}

function nullEffects(node: { readonly nullCheck: boolean }): Effects {
  return node.nullCheck ? THROWS_NULL : 0;
}

function asCreation(effects: Effects): Effects {
  return effects & WRITES_OTHER ? effects : effects & ~WRITES_THIS;
}

function callEffects(node: ExpressionOf<"call">, program: Program): Effects {
  if (node.dispatch === "virtual") return OF_A_CALL;
  const effects = program.method(node.method).effects & OF_A_CALL;
  return effects & WRITES_THIS && node.receiver?.kind !== "this" ? effects | WRITES : effects;
}

function intrinsicEffects({ name, args }: ExpressionOf<"intrinsic">): Effects {
  if (name === "typeEnumValues") return OF_A_CALL;
  if (name === "newArrayOf") return READS | RUNS_SCRIPT;
  // Nothing else can see the stamp on an array that a script has just made.
  return name === "stampArray" && args[0]?.kind !== "script" ? READS | WRITES : READS;
}
