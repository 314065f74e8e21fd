/** Finds the tests on a classpath, at compile time. */
import { errorAt, type Report } from "../diagnostics/diagnostic.ts";
import { checkValue } from "../frontend/check/arguments.ts";
import { codeEnvironment } from "../frontend/check/code-environment.ts";
import { errorsOf } from "../frontend/compile-unit.ts";
import { type ClassTable, topLevelNameOf } from "../frontend/declare/class-table.ts";
import type { Environment } from "../frontend/declare/environment.ts";
import { resolveRawType } from "../frontend/declare/type-names.ts";
import { findWrittenClass } from "../frontend/declare/written-names.ts";
import type { NamedTypeNode } from "../frontend/syntax/ast.ts";
import { Flag, hasFlag } from "../frontend/syntax/flags.ts";
import type { ClassSymbol } from "../frontend/types/symbols.ts";
import { ERROR, type Type } from "../frontend/types/types.ts";
import { ClassInfos } from "../generators/class-info.ts";
import type { ClassInfo, MethodInfo } from "../generators/generator.ts";
import { type Classpath, joinPath } from "../modules/classpath.ts";

export interface TestClass {
  readonly info: ClassInfo;
  readonly style: "junit3" | "benchmark" | "annotated";
  /** Null for a test that needs no page. */
  readonly module: string | null;
  /** Declared or inherited, those of superclasses first. */
  readonly methods: readonly MethodInfo[];
  readonly tests: readonly MethodInfo[];
  findClass(name: string): ClassInfo | null;
}

const JUPITER = "org.junit.jupiter.api";
const NOT_PACKAGES = /^(?:node_modules|www|.*[^\p{L}\p{N}_$].*)$/u;

/** The annotations that JUnit 4 and 5 have for each role. */
export const ROLES = {
  test: ["org.junit.Test", `${JUPITER}.Test`],
  before: ["org.junit.Before", `${JUPITER}.BeforeEach`],
  after: ["org.junit.After", `${JUPITER}.AfterEach`],
  beforeAll: ["org.junit.BeforeClass", `${JUPITER}.BeforeAll`],
  afterAll: ["org.junit.AfterClass", `${JUPITER}.AfterAll`],
  disabled: ["org.junit.Ignore", `${JUPITER}.Disabled`],
} as const;

export function hasRole({ annotations }: ClassInfo | MethodInfo, role: keyof typeof ROLES): boolean {
  return annotations.some(({ type }) => ROLES[role].some((name) => name === type));
}

/** `*` stands for any text. A pattern without a dot may also match the simple name. */
export function matcherOf(pattern: string): (name: string) => boolean {
  const body = pattern
    .replace(/[.+^${}()|[\]\\]/g, "\\$&")
    .replaceAll("*", ".*")
    .replaceAll("?", ".");
  const expression = new RegExp(`${pattern.includes(".") ? "^" : "(?:^|\\.)"}${body}$`);
  return (name) => expression.test(name);
}

export class Discovery {
  readonly #infos: ClassInfos;

  constructor(
    private readonly classes: ClassTable,
    private readonly report: Report,
  ) {
    this.#infos = new ClassInfos(classes);
  }

