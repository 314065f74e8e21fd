/** Chooses the classes that the tables describe, and the members that they hold of each. `docs/reflection.md` has the rules. */

import type { Linkage } from "../analysis/linkage.ts";
import { groupBy } from "../collections/group-by.ts";
import { type ClassTable, topLevelNameOf } from "../frontend/declare/class-table.ts";
import { findWrittenClass } from "../frontend/declare/written-names.ts";
import { isScriptType, methodsOf } from "../frontend/interop/meanings.ts";
import { BEYOND_JDK_FLAGS, Flag, hasFlag } from "../frontend/syntax/flags.ts";
import { isOfJdk } from "../frontend/syntax/releases.ts";
import type { Annotation, AnnotationValue } from "../frontend/types/annotations.ts";
import { givenValue, retentionOf } from "../frontend/types/annotations.ts";
import { withMemberClasses } from "../frontend/types/hierarchy.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../frontend/types/symbols.ts";
import type { Type } from "../frontend/types/types.ts";
import { erasedName } from "../frontend/types/types.ts";
import type { IrClass } from "../ir/nodes.ts";
import { isReference, leafOf, OBJECT, STRING } from "../ir/types.ts";
import type { Classpath } from "../modules/classpath.ts";
import type { Demands, MemberKind } from "./demands.ts";
import { filesLike, filesMatching } from "./resources.ts";
import { ANY, patternOf } from "./texts.ts";

export interface World {
  readonly classes: ClassTable;
  readonly classpath: Classpath;
  /** Also of a local class. */
  symbolOf(name: string): ClassSymbol | null;
  /** The patterns of `--reflect` and of `--resources`. */
  readonly reflect: readonly string[];
  readonly resources: readonly string[];
  readonly isGenerator: boolean;
}

/** `described`: only members that constants name. `reflected`: all. `supertype`: all that a reflected class inherits. */
type Depth = "described" | "supertype" | "reflected";

export interface Selected {
  readonly fields: readonly FieldSymbol[];
  readonly methods: readonly MethodSymbol[];
  readonly constructors: readonly MethodSymbol[];
  readonly whole: readonly MemberKind[];
}

export class Selection {
  readonly depths = new Map<ClassSymbol, Depth>();
  /** The classes with instances that have no symbol: lambdas, and the JRE's local classes. */
  readonly nameless: IrClass[] = [];
  /** The interfaces of each proxy class. */
  readonly proxies = new Map<string, readonly ClassSymbol[]>();
  readonly #proxied = new Set<ClassSymbol>();

