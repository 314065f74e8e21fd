/** Puts the parts of a script in an order in which each finds what it needs at load time, and names everything. */
import type * as es from "estree";
import type { Field, Method } from "../optimizer/members.ts";
import { Classes } from "./classes.ts";
import { declareDescriptors } from "./descriptors.ts";
import { identifier, variables } from "./estree.ts";
import { emitLiteral } from "./expressions.ts";
import { declareFunction, emitStart } from "./methods.ts";
import type { Output } from "./output.ts";

export function emitProgram(out: Output): es.Statement[] {
  const classes = new Classes(out);
  const functions = groupByClass([...out.reach.methods.keys()])
    .filter((method) => classes.hasFunction(method))
    .map((method) => declareFunction(out, method));
  classes.emitMembers();
  const start = emitStart(out);
  const statics = groupByClass([...new Set([...out.reach.readFields.keys(), ...out.reach.writtenFields.keys()])])
    .filter((field) => field.isStatic && !out.traits.constantFields.has(field))
    .map((field) => declareStatic(out, field));
  const descriptors = declareDescriptors(out);
  out.buildHelpers();
  const prototypes = classes.declare();
  const helpers = out.buildHelpers();
  const jsniVariables = [...out.jsniVariables].map((name) => variables("var", [[identifier(name), null]]));
  out.names.assign();
  return [...helpers, ...functions, ...descriptors, ...prototypes, ...jsniVariables, ...statics, ...start];
}

/** Similar code that stands together reads better, and compresses better. */
function groupByClass<Member extends Method | Field>(members: Member[]): Member[] {
  return members.sort(
    (one, other) => Number(one.owner.name > other.owner.name) - Number(one.owner.name < other.owner.name),
  );
}

function declareStatic(out: Output, field: Field): es.Statement {
  const value = field.isAssignedFirst ? null : emitLiteral(field.initialValue);
  return out.locate(variables("var", [[out.staticField(field), value]]), field.owner, field.owner.ir?.position);
}