  /** With no pattern, every test class. A suite stands for the test classes that it names. */
  find(classpath: Classpath, patterns: readonly string[]): TestClass[] {
    let all: ClassSymbol[] | undefined;
    const matching = (pattern: string): ClassSymbol[] => {
      const named = /[*?]/.test(pattern) ? null : findWrittenClass(pattern, this.classes);
      if (named !== null) return this.#withMembersOfSuite(named, new Set());
      all ??= this.#everyClass(classpath, "");
      return all
        .filter(({ name }) => matcherOf(pattern)(name))
        .flatMap((symbol) => (/[*?]/.test(pattern) ? symbol : this.#withMembersOfSuite(symbol, new Set())));
    };
    const described = new Map<ClassSymbol, TestClass | null>();
    for (const pattern of patterns.length > 0 ? patterns : ["*"]) {
      const symbols = matching(pattern);
      for (const symbol of symbols) if (!described.has(symbol)) described.set(symbol, this.#describe(symbol));
      if (!symbols.some((symbol) => described.get(symbol) || hasFlag(symbol, Flag.incomplete))) {
        this.report(
          errorAt(
            null,
            0,
            patterns.length > 0 ? `no test class matches ${pattern}` : "there is no test class on the classpath",
          ),
        );
      }
    }
    return [...described.values()].filter((test) => test !== null);
  }

  #everyClass(classpath: Classpath, folder: string): ClassSymbol[] {
    const { files, folders } = classpath.list(folder);
    const withMembers = (symbol: ClassSymbol): ClassSymbol[] => [
      symbol,
      ...[...symbol.memberClasses.values()].flatMap(withMembers),
    ];
    const own = [...files.keys()]
      .filter((name) => name.endsWith(".java"))
      .flatMap((name) => {
        const path = joinPath(folder, name);
        // Under the classpath entry ".", the files of "src" are found a second time, at the wrong place.
        const declared = /^\s*package\s+([\w.]+)/m.exec(this.classes.sourceFile(path).text)?.[1] ?? "";
        const symbol = declared.replaceAll(".", "/") === folder ? this.classes.find(topLevelNameOf(path)) : null;
        const home = symbol && this.classes.homeOf(symbol);
        return home ? [...(home.unit?.classes.values() ?? [symbol])].flatMap(withMembers) : [];
      });
    return [
      ...own,
      ...folders
        .filter((name) => !NOT_PACKAGES.test(name))
        .flatMap((name) => this.#everyClass(classpath, joinPath(folder, name))),
    ];
  }

  /** The classes that a `suite()` method names are found in its text; it is not run. */
  #withMembersOfSuite(symbol: ClassSymbol, seen: Set<ClassSymbol>): ClassSymbol[] {
    const source = this.classes.sourceOf(symbol);
    const suite = source?.syntax.members.find((member) => member.kind === "method" && member.name === "suite");
    if (seen.has(symbol)) return [];
    seen.add(symbol);
    if (source === undefined || suite?.kind !== "method" || suite.body === null) return [symbol];
    const text = source.body.unit.syntax.file.text
      .slice(suite.body.pos, suite.body.end)
      .replace(/\/\/.*|\/\*[\s\S]*?\*\//g, "");
    const named = [...text.matchAll(/([\w$.]+?)\s*\.\s*(?:class\b|suite\s*\()|\bnew\s+([\w$.]+)\s*\(/g)].flatMap(
      ([, name, created]) => {
        const type = resolveWritten({ ...source.body, silent: true }, name ?? created ?? "");
        return type.kind === "class" ? type.symbol : [];
      },
    );
    return [symbol, ...named.flatMap((member) => this.#withMembersOfSuite(member, seen))];
  }

  #describe(symbol: ClassSymbol): TestClass | null {
    const home = this.classes.homeOf(symbol);
    if (home === undefined) return null;
    const isA = (name: string): boolean => symbol.ancestors.some((ancestor) => ancestor.name === name);
    if (symbol.ancestors.some((ancestor) => hasFlag(ancestor, Flag.incomplete))) {
      // A test that does not compile must not pass by being overlooked.
      const errors = symbol.ancestors.flatMap((ancestor) => this.classes.homeOf(ancestor) ?? []).flatMap(errorsOf);
      if (/\bjunit\b|void\s+test/.test(home.file.text)) for (const error of errors) this.report(error);
      return null;
    }
    if (hasFlag(symbol, Flag.abstract | Flag.private) || symbol.isInner) return null;
    const byName = new Map<string, MethodInfo>();
    for (const ancestor of symbol.ancestors.filter((one) => !one.isInterface && this.classes.homeOf(one)).reverse()) {
      for (const method of this.#infos.of(ancestor).methods)
        byName.set(`${method.name}(${method.parameters.map(({ type }) => type.name)})`, method);
    }
    const methods = [...byName.values()];
    const style = isA("com.google.gwt.junit.client.Benchmark")
      ? "benchmark"
      : isA("junit.framework.TestCase")
        ? "junit3"
        : "annotated";
    const isTest = ({ name, parameters, modifiers, returnType }: MethodInfo): boolean =>
      name.startsWith("test") && parameters.length === 0 && modifiers.includes("public") && returnType.name === "void";
    const tests = methods.filter((method) => (style === "annotated" ? hasRole(method, "test") : isTest(method)));
    if (tests.length === 0) return null;
    const module = isA("com.google.gwt.junit.client.GWTTestCase") ? this.#moduleOf(symbol) : null;
    if (module === undefined) return null;
    const findClass = (name: string): ClassInfo | null => {
      const found = findWrittenClass(name, this.classes);
      return found && this.#infos.of(found);
    };
    return { info: this.#infos.of(symbol), style, module, methods, tests, findClass };
  }

  /** Undefined after a reported error. */
  #moduleOf(symbol: ClassSymbol): string | null | undefined {
    for (const source of symbol.ancestors.flatMap((ancestor) => this.classes.sourceOf(ancestor) ?? [])) {
      const method = source.syntax.members.find(
        (member) => member.kind === "method" && member.name === "getModuleName",
      );
      if (method?.kind !== "method" || method.body === null) continue;
      const [statement] = method.body.statements;
      const env = codeEnvironment({ ...source.body, silent: true }, "method");
      const value = statement?.kind === "return" && statement.value !== null ? checkValue(env, statement.value) : null;
      if (typeof value?.constant === "string" || value?.type.kind === "null")
        return (value.constant as string | undefined) ?? null;
      this.report(
        errorAt(
          env.unit.syntax.file,
          method.pos,
          "getModuleName() must do nothing but return a constant, as gwtc reads it at compile time",
        ),
      );
      return undefined;
    }
    const source = this.classes.sourceOf(symbol);
    this.report(
      errorAt(source?.body.unit.syntax.file ?? null, source?.syntax.pos ?? 0, `${symbol.name} has no getModuleName()`),
    );
    return undefined;
  }
}

function resolveWritten(env: Environment, name: string): Type {
  let node: NamedTypeNode | null = null;
  for (const part of name.split(".")) node = { kind: "named", qualifier: node, name: part, args: null, pos: 0 };
  return node === null ? ERROR : resolveRawType(env, node);
}