  constructor(
    private readonly world: World,
    private readonly demands: Demands,
    { reach, program }: Linkage,
    providers: readonly string[],
  ) {
    const handedOver = [...demands.handedOver]
      .map(leafOf)
      .filter((name) => program.input.classNamed(name)?.origin === "jar");
    for (const { ir, supertypes } of reach.instances.all) {
      if (ir === null || (ir.nesting === "lambda" && ir.origin !== "project") || ir.name.startsWith(PROXY_PREFIX))
        continue;
      const isOpen = ir.origin === "project" || [...supertypes].some(({ name }) => handedOver.includes(name));
      const symbol = ir.nesting === "lambda" ? null : world.symbolOf(ir.name);
      if (symbol === null) this.#addNameless(ir);
      else this.#add(symbol, isOpen ? "reflected" : "described");
      if (symbol !== null && isOpen && demands.makesProxies) this.#addProxy(symbol.parents.slice(1));
    }
    for (const name of [...demands.literals.keys(), ...providers, ...this.#foundByName()]) this.#addNamed(leafOf(name));
    for (const list of demands.makesProxies ? this.#listsOfLiterals() : []) this.#addProxy(list.map(world.symbolOf));
    for (const pattern of world.reflect) {
      if (pattern.includes("+")) this.#addProxy(pattern.split("+").map(world.symbolOf));
      for (const symbol of pattern.split("+").flatMap((part) => classesMatching(part, world))) {
        this.#add(symbol, "reflected");
        if (demands.makesProxies) this.#addProxy([symbol]);
      }
    }
  }

  /** Those that `Class.forName` and `ResourceBundle` may be asked for. */
  #foundByName(): string[] {
    const { asked, classNames, bundles, dottedTexts } = this.demands;
    const texts = [...classNames, ...[...bundles].flatMap((base) => [base, `${base}_${ANY}`])];
    const like = (text: string) =>
      filesLike(`${text.replaceAll(".", "/")}.java`, this.world.classpath).map(({ path }) => topLevelNameOf(path));
    const withNested = (text: string) => {
      const outer = this.world.classes.find(text.replace(/\$.*/s, ""));
      const names = [...like(text), ...(outer === null ? [] : withMemberClasses(outer).map(({ name }) => name))];
      return names.filter((name) => patternOf(text).test(name));
    };
    const isOpen = [...classNames].some((text) => text.includes(ANY));
    // A generator names the client's classes all the time, and the compiler describes them to it, but for constants and elements.
    const isDescribed = (name: string) =>
      this.world.isGenerator &&
      !asked.has("classes") &&
      /^(?:class|interface)$/.test(this.world.symbolOf(name)?.form ?? "");
    const guessed = isOpen ? [...dottedTexts].filter((name) => !isDescribed(name)) : [];
    return [...texts.flatMap((text) => (text.includes(ANY) ? withNested(text) : text)), ...guessed];
  }

  #listsOfLiterals(): (readonly string[])[] {
    const { literals, literalLists } = this.demands;
    const single = [...literals].filter(([name, isProjects]) => isProjects || !/^java\./.test(name));
    return [...single.map(([name]) => [name]), ...literalLists.filter(({ length }) => length > 1)];
  }

  #addNamed(name: string): void {
    const symbol = isReference(name) ? this.world.symbolOf(name) : null;
    if (symbol !== null && !hasFlag(symbol, Flag.internal))
      this.#add(symbol, isOfJdk(symbol) ? "described" : "reflected");
  }

