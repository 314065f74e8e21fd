/** Puts the parts of a script in an order in which each finds what it needs at load time, and names everything. */
import type * as es from "estree";
import { byName, type Field, type Method, type ProgramClass } from "../analysis/members.ts";
import { Classes } from "./classes.ts";
import { declareDescriptors } from "./descriptors.ts";
import { identifier, variables } from "./estree.ts";
import { emitLiteral } from "./expressions.ts";
import { orderBySimilarity } from "./function-order.ts";
import { declareFunctions, emitStart } from "./methods.ts";
import type { Output } from "./output.ts";

export interface EmittedProgram {
  readonly statements: es.Statement[];
  /** The last of them, which run the program. The others only declare. */
  readonly start: readonly es.Statement[];
  readonly classes: Classes;
}

export function emitProgram(out: Output): EmittedProgram {
  const classes = new Classes(out);
  const functions = groupByClass([...out.reach.methods.keys()])
    .filter((method) => classes.hasFunction(method))
    .flatMap((method) => declareFunctions(out, method));
  classes.emitMembers();
  const start = emitStart(out);
  const statics = groupByClass([...new Set([...out.reach.readFields.keys(), ...out.reach.writtenFields.keys()])])
    .filter((field) => field.isStatic && !out.traits.constantFields.has(field))
    .map((field) => declareStatic(out, field));
  const descriptors = declareDescriptors(out);
  out.buildHelpers();
  const prototypes = classes.declare(descriptors);
  const helpers = out.buildHelpers();
  const jsniVariables = [...out.jsniVariables].map((name) =>
    variables("var", [[{ ...identifier(name), isFree: true }, null]]),
  );
  out.names.assign();
  const code = out.names.style === "obf" ? orderBySimilarity([...helpers, ...functions]) : [...helpers, ...functions];
  const statements = [...code, ...descriptors.declarations, ...prototypes, ...jsniVariables, ...statics, ...start];
  return { statements, start, classes };
}

/** Similar code that stands together reads better, and compresses better. */
function groupByClass<Member extends Method | Field>(members: Member[]): Member[] {
  const groups = new Map<ProgramClass, Member[]>();
  for (const member of members) {
    if (!groups.get(member.owner)?.push(member)) groups.set(member.owner, [member]);
  }
  return [...groups.keys()].sort(byName).flatMap((owner) => groups.get(owner) ?? []);
}

function declareStatic(out: Output, field: Field): es.Statement {
  const value = field.isAssignedFirst ? null : emitLiteral(field.initialValue);
  return out.locate(variables("var", [[out.staticField(field), value]]), field.owner, field.owner.ir?.position);
}
