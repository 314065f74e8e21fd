/** Which modifiers each kind of declaration may have, and which it has without saying so. */
import type { ClassDeclaration, Identifier, MethodDeclaration, Modifiers } from "../syntax/ast.ts";
import { ACCESS_FLAGS, Flag, hasFlag } from "../syntax/flags.ts";
import type { ClassIdentity, ClassSymbol } from "../types/symbols.ts";
import { type Environment, report } from "./environment.ts";

const WRITTEN = Flag.varargs - 1;
const SEALING = Flag.final | Flag.sealed | Flag["non-sealed"];

/** At most one of each set may be written. */
const EXCLUSIVE_ON_METHODS = [
  ...[Flag.private, Flag.static, Flag.final, Flag.native, Flag.synchronized, Flag.strictfp].map(
    (flag) => flag | Flag.abstract,
  ),
  Flag.default | Flag.abstract | Flag.static,
  Flag.default | Flag.private,
  Flag.native | Flag.strictfp,
];

function namesOf(flags: number): string[] {
  return Object.entries(Flag)
    .filter(([, bit]) => (flags & bit) !== 0)
    .map(([name]) => `'${name}'`);
}

export function checkModifiers(
  env: Environment,
  node: Identifier & Modifiers,
  allowed: number,
  exclusive: readonly number[] = [],
): void {
  const written = node.flags & WRITTEN;
  if (written === 0 || !env.unit.rules.checksDeclarations) return;
  const wrong = written & ~allowed;
  if (wrong !== 0) report(env, node.pos, `the modifier ${namesOf(wrong)[0]} is not allowed here`);
  for (const set of [ACCESS_FLAGS, ...exclusive]) {
    const present = written & set;
    if ((present & (present - 1)) !== 0)
      report(env, node.pos, `${namesOf(present).join(" and ")} cannot be used together`);
  }
}

export function checkClassModifiers(env: Environment, syntax: ClassDeclaration, symbol: ClassSymbol): void {
  const byForm = {
    class: Flag.abstract | SEALING,
    interface: Flag.abstract | Flag.sealed | Flag["non-sealed"],
    annotation: Flag.abstract,
    enum: 0,
    record: Flag.final,
  };
  let allowed = Flag.strictfp | byForm[syntax.form];
  if (symbol.nesting === "top") allowed |= Flag.public;
  else if (symbol.nesting === "member")
    allowed |= Flag.static | (symbol.enclosing?.isInterface ? Flag.public : ACCESS_FLAGS);
  else allowed &= ~(Flag.sealed | Flag["non-sealed"]);
  checkModifiers(env, syntax, allowed, [SEALING, Flag.abstract | Flag.final]);
}

export function classFlags(
  syntax: ClassDeclaration,
  { nesting, enclosing }: Pick<ClassIdentity, "nesting" | "enclosing">,
): number {
  const { form, members } = syntax;
  let { flags } = syntax;
  if (form === "interface" || form === "annotation") flags |= Flag.abstract;
  if (form === "record") flags |= Flag.final;
  if (form === "enum") {
    flags |= members.some((member) => member.kind === "enumConstant" && member.body !== null)
      ? Flag.sealed
      : Flag.final;
    if (members.some((member) => member.kind === "method" && hasFlag(member, Flag.abstract))) flags |= Flag.abstract;
  }
  if (nesting !== "top" && form !== "class") flags |= Flag.static;
  return nesting === "member" && enclosing?.isInterface ? flags | Flag.public | Flag.static : flags;
}

export function fieldFlags(env: Environment, syntax: Identifier & Modifiers): number {
  const constant = Flag.public | Flag.static | Flag.final;
  const allowed = env.owner.isInterface ? constant : constant | ACCESS_FLAGS | Flag.transient | Flag.volatile;
  checkModifiers(env, syntax, allowed, [Flag.final | Flag.volatile]);
  return env.owner.isInterface ? syntax.flags | constant : syntax.flags;
}

function allowedOnMethod(owner: ClassSymbol, isConstructor: boolean): number {
  if (isConstructor) return owner.form === "enum" ? Flag.private : ACCESS_FLAGS;
  if (owner.form === "annotation") return Flag.public | Flag.abstract;
  const common = Flag.public | Flag.private | Flag.abstract | Flag.static | Flag.strictfp;
  if (owner.isInterface) return common | Flag.default;
  return common | Flag.protected | Flag.final | Flag.synchronized | (owner.form === "record" ? 0 : Flag.native);
}

export function methodFlags(env: Environment, syntax: MethodDeclaration): number {
  const { owner, unit } = env;
  const isConstructor = syntax.returnType === null;
  checkModifiers(env, syntax, allowedOnMethod(owner, isConstructor), EXCLUSIVE_ON_METHODS);
  let flags = syntax.parameters.at(-1)?.varargs ? syntax.flags | Flag.varargs : syntax.flags;
  if (isConstructor && owner.form === "enum") return (flags & ~ACCESS_FLAGS) | Flag.private;
  if (!owner.isInterface) return flags;
  if (unit.rules.impliesDefault && syntax.body !== null && (flags & (Flag.static | Flag.private)) === 0)
    flags |= Flag.default;
  if ((flags & (Flag.default | Flag.static | Flag.private)) === 0) flags |= Flag.abstract;
  if ((flags & Flag.abstract) !== 0 && (flags & Flag.strictfp) !== 0)
    report(env, syntax.pos, "the modifier 'strictfp' is not allowed on an abstract method");
  return (flags & Flag.private) === 0 ? flags | Flag.public : flags;
}