  #addNameless(irClass: IrClass): void {
    this.nameless.push(irClass);
    for (const parent of [irClass.superclass ?? OBJECT, ...irClass.interfaces]) {
      const symbol = this.world.symbolOf(parent);
      if (symbol !== null) this.#add(symbol, "described");
    }
  }

  #addProxy(given: readonly (ClassSymbol | null)[]): void {
    const interfaces = given.filter(
      (each) => each?.isInterface && isLinkable(each) && !isScriptType(each),
    ) as ClassSymbol[];
    const key = interfaces.map(({ name }) => name).join("+");
    if (interfaces.length === 0 || interfaces.length < given.length || this.proxies.has(key)) return;
    this.proxies.set(key, interfaces);
    for (const symbol of interfaces.flatMap(({ ancestors }) => ancestors)) {
      if (this.#proxied.has(symbol)) continue;
      this.#proxied.add(symbol);
      this.#add(symbol, "described");
      this.#follow(symbol);
    }
    const base = this.world.classes.find("java.lang.reflect.Proxy");
    if (base !== null) this.#add(base, "described");
  }

  #add(symbol: ClassSymbol, depth: Depth): void {
    const earlier = this.depths.get(symbol);
    if (!isLinkable(symbol) || earlier === depth || earlier === "reflected") return;
    if (earlier !== undefined && depth === "described") return;
    this.depths.set(symbol, depth);
    if (this.demands.asked.has("classes")) this.#follow(symbol);
  }

  /** Adds what the class's record will mention. */
  #follow(symbol: ClassSymbol): void {
    const isOpen = this.depths.get(symbol) !== "described";
    const mention = (type: Type, opens: (mentioned: ClassSymbol) => boolean): void => {
      for (const each of classesIn(type))
        this.#add(each, isOpen && !isOfJdk(each) && opens(each) ? "reflected" : "described");
    };
    const isProjects = (mentioned: ClassSymbol) => this.world.classes.homeOf(mentioned)?.origin === "project";
    const { fields, methods, constructors, whole } = this.membersOf(symbol);
    for (const parent of symbol.parents)
      this.#add(parent, !isOpen ? "described" : isOfJdk(parent) ? "supertype" : "reflected");
    for (const type of [symbol.superclass ?? [], symbol.interfaces].flat()) mention(type, () => true);
    for (const { type } of [...fields, ...symbol.components]) mention(type, () => true);
    for (const { upper } of symbol.typeParameters) mention(upper, isProjects);
    for (const method of [...methods, ...constructors]) {
      const bounds = method.typeParameters.map(({ upper }) => upper);
      for (const type of [method.returnType, ...method.parameters, ...method.throws, ...bounds])
        mention(type, isProjects);
    }
    const nested = whole.includes("nested") ? [...symbol.memberClasses.values()] : [];
    for (const each of [...nested, ...permittedOf(symbol)]) mention(each.raw, () => true);
    if (symbol.enclosing !== null) this.#add(symbol.enclosing, "described");
    if (!this.demands.readsAnnotations) return;
    const details = [...methods, ...constructors].map((method) => method.details());
    const annotated = [...details, ...details.flatMap(({ parameters }) => parameters)];
    const annotations = [
      ...symbol.annotations,
      ...[...fields, ...symbol.components].flatMap((field) => field.annotations()),
      ...annotated.flatMap((each) => each.annotations),
    ];
    for (const value of [...this.visible(annotations), ...details.flatMap(({ defaultValue }) => defaultValue ?? [])])
      this.#followValue(value);
  }

  #followValue(value: AnnotationValue): void {
    if (value.kind === "class") this.#addNamed(leafOf(value.name));
    if (value.kind === "array") for (const each of value.values) this.#followValue(each);
    if (value.kind !== "annotation") return;
    this.#addProxy([this.world.classes.find(value.type)]);
    for (const [, each] of value.values) this.#followValue(each);
  }

  /** Those that are kept for run time, with the repeated ones in their container (JLS 9.7.5). */
  visible(annotations: readonly Annotation[]): Annotation[] {
    return groupBy(annotations, ({ type }) => type).flatMap(([type, group]): Annotation[] => {
      const symbol = this.demands.readsAnnotations ? this.world.classes.find(type) : null;
      if (symbol === null || !isLinkable(symbol) || retentionOf(symbol) < 2) return [];
      const container = group.length > 1 ? containerOf(symbol) : null;
      if (container === null) return [...group];
      return [{ kind: "annotation", type: container, values: [["value", { kind: "array", values: group }]] }];
    });
  }

  membersOf(symbol: ClassSymbol): Selected {
    const { wholeKinds, names, literals } = this.demands;
    const depth = this.depths.get(symbol);
    const isOwn = isOfJdk(symbol);
    const canConstruct =
      symbol.form !== "enum" &&
      (symbol.nesting === "top" || symbol.nesting === "member" || (!symbol.isInner && symbol.form === "record"));
    const isWhole = (kind: MemberKind) =>
      (kind === "methods" && this.#proxied.has(symbol)) ||
      (wholeKinds.has(kind) &&
        (kind === "constructors"
          ? depth === "reflected" && canConstruct
          : depth !== "described" || symbol.name === OBJECT));
    const shows = (member: FieldSymbol | MethodSymbol) =>
      !isOwn || (hasFlag(member, Flag.public | Flag.protected) && !hasFlag(member, BEYOND_JDK_FLAGS));
    const named = <Member extends FieldSymbol | MethodSymbol>(kind: "fields" | "methods", all: Iterable<Member>) =>
      [...all].filter(
        (member) => shows(member) && member.name !== "<init>" && (isWhole(kind) || names[kind].has(member.name)),
      );
    // Converters make a value of a JDK class from its text.
    const converts = (from: string) => from === STRING && literals.get(symbol.name) === true;
    // Assertions copy a map of any class.
    const copies = (from: string) => from === "java.util.Map" && isOwn && literals.has(from);
    const isUsual = ({ parameters }: MethodSymbol) =>
      parameters.length === 0 ||
      (wholeKinds.has("constructors") && [converts, copies].some((test) => test(parameters.map(erasedName).join())));
    const constructors = canConstruct && names.constructors.size > 0 ? (symbol.methods.get("<init>") ?? []) : [];
    return {
      fields: named("fields", fieldsOf(symbol)),
      methods: named("methods", methodsOf(symbol)).filter(
        ({ name, parameters }) =>
          this.demands.listsParameters ||
          parameters.length === 0 ||
          names.methods.has(name) ||
          this.#proxied.has(symbol),
      ),
      constructors: constructors.filter(
        (each) => shows(each) && !hasFlag(symbol, Flag.internal) && (isWhole("constructors") || isUsual(each)),
      ),
      whole: (["fields", "methods", "constructors", "nested"] as const).filter(
        (kind) =>
          isWhole(kind) ||
          (kind === "constructors" && wholeKinds.has(kind) && hasFlag(symbol, Flag.internal)) ||
          (kind === "fields" && isOwn && wholeKinds.has(kind) && !fieldsOf(symbol).some(shows)),
      ),
    };
  }
}

