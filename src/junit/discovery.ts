/** Finds the tests on a classpath, at compile time. */
import { errorAt, type Report } from "../diagnostics/diagnostic.ts";
import { checkValue } from "../frontend/check/arguments.ts";
import { codeEnvironment } from "../frontend/check/code-environment.ts";
import { checkEntry, errorsOf } from "../frontend/compile-unit.ts";
import { type ClassTable, topLevelNameOf } from "../frontend/declare/class-table.ts";
import { findWrittenClass } from "../frontend/declare/written-names.ts";
import { Flag, hasFlag } from "../frontend/syntax/flags.ts";
import type { ClassSymbol } from "../frontend/types/symbols.ts";
import { ClassInfos } from "../generators/class-info.ts";
import { annotationValues } from "../generators/declarations.ts";
import type { ClassInfo, MethodInfo } from "../generators/generator.ts";
import { groupBy } from "../group-by.ts";
import { type Classpath, joinPath } from "../modules/classpath.ts";
import type { TestBody } from "./broken-tests.ts";
import { isA, isNestedTest, type Member, membersOf } from "./suites.ts";

export interface Fixture {
  readonly info: ClassInfo;
  /** Declared or inherited, those of supertypes first. */
  readonly methods: readonly MethodInfo[];
}

export interface TestClass extends Fixture {
  /** Of its file, under the classpath entry. */
  readonly path: string;
  readonly style: "junit3" | "benchmark" | "annotated";
  /** Null for a test that needs no page. */
  readonly module: string | null;
  /** The classes around a `@Nested` one, the outermost first. */
  readonly outers: readonly Fixture[];
  /** The class whose `suite()` may put a `TestSetup` around the tests. */
  readonly setup: ClassInfo | null;
  readonly tests: readonly MethodInfo[];
  /** Of all its tests, whether or not they are to run. */
  readonly bodies: ReadonlyMap<MethodInfo, TestBody>;
  findClass(name: string): ClassInfo | null;
}

const JUPITER = "org.junit.jupiter.api";
const NOT_PACKAGES = /^(?:node_modules|www|.*[^\p{L}\p{N}_$].*)$/u;

