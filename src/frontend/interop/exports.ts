/** What `--exports` gives to the page. */

import { Flag, hasFlag } from "../syntax/flags.ts";
import type { ClassSymbol, MethodSymbol } from "../types/symbols.ts";
import { isNativeMember, isScriptType, type Member, meaningOf, methodsOf, type ScriptMember } from "./meanings.ts";

export interface Export {
  readonly member: Member;
  readonly meaning: ScriptMember;
  /** Of the static method of the class's script side that exports it. */
  readonly selector: string;
}

/** The class that shows another to JavaScript. */
export function scriptSideOf(className: string): string {
  return `${className}$$script`;
}

export function scriptConstructorOf(symbol: ClassSymbol): MethodSymbol | undefined {
  if (!hasFlag(symbol, Flag.interop) || isScriptType(symbol) || symbol.form === "enum") return undefined;
  if (symbol.nesting === "local" || symbol.nesting === "anonymous") return undefined;
  return symbol.methods.get("<init>")?.find((method) => meaningOf(method) !== null);
}

/** The constructor comes first, since the others become its properties. */
export function exportsOf(symbol: ClassSymbol): Export[] {
  if (!hasFlag(symbol, Flag.interop) || isScriptType(symbol)) return [];
  const statics = [...symbol.fields.values(), ...methodsOf(symbol)].filter((member) => hasFlag(member, Flag.static));
  return [scriptConstructorOf(symbol) ?? [], statics].flat().flatMap((member, index) => {
    const meaning = isNativeMember(member) ? null : meaningOf(member);
    return meaning === null ? [] : { member, meaning, selector: `export${index}()` };
  });
}
