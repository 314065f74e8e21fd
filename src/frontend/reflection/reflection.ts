/** Makes the views of `views.ts` from symbols. Nothing is resolved until it is asked for, and no body is checked. */

import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { errorAt } from "../../diagnostics/diagnostic.ts";
import { checkValue } from "../check/arguments.ts";
import { codeEnvironment } from "../check/code-environment.ts";
import { errorsOf } from "../compile-unit.ts";
import type { SourceEntry } from "../declare/class-table.ts";
import { ClassTable, topLevelNameOf } from "../declare/class-table.ts";
import type { Environment } from "../declare/environment.ts";
import { resolveType } from "../declare/type-names.ts";
import { findWrittenClass } from "../declare/written-names.ts";
import type * as Syntax from "../syntax/ast.ts";
import { Flag, hasFlag, modifiersOf } from "../syntax/flags.ts";
import { isOfJdk } from "../syntax/releases.ts";
import { describe, qualifiedName } from "../types/describe.ts";
import type { ClassSymbol, MethodSymbol } from "../types/symbols.ts";
import { erasedName, erasure, type Type } from "../types/types.ts";
import { tagsOf } from "./javadoc-tags.ts";
import type * as View from "./views.ts";

/** A comment, a literal, or in the group an identifier or a dot or a semicolon. It takes any text. */
const WORD =
  /\/\/.*|\/\*[\s\S]*?\*\/|"""[\s\S]*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|([\p{L}\p{M}\p{N}\p{Sc}_]+|[.;])/gu;

export class Reflection implements View.ProgramView {
  readonly #views = new Map<ClassSymbol, View.ClassView>();
  /** The library's image has neither the defaults of an annotation nor its own annotations. This table reads the sources. */
  readonly #librarySources: ClassTable;

  constructor(private readonly table: ClassTable) {
    const { library, sources } = table;
    this.#librarySources = new ClassTable(
      {
        load: (name, classes) => {
          const symbol = library.load(name, classes);
          return symbol !== null && isOfJdk(symbol) ? symbol : null;
        },
        classesIn: (packageName) => library.classesIn(packageName),
      },
      sources,
      null,
    );
  }

  findClass(name: string): View.ClassView | null {
    const symbol = findWrittenClass(name, this.table);
    return symbol?.nesting === "top" || symbol?.nesting === "member" ? this.#class(symbol) : null;
  }

  file(path: string): View.FileView {
    const named = this.table.find(topLevelNameOf(path));
    const entry = named !== null && this.table.homeOf(named) === undefined ? null : this.table.open(path);
    const withMembers = (type: View.ClassView): View.ClassView[] => [type, ...type.memberClasses.flatMap(withMembers)];
    const words = (): string[] => [...(entry?.file.text ?? "").matchAll(WORD)].flatMap(([, word]) => word ?? []);
    return {
      classes: [...(entry?.unit?.classes.values() ?? [])].flatMap((symbol) => withMembers(this.#class(symbol))),
      isReadable: entry?.syntax !== null,
      get errors() {
        return entry === null ? [] : [...errorsOf(entry), ...missingSupertypesOf(entry)];
      },
      get packageName() {
        const all = words();
        return all[0] === "package" ? all.slice(1, all.indexOf(";")).join("").normalize() : "";
      },
      get identifiers() {
        return new Set(words());
      },
    };
  }

  #sourceOf(symbol: ClassSymbol): ReturnType<ClassTable["sourceOf"]> {
    const own = this.table.sourceOf(symbol) ?? this.#librarySources.sourceOf(symbol);
    if (own !== undefined || symbol.form !== "annotation" || isOfJdk(symbol)) return own;
    const twin = this.#librarySources.find(symbol.name);
    return twin === null ? undefined : this.#librarySources.sourceOf(twin);
  }

  #class(given: ClassSymbol): View.ClassView {
    const symbol = this.table.find(given.name) ?? given;
    const known = this.#views.get(symbol);
    if (known !== undefined) return known;
    const source = this.#sourceOf(symbol);
    const views = (symbols: Iterable<ClassSymbol>): View.ClassView[] => [...symbols].map((one) => this.#class(one));
    const syntaxes = once(() => new Map([...(source?.members().symbols ?? [])].map(([node, of]) => [of, node])));
    const methods = once(() =>
      [...symbol.methods.values()]
        .flat()
        .filter((method) => !hasFlag(method, Flag.internal))
        .map((method) => this.#method(method, source?.body, syntaxes().get(method))),
    );
    const fields = (): View.DeclarationView[] =>
      (source?.syntax.members ?? []).flatMap((member) =>
        member.kind === "field" ? this.#declaration(member, source?.body, member) : [],
      );
    const view: View.ClassView = withLazy(
      Object.assign(this.#declaration(symbol, source?.head, source?.syntax), {
        kind: "class" as const,
        canonicalName: qualifiedName(symbol),
        simpleName: symbol.simpleName,
        packageName: symbol.packageName,
        path: this.table.homeOf(symbol)?.path ?? null,
        isInner: symbol.isInner,
      }),
      {
        enclosing: () => symbol.enclosing && this.#class(symbol.enclosing),
        isComplete: () => symbol.ancestors.every((ancestor) => !hasFlag(ancestor, Flag.incomplete)),
        superclass: () => (symbol.isInterface ? null : (views(symbol.parents.slice(0, 1))[0] ?? null)),
        interfaces: () => views(symbol.parents.slice(1)),
        ancestors: () => views(symbol.ancestors),
        memberClasses: () => views(symbol.memberClasses.values()),
        fields,
        constructors: () => methods().filter(({ name }) => name === "<init>"),
        methods: () => methods().filter(({ name }) => name !== "<init>"),
      },
    );
    this.#views.set(symbol, view);
    return view;
  }

  #declaration(
    declared: { readonly name: string; readonly flags: number },
    env: Environment | undefined,
    syntax: Syntax.Declaration | undefined,
  ): View.DeclarationView {
    return withLazy(
      {
        name: declared.name,
        modifiers: modifiersOf(declared),
        place: env && syntax ? { file: env.unit.syntax.file, offset: syntax.pos } : null,
      },
      {
        tags: () => tagsOf(syntax?.doc ?? ""),
        annotations: () => (env && syntax?.annotations.map((one) => this.#annotation(quiet(env), one))) ?? [],
      },
    );
  }

  #method(method: MethodSymbol, env: Environment | undefined, member: Syntax.Member | undefined): View.MethodView {
    const syntax = member?.kind === "method" ? member : undefined;
    return withLazy(
      Object.assign(this.#declaration(method, env, syntax), {
        owner: this.#class(method.owner),
        parameters: method.parameters.map((type, index) => ({
          name: syntax?.parameters[index]?.name ?? `arg${index}`,
          type: typeView(type),
        })),
        returnType: typeView(method.returnType),
      }),
      { constantResult: () => env && constantResult(quiet(env), syntax?.body?.statements ?? []) },
    );
  }

  #annotation(env: Environment, { type: written, elements, pos }: Syntax.Annotation): View.AnnotationView {
    const type = resolveType(env, written);
    const symbol = type.kind === "class" && type.symbol.form === "annotation" ? type.symbol : null;
    const defaultOf = (element: string): View.ElementView => {
      const source = symbol && this.#sourceOf(symbol);
      const member = source?.syntax.members.find((one) => one.kind === "method" && one.name === element);
      const value = member?.kind === "method" ? member.defaultValue : null;
      return source && value ? this.#element(quiet(source.body), value) : null;
    };
    return {
      kind: "annotation",
      type: symbol && this.#class(symbol),
      name: written.name,
      place: { file: env.unit.syntax.file, offset: pos },
      value: (element) => {
        const given = elements.find(({ name }) => name === element);
        const value = given === undefined ? defaultOf(element) : this.#element(env, given.value);
        return symbol?.methods.get(element)?.[0]?.returnType.kind === "array" ? [value].flat() : value;
      },
    };
  }

  #element(env: Environment, value: Syntax.ElementValue): View.ElementView {
    if (value.kind === "annotation") return this.#annotation(env, value);
    if (value.kind === "elementArray") return value.values.map((item) => this.#element(env, item));
    const checked = checkValue(codeEnvironment(env, "initializer"), value);
    if (checked.constant !== undefined) return checked.constant;
    if (checked.kind === "classLiteral") return checked.of.kind === "class" ? this.#class(checked.of.symbol) : null;
    return checked.kind === "field" && hasFlag(checked.symbol, Flag.enumConstant) ? checked.symbol.name : null;
  }
}

function missingSupertypesOf({ unit, file }: SourceEntry): Diagnostic[] {
  const problems = unit?.sites.flatMap((site) => (site.kind === "class" && site.problems) || []) ?? [];
  return problems.flatMap((problem) =>
    problem.kind === "absence" && problem.absence.explanation
      ? errorAt(file, problem.offset, ...problem.absence.explanation)
      : [],
  );
}

function quiet(env: Environment): Environment {
  return { ...env, silent: true };
}

function typeView(type: Type): View.TypeView {
  return { name: erasedName(type), source: describe(erasure(type), qualifiedName) };
}

function constantResult(env: Environment, [first]: readonly Syntax.Statement[]): string | null | undefined {
  if (first?.kind !== "return" || first.value === null) return undefined;
  const { constant, kind, type } = checkValue(codeEnvironment(env, "method"), first.value);
  if (typeof constant === "string") return constant;
  return type.kind === "null" && kind === "literal" ? null : undefined;
}

function once<T>(compute: () => T): () => T {
  let result: { readonly value: T } | null = null;
  return () => {
    result ??= { value: compute() };
    return result.value;
  };
}

/** Gives `target` a property for each function, which is called when the property is first read. */
function withLazy<Target extends object, Parts>(
  target: Target,
  parts: { [Key in keyof Parts]: () => Parts[Key] },
): Target & Readonly<Parts> {
  for (const [name, compute] of Object.entries<() => unknown>(parts))
    Object.defineProperty(target, name, { get: once(compute) });
  return target as Target & Parts;
}
