/** Finds the classes of tests on a classpath. What may be a test and cannot be read is refused, never passed over. */
import { resolve } from "node:path";
import { errorAt, type Report } from "../diagnostics/diagnostic.ts";
import type { ClassView, FileView, ProgramView } from "../frontend/reflection/views.ts";
import { type Classpath, joinPath, type Resource, splitPath } from "../modules/classpath.ts";
import { has, isA, TEST_CASE } from "./declarations.ts";
import { caseTableOf } from "./junit3.ts";
import { isJUnit4Class, junit4Parts } from "./junit4.ts";
import { chainTo, hasJupiterTests, jupiterParts } from "./jupiter.ts";
import { errorOn, type Part, type Root, refused } from "./plan.ts";
import { matcherOf } from "./selection.ts";
import { unknownAnnotations } from "./unsupported.ts";

const IDENTIFIER = /^[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{M}\p{N}\p{Sc}\p{Pc}]*$/u;

interface JavaFile {
  readonly resource: Resource;
  readonly view: FileView;
  /** Of the class that it is named for. */
  readonly className: string;
}

function javaFiles(classpath: Classpath, folder: string): Resource[] {
  const { files, folders } = classpath.list(folder);
  const isNamedAsClass = (name: string): boolean => name.endsWith(".java") && IDENTIFIER.test(name.slice(0, -5));
  const packages = folders.filter((name) => IDENTIFIER.test(name) && joinPath(folder, name) !== "node_modules");
  return [
    ...[...files].flatMap(([name, resource]) => (isNamedAsClass(name) ? resource : [])),
    ...packages.flatMap((name) => javaFiles(classpath, joinPath(folder, name))),
  ];
}

export class Discovery {
  #files: readonly JavaFile[] | null = null;
  #telltales: ReadonlySet<string> | null = null;
  #bases: ReadonlySet<ClassView> | null = null;

  /** Unless the user has given the classpath, it ends in ".", under which other projects may lie. */
  constructor(
    private readonly program: ProgramView,
    private readonly classpath: Classpath,
    private readonly isClasspathGiven: boolean,
    private readonly report: Report,
  ) {}

  /** With no pattern, every class of tests. A pattern that finds none is refused. */
  find(patterns: readonly string[]): Root[] {
    const found = patterns.length === 0 ? [this.#matching("*")] : patterns.map((pattern) => this.#named(pattern));
    const roots = found.flatMap((own, index): Root[] => {
      const pattern = patterns[index];
      if (own.length > 0 || pattern === undefined) return own;
      const error = errorAt(null, 0, `no test class matches ${pattern}`);
      return [{ className: pattern, type: null, parts: [{ ...refused(pattern, null, [error]), name: "(not found)" }] }];
    });
    const byName = new Map(roots.map((root) => [root.className, root]));
    // A nested class runs with the class around it.
    const isCovered = (type: ClassView | null): boolean =>
      type?.isInner === true &&
      type.enclosing !== null &&
      (byName.has(type.enclosing.name) || isCovered(type.enclosing));
    return [...byName.values()].filter(({ type }) => !isCovered(type));
  }

  #named(pattern: string): Root[] {
    const type = /[*?]/.test(pattern) ? null : this.program.findClass(pattern);
    return type?.isComplete ? this.#rootOf(type, true) : this.#matching(pattern);
  }

