/** Puts the parts of a script in an order in which each finds what it needs at load time, and names everything. */
import type * as es from "estree";
import { byName, type Field, type Method, type ProgramClass } from "../analysis/members.ts";
import { Classes } from "./classes.ts";
import { type Declaration, orderBySimilarity } from "./declaration-order.ts";
import { declareDescriptors } from "./descriptors.ts";
import { identifier, variables } from "./estree.ts";
import { emitLiteral } from "./expressions.ts";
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
  const code = [...helpers, ...functions];
  const declarations =
    out.names.style === "obf"
      ? inOrderForGzip(code, descriptors.declarations, classes)
      : [...code, ...descriptors.declarations, ...prototypes];
  return { statements: [...out.texts, ...declarations, ...jsniVariables, ...statics, ...start], start, classes };
}

/** Functions are hoisted, so they can stand anywhere. A class needs only its parent and the constants. */
function inOrderForGzip(code: es.Statement[], descriptors: readonly es.Statement[], classes: Classes): es.Statement[] {
  const isFunction = ({ type }: es.Statement) => type === "FunctionDeclaration";
  const ofClasses = new Map<ProgramClass | undefined, Declaration>();
  for (const { type, parent, statements } of classes.declarations)
    ofClasses.set(type, { statements, after: ofClasses.get(parent) });
  const functions = code.filter(isFunction).map((each) => ({ statements: [each] }));
  return [
    ...orderBySimilarity(functions),
    ...code.filter((each) => !isFunction(each)),
    ...descriptors,
    ...orderBySimilarity([...ofClasses.values()]),
  ];
}

/** Similar code that stands together reads better, and compresses better. */
function groupByClass<Member extends Method | Field>(members: Member[]): Member[] {
  const groups = new Map<ProgramClass, Member[]>();
  for (const member of members) {
    if (!groups.get(member.owner)?.push(member)) groups.set(member.owner, [member]);
  }
  return [...groups.keys()].sort(byName).flatMap((owner) => groups.get(owner) ?? []);
}

export function declareStatic(out: Output, field: Field): es.Statement {
  const value = field.isAssignedFirst ? null : emitLiteral(field.initialValue);
  return out.locate(variables("var", [[out.staticField(field), value]]), field.owner, field.owner.ir?.position);
}
