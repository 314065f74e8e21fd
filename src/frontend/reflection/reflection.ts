/** Makes the views of `views.ts` from symbols. Nothing is resolved until it is asked for, and no body is checked. */

import { once } from "../../collections/once.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { errorAt } from "../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../diagnostics/source-file.ts";
import { checkValue } from "../check/arguments.ts";
import { codeEnvironment } from "../check/code-environment.ts";
import { errorsOf } from "../compile-unit.ts";
import type { ClassTable, SourceEntry } from "../declare/class-table.ts";
import { topLevelNameOf } from "../declare/class-table.ts";
import type { Environment } from "../declare/environment.ts";
import { findWrittenClass } from "../declare/written-names.ts";
import type * as Syntax from "../syntax/ast.ts";
import { Flag, hasFlag, modifiersOf, PARTIAL_FLAGS } from "../syntax/flags.ts";
import { type Annotation, type AnnotationValue, givenValue } from "../types/annotations.ts";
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

  constructor(private readonly table: ClassTable) {}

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
        return entry === null
          ? []
          : [...errorsOf(entry), ...missingSupertypesOf(entry), ...compiledSupertypesOf(entry)];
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

  #class(symbol: ClassSymbol): View.ClassView {
    const known = this.#views.get(symbol);
    if (known !== undefined) return known;
    const source = this.table.sourceOf(symbol);
    const views = (symbols: Iterable<ClassSymbol>): View.ClassView[] => [...symbols].map((one) => this.#class(one));
    const syntaxes = once(() => new Map([...(source?.members().symbols ?? [])].map(([node, of]) => [of, node])));
    const methods = once(() =>
      [...symbol.methods.values()]
        .flat()
        .filter((method) => !hasFlag(method, Flag.internal))
        .map((method) => this.#method(method, source?.body, syntaxes().get(method))),
    );
    const fields = (): View.FieldView[] =>
      [...symbol.fields.values()]
        .filter((field) => !hasFlag(field, Flag.internal))
        .map((field) => {
          const syntax = syntaxes().get(field);
          const written = syntax?.kind === "initializer" ? undefined : syntax;
          const declaration = this.#declaration(field, field.annotations, source?.body, written);
          return withLazy(Object.assign(declaration, { owner: view }), { type: () => this.#type(field.type) });
        });
    const view: View.ClassView = withLazy(
      Object.assign(
        this.#declaration(symbol, () => symbol.annotations, source?.head, source?.syntax),
        {
          kind: "class" as const,
          canonicalName: qualifiedName(symbol),
          simpleName: symbol.simpleName,
          packageName: symbol.packageName,
          path: this.table.homeOf(symbol)?.path ?? null,
          isInner: symbol.isInner,
          isFromClassFile: this.table.compiled.has(symbol),
        },
      ),
      {
        enclosing: () => symbol.enclosing && this.#class(symbol.enclosing),
        isComplete: () => symbol.ancestors.every((ancestor) => !hasFlag(ancestor, PARTIAL_FLAGS)),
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
    annotations: () => readonly Annotation[],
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
        annotations: () => annotations().map((one) => this.#annotation(one, env?.unit.syntax.file)),
      },
    );
  }

  #method(method: MethodSymbol, env: Environment | undefined, member: Syntax.Member | undefined): View.MethodView {
    const syntax = member?.kind === "method" ? member : undefined;
    const parameters = () =>
      method.parameters.map((type, index) => {
        const { name = null, annotations = [] } = method.details().parameters[index] ?? {};
        return {
          name: name ?? `arg${index}`,
          type: this.#type(type),
          annotations: annotations.map((one) => this.#annotation(one, env?.unit.syntax.file)),
        };
      });
    return withLazy(
      Object.assign(
        this.#declaration(method, () => method.details().annotations, env, syntax),
        {
          owner: this.#class(method.owner),
          returnType: this.#type(method.returnType),
        },
      ),
      { parameters, constantResult: () => env && constantResult(quiet(env), syntax?.body?.statements ?? []) },
    );
  }

  #type(type: Type): View.TypeView {
    const element = (of: Type): View.ClassView | null =>
      of.kind === "array" ? element(of.element) : of.kind === "class" ? this.#class(of.symbol) : null;
    const erased = erasure(type);
    return withLazy(
      { name: erasedName(type), source: describe(erased, qualifiedName) },
      { element: () => element(erased) },
    );
  }

  /** `file` is the one in which it is written, if any is. */
  #annotation(annotation: Annotation, file: SourceFile | undefined): View.AnnotationView {
    const found = this.table.findDeclared(annotation.type);
    const symbol = found?.form === "annotation" ? found : null;
    return {
      kind: "annotation",
      type: symbol && this.#class(symbol),
      typeName: annotation.type,
      name: symbol?.simpleName ?? annotation.type.replace(/.*[.$]/, ""),
      place: file === undefined || annotation.pos === undefined ? null : { file, offset: annotation.pos },
      value: (element) => {
        const given = givenValue(annotation, element);
        if (given !== undefined) return this.#element(given, file);
        const fallback = symbol?.methods.get(element)?.[0]?.details().defaultValue;
        return symbol && fallback ? this.#element(fallback, this.table.homeOf(symbol)?.file) : null;
      },
    };
  }

  #element(value: AnnotationValue, file: SourceFile | undefined): View.ElementView {
    switch (value.kind) {
      case "constant":
        return value.value;
      case "enum":
        return value.name;
      case "class": {
        const symbol = this.table.findDeclared(value.name) ?? this.table.placeholders.get(value.name);
        return symbol === undefined ? null : this.#class(symbol);
      }
      case "array":
        return value.values.map((item) => this.#element(item, file));
      case "annotation":
        return this.#annotation(value, file);
      case "error":
        return null;
    }
  }
}

function compiledSupertypesOf({ unit, file }: SourceEntry): Diagnostic[] {
  if (unit === null) return [];
  const { table } = unit;
  const within = (symbol: ClassSymbol): Diagnostic[] => [
    ...symbol.parents
      .filter((parent) => table.compiled.has(parent))
      .map((parent) =>
        errorAt(file, table.sourceOf(symbol)?.syntax.pos ?? 0, ...table.compiled.absenceOf(parent).explanation),
      ),
    ...[...symbol.memberClasses.values()].flatMap(within),
  ];
  return [...unit.classes.values()].flatMap(within);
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

function constantResult(env: Environment, [first]: readonly Syntax.Statement[]): string | null | undefined {
  if (first?.kind !== "return" || first.value === null) return undefined;
  const { constant, kind, type } = checkValue(codeEnvironment(env, "method"), first.value);
  if (typeof constant === "string") return constant;
  return type.kind === "null" && kind === "literal" ? null : undefined;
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