  #matching(pattern: string): Root[] {
    const matches = matcherOf(pattern);
    const isNamed = !/[*?]/.test(pattern);
    return this.#allFiles().flatMap((file) => {
      const { view, className } = file;
      if (view.isReadable)
        return view.classes
          .filter(({ name, canonicalName }) => matches(name) || matches(canonicalName))
          .flatMap((type) => this.#rootOf(type, isNamed));
      if (!matches(className) || !this.#belongsHere(file) || !(isNamed || this.#speaksOfTests(view))) return [];
      return { className, type: null, parts: [refused(className, null, view.errors)] };
    });
  }

  #allFiles(): readonly JavaFile[] {
    this.#files ??= javaFiles(this.classpath, "").map((resource) => {
      const path = resource.path.normalize();
      return { resource, view: this.program.file(path), className: path.slice(0, -5).replaceAll("/", ".") };
    });
    return this.#files;
  }

  /** False for a file that is seen from above the folder in which its packages begin. */
  #belongsHere({ resource, view }: JavaFile): boolean {
    const [folder, name] = splitPath(resource.path.normalize());
    const declared = view.packageName.replaceAll(".", "/");
    if (folder === declared) return true;
    if (declared !== "" && folder.endsWith(`/${declared}`)) return false;
    const location = resolve(resource.displayPath);
    if (!this.isClasspathGiven && location === resolve(resource.path)) return false;
    return !this.classpath
      .findAll(joinPath(declared, name))
      .some(({ displayPath }) => resolve(displayPath) === location);
  }

  /** For a file of which the symbols tell too little: whether it names JUnit, or a class that brings tests. */
  #speaksOfTests({ identifiers }: FileView): boolean {
    this.#telltales ??= new Set([
      "junit",
      ...this.#allFiles().flatMap(({ view }) =>
        view.classes.flatMap((type) =>
          isJUnit4Class(type) || hasJupiterTests(type) || isJUnits(type) ? type.simpleName : [],
        ),
      ),
    ]);
    return [...this.#telltales].some((word) => identifiers.has(word));
  }

  #isBase(type: ClassView): boolean {
    this.#bases ??= new Set(
      this.#allFiles().flatMap(({ view }) => view.classes.flatMap((one) => one.superclass ?? [])),
    );
    return this.#bases.has(type);
  }

  #rootOf(type: ClassView, isNamed: boolean): Root[] {
    if (type.path === null) return [];
    const parts = this.#partsOf(type, this.program.file(type.path), isNamed);
    return parts.length > 0 ? [{ className: type.name, type, parts }] : [];
  }

  #partsOf(type: ClassView, file: FileView, isNamed: boolean): Part[] {
    const chain = chainTo(type);
    if (!type.isComplete) {
      // A library of assertions speaks of JUnit too.
      const mayBeOwn = !type.enclosing && !type.place?.file.isInJar && this.#speaksOfTests(file);
      const mayBeTest = chain !== null && (isNamed || hasTestName(type) || mayBeOwn);
      if (!mayBeTest && !(chain !== null && (isJUnit4Class(type) || hasJupiterTests(type)))) return [];
      const errors = type.ancestors.flatMap(({ path }) => (path === null ? [] : this.program.file(path).errors));
      const fallback = errorOn(type, `a supertype of ${type.simpleName} cannot be found`);
      return [refused(type.name, null, errors.length > 0 ? [...new Set(errors)] : [fallback])];
    }
    const parts = [
      ...(chain !== null && hasJupiterTests(type) ? jupiterParts(chain, this.program, this.report) : []),
      ...(this.#runsWithJUnit4(type, isNamed) ? junit4Parts(type) : []),
    ];
    // A library's annotations are often left off the classpath.
    if (type.place?.file.isInJar && !isNamed && !hasTestName(type)) return parts;
    // Its only tests may be of a kind that gwtc lacks.
    const unknown =
      chain === null || parts.some(({ kind }) => kind !== "cases" && kind !== "suite") ? [] : unknownAnnotations(type);
    const speaks = ({ path }: ClassView): boolean => path !== null && this.#speaksOfTests(this.program.file(path));
    return unknown.length > 0 && type.ancestors.some(speaks) ? [...parts, refused(type.name, null, unknown)] : parts;
  }

  #runsWithJUnit4(type: ClassView, isNamed: boolean): boolean {
    if (type.isInner || !isJUnit4Class(type)) return false;
    const [first] = junit4Parts(type);
    if (has(type, "abstract")) return isNamed && first?.kind === "suite";
    if (isNamed) return true;
    // JUnit overlooks a class that is not public. It runs here, unless it is there to serve others.
    if (!has(type, "public")) return type.enclosing === null && !this.#isBase(type);
    const isEmptyCase = first?.kind === "refused" && isA(type, TEST_CASE) && caseTableOf(type).tests.length === 0;
    return !(isEmptyCase && first.methodName === null && this.#isBase(type));
  }
}

function hasTestName({ simpleName, methods }: ClassView): boolean {
  return /^Test|Tests?$/.test(simpleName) || methods.some(({ name }) => /^test/.test(name));
}

/** An annotation that is composed of JUnit's. */
function isJUnits({ annotations }: ClassView): boolean {
  return annotations.some(({ type }) => type?.name.startsWith("org.junit."));
}
