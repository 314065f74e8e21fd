/** Tells which tests a suite stands for. A `suite()` method is not run: the classes that it names are found in its text. */
import type { ClassTable } from "../frontend/declare/class-table.ts";
import type { Environment } from "../frontend/declare/environment.ts";
import { resolveRawType } from "../frontend/declare/type-names.ts";
import type { NamedTypeNode } from "../frontend/syntax/ast.ts";
import type { ClassSymbol } from "../frontend/types/symbols.ts";
import { ERROR, type Type } from "../frontend/types/types.ts";
import type { ClassInfos } from "../generators/class-info.ts";
import { annotationValues } from "../generators/declarations.ts";

export interface Member {
  readonly symbol: ClassSymbol;
  /** The one test that `new SomeTest("name")` picks. Null stands for all. */
  readonly method: string | null;
  /** The outermost class whose `suite()` has a `TestSetup` and leads here. */
  readonly setup: ClassSymbol | null;
}

const MENTION = /([\w$.]+?)\s*\.\s*(?:class\b|(suite)\s*\()|\bnew\s+([\w$.]+)\s*\((?:\s*"([\w$]+)"\s*\))?/g;
const COMMENT_OR_STRING = /\/\/.*|\/\*[\s\S]*?\*\/|("(?:[^"\\\n]|\\.)*")/g;

export function isA({ ancestors }: ClassSymbol, name: string): boolean {
  return ancestors.some((ancestor) => ancestor.name === name);
}

export function isNestedTest(symbol: ClassSymbol, infos: ClassInfos): boolean {
  return symbol.isInner && annotationValues(infos.of(symbol), "org.junit.jupiter.api.Nested") !== null;
}

/** The class itself, and all that it leads to: by `suite()`, `@SuiteClasses` or `@Nested`. */
export function membersOf(root: ClassSymbol, classes: ClassTable, infos: ClassInfos): Member[] {
  const seen = new Set<ClassSymbol>();
  const visit = (symbol: ClassSymbol, outerSetup: ClassSymbol | null): Member[] => {
    if (seen.has(symbol) || classes.homeOf(symbol) === undefined) return [];
    seen.add(symbol);
    const mentions = mentionsInSuite(symbol, classes);
    const hasSetup = mentions.some((mention) => isA(mention.symbol, "junit.extensions.TestSetup"));
    const setup = outerSetup ?? (hasSetup ? symbol : null);
    const listed = annotationValues(infos.of(symbol), "org.junit.runners.Suite.SuiteClasses") ?? [];
    const others = [
      ...listed.flatMap((name) => classes.find(String(name)) ?? []),
      ...[...symbol.memberClasses.values()].filter((member) => isNestedTest(member, infos)),
    ];
    return [
      ...(mentions.some((mention) => mention.symbol === symbol && !mention.isSuite)
        ? []
        : [{ symbol, method: null, setup }]),
      ...mentions.flatMap(({ isSuite, ...member }) => (isSuite ? visit(member.symbol, setup) : { ...member, setup })),
      ...others.flatMap((other) => visit(other, setup)),
    ];
  };
  return visit(root, null);
}

interface Mention extends Omit<Member, "setup"> {
  /** It may lead to more classes. */
  readonly isSuite: boolean;
}

function mentionsInSuite(symbol: ClassSymbol, classes: ClassTable): Mention[] {
  const source = classes.sourceOf(symbol);
  const suite = source?.syntax.members.find((member) => member.kind === "method" && member.name === "suite");
  if (source === undefined || suite?.kind !== "method" || suite.body === null) return [];
  const { text } = source.body.unit.syntax.file;
  const code = text.slice(suite.body.pos, suite.body.end).replace(COMMENT_OR_STRING, "$1");
  return [...code.matchAll(MENTION)].flatMap(([, name, called, created, method = null]) => {
    const type = resolveWritten({ ...source.body, silent: true }, name ?? created ?? "");
    if (type.kind !== "class") return [];
    const isSuite = called !== undefined || (created === undefined && !isA(type.symbol, "junit.framework.TestCase"));
    return { symbol: type.symbol, method, isSuite };
  });
}

function resolveWritten(env: Environment, name: string): Type {
  let node: NamedTypeNode | null = null;
  for (const part of name.split(".")) node = { kind: "named", qualifier: node, name: part, args: null, pos: 0 };
  return node === null ? ERROR : resolveRawType(env, node);
}