/** The annotations that JUnit 4 and 5 have for each role. */
const ROLES = {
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

/** Of `@Ignore` or `@Disabled`. Null when the declaration has neither. */
export function reasonToSkip(declaration: ClassInfo | MethodInfo): string | null {
  return (
    ROLES.disabled.map((type) => annotationValues(declaration, type)?.join()).find((reason) => reason !== undefined) ??
    null
  );
}

/** The tests of a `TestCase`. A suite may pick some, and by any name. */
function casesOf(methods: readonly MethodInfo[], members: readonly Member[], isBenchmark: boolean): MethodInfo[] {
  const callable = methods.filter(({ parameters }) => parameters.length === 0);
  const picked = members.map(({ method }) => callable.find(({ name }) => name === method));
  const usual = callable.filter(({ name, returnType }) => name.startsWith("test") && returnType.name === "void");
  // JUnit finds a benchmark by an overload without parameters. Here it needs none.
  const ranged = methods.filter(
    ({ name, tags }) =>
      isBenchmark &&
      name.startsWith("test") &&
      tags.some((tag) => tag.name === "gwt.benchmark.param") &&
      !usual.some((method) => method.name === name),
  );
  return [...new Set(picked.flatMap((method) => method ?? [...usual, ...ranged]))];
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
  /** The classes whose errors have been reported. */
  readonly #broken = new Set<ClassSymbol>();

  constructor(
    private readonly classes: ClassTable,
    private readonly report: Report,
  ) {
    this.#infos = new ClassInfos(classes);
  }

  /** With no pattern, every test class. A suite stands for the test classes that it names. */
  find(classpath: Classpath, patterns: readonly string[]): TestClass[] {
    let all: ClassSymbol[] | undefined;
    const expand = (symbol: ClassSymbol): Member[] => membersOf(symbol, this.classes, this.#infos);
    const matching = (pattern: string): Member[] => {
      const isWild = /[*?]/.test(pattern);
      const named = isWild ? null : findWrittenClass(pattern, this.classes);
      if (named !== null) return expand(named);
      all ??= this.#everyClass(classpath, "");
      const matches = matcherOf(pattern);
      const members = all.filter(({ name }) => matches(name)).flatMap(expand);
      return isWild ? members.filter(({ symbol }) => symbol.isInner || matches(symbol.name)) : members;
    };
    const asked = (patterns.length > 0 ? patterns : ["*"]).map((pattern) => ({ pattern, members: matching(pattern) }));
    const byClass = groupBy(
      asked.flatMap(({ members }) => members),
      ({ symbol }) => symbol,
    );
    const described = new Map(byClass.map(([symbol, members]) => [symbol, this.#describe(symbol, members)]));
    for (const { pattern, members } of asked) {
      if (members.some(({ symbol }) => described.get(symbol) || this.#broken.has(symbol))) continue;
      const message =
        patterns.length > 0 ? `no test class matches ${pattern}` : "there is no test class on the classpath";
      this.report(errorAt(null, 0, message));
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

  /** `members` are the ways in which the class has been asked for. */
  #describe(symbol: ClassSymbol, members: readonly Member[]): TestClass | null {
    const home = this.classes.homeOf(symbol);
    if (home === undefined) return null;
    // A test that does not compile must not pass by being overlooked.
    const reportErrors = (): null => {
      const errors = symbol.ancestors.flatMap((ancestor) => this.classes.homeOf(ancestor) ?? []).flatMap(errorsOf);
      if (errors.length === 0 || !/\bjunit\b|void\s+test/.test(home.file.text)) return null;
      for (const error of errors) this.report(error);
      this.#broken.add(symbol);
      return null;
    };
    if (symbol.ancestors.some((ancestor) => hasFlag(ancestor, Flag.incomplete))) return reportErrors();
    const outers = this.#outersOf(symbol);
    if (hasFlag(symbol, Flag.abstract | Flag.private) || symbol.isInterface || outers === null) return null;
    const findClass = (name: string): ClassInfo | null => {
      const found = findWrittenClass(name, this.classes);
      return found && this.#infos.of(found);
    };
    const methods = this.#methodsOf(symbol);
    const style = isA(symbol, "com.google.gwt.junit.client.Benchmark")
      ? "benchmark"
      : isA(symbol, "junit.framework.TestCase")
        ? "junit3"
        : "annotated";
    const tests =
      style === "annotated"
        ? methods.filter((method) => hasRole(method, "test"))
        : casesOf(methods, members, style === "benchmark");
    if (tests.length === 0) {
      const isUnclear = methods.some(({ annotations }) => annotations.some(({ type }) => findClass(type) === null));
      if (!isUnclear) return null;
      checkEntry(home);
      return reportErrors();
    }
    const module = isA(symbol, "com.google.gwt.junit.client.GWTTestCase") ? this.#moduleOf(symbol) : null;
    if (module === undefined) return null;
    const [setup = null] = members.flatMap((member) => (member.setup ? this.#infos.of(member.setup) : []));
    const bodies = new Map(tests.flatMap((method) => this.#bodyOf(method).map((body) => [method, body] as const)));
    return {
      info: this.#infos.of(symbol),
      path: home.path,
      style,
      module,
      methods,
      outers,
      setup,
      tests,
      bodies,
      findClass,
    };
  }

  #methodsOf({ ancestors }: ClassSymbol): MethodInfo[] {
    const byName = new Map<string, MethodInfo>();
    for (const ancestor of ancestors.filter((one) => this.classes.homeOf(one)).reverse()) {
      for (const method of this.#infos.of(ancestor).methods)
        byName.set(`${method.name}(${method.parameters.map(({ type }) => type.name)})`, method);
    }
    return [...byName.values()];
  }

  /** Null for an inner class that is not run. */
  #outersOf(symbol: ClassSymbol): Fixture[] | null {
    const { isInner, enclosing } = symbol;
    if (!isInner || enclosing === null) return [];
    const further = isNestedTest(symbol, this.#infos) ? this.#outersOf(enclosing) : null;
    return further && [...further, { info: this.#infos.of(enclosing), methods: this.#methodsOf(enclosing) }];
  }

  /** None for a native method. */
  #bodyOf({ owner, name, parameters }: MethodInfo): TestBody[] {
    const symbol = this.classes.find(owner);
    const home = symbol && this.classes.homeOf(symbol);
    if (!symbol || !home) return [];
    return (this.classes.sourceOf(symbol)?.syntax.members ?? []).flatMap((member) =>
      member.kind === "method" && member.name === name && member.parameters.length === parameters.length && member.body
        ? { path: home.path, file: home.file, start: member.body.pos + 1, end: member.body.end - 1 }
        : [],
    );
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