export const PROXY_PREFIX = "jdk.proxy1.$Proxy";

export function isLinkable(symbol: ClassSymbol): boolean {
  return (
    !hasFlag(symbol, Flag.codeless | Flag.incompatible) && symbol.parents.length + Number(symbol.name === OBJECT) > 0
  );
}

/** The JRE keeps each lazy constant in an internal interface of its class. */
function fieldsOf(symbol: ClassSymbol): FieldSymbol[] {
  const holders = isOfJdk(symbol)
    ? symbol.parents.filter((each) => hasFlag(each, Flag.internal) && each.isInterface)
    : [];
  return [symbol, ...holders].flatMap(({ fields }) => [...fields.values()]);
}

export function permittedOf(symbol: ClassSymbol): readonly ClassSymbol[] {
  return hasFlag(symbol, Flag.sealed) && symbol.form !== "enum" ? symbol.permitted : [];
}

/** The annotation that holds several of a repeatable one. */
export function containerOf({ annotations }: ClassSymbol): string | null {
  const value = givenValue(
    annotations.find(({ type }) => type === "java.lang.annotation.Repeatable"),
    "value",
  );
  return value?.kind === "class" ? value.name : null;
}

/** Those that it names. A variable's bounds are not among them. */
export function classesIn(type: Type): ClassSymbol[] {
  if (type.kind === "class") return [type.symbol, ...[type.outer ?? [], type.args].flat().flatMap(classesIn)];
  if (type.kind === "array") return classesIn(type.element);
  if (type.kind === "wildcard") return [type.upper ?? [], type.lower ?? []].flat().flatMap(classesIn);
  return type.kind === "intersection" ? type.parts.flatMap(classesIn) : [];
}

/** A class with those nested in it, or `a.b.*` for those of a package, or `a.b.**` for those below it too. */
export function classesMatching(
  pattern: string,
  { classes, classpath }: Pick<World, "classes" | "classpath">,
): ClassSymbol[] {
  const paths = `${pattern.replaceAll(".", "/").replace(/\*\*$/, "**/*")}.java`;
  const names = pattern.includes("*")
    ? filesMatching(paths, classpath).map(({ path }) => topLevelNameOf(path))
    : [pattern];
  return names.flatMap((name) => findWrittenClass(name, classes) ?? []).flatMap(withMemberClasses);
}
