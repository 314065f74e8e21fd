/** Every class of one compile, by name. A source file is read and parsed when one of its classes is first asked for. */

import { interned } from "../../collections/interned.ts";
import { type Diagnostic, errorAt, type Report } from "../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../diagnostics/source-file.ts";
import { sourceRootOf } from "../../diagnostics/source-root.ts";
import type { Origin } from "../../ir/nodes.ts";
import { CompiledClasses } from "../class-files/compiled-classes.ts";
import { JdkNames } from "../library/jdk-names.ts";
import type { CompilationUnit } from "../syntax/ast.ts";
import { Flag } from "../syntax/flags.ts";
import { parse } from "../syntax/parse.ts";
import { isOfJdk } from "../syntax/releases.ts";
import type { SourceLevel } from "../syntax/tokens.ts";
import { KnownTypes } from "../types/known-types.ts";
import { MethodLookup } from "../types/member-lookup.ts";
import type { ClassFinder, ClassSymbol } from "../types/symbols.ts";
import { emptyClass } from "./absences.ts";
import type { Unit } from "./environment.ts";
import { rulesOf } from "./language-rules.ts";
import { lombokError } from "./lombok.ts";
import type { Absence } from "./problems.ts";
import { declareClass, type SourceClass } from "./source-class.ts";

/** The Java files that may be compiled. Paths are relative to a classpath entry, with `/`; the root folder is "". */
export interface SourcePath {
  /** The client library is the user's gwt-user. */
  readonly hasGwtUser?: boolean;
  /** The top-level classes of `java.*` and `javax.*` that may take the place of gwtc's own. */
  readonly jreReplacements?: readonly string[];
  /** The names of the `.java` files that stand directly in a folder. */
  filesIn(folder: string): readonly string[];
  /** Whether any entry of the classpath has this folder, be it on the source path or not. */
  hasFolder(folder: string): boolean;
  read(path: string): SourceFile;
  isInJar(path: string): boolean;
  /** What tells a jar's file from any other without unpacking it. Null for a file in a folder. */
  packed(path: string): { readonly displayPath: string; readonly digest: string } | null;
  /** A class file from anywhere on the classpath. */
  classFile(path: string): BinaryFile | null;
  /** Whether the class of gwtc's library that has this source path may be used. The JRE always may. */
  admits(path: string): boolean;
  /** For a file that exists but is off the source path, what the module lacks. */
  explainAbsence(path: string): string | null;
}

export interface BinaryFile {
  readonly displayPath: string;
  read(): Uint8Array;
}

/** The classes that were checked when gwtc was built. */
export interface LibraryClasses {
  load(name: string, classes: ClassFinder): ClassSymbol | null;
  /** The simple names of the top-level classes of a package. */
  classesIn(packageName: string): readonly string[];
}

interface Parser {
  parse(
    path: string,
    file: SourceFile,
    level: SourceLevel | null,
    report: Report,
    isGenerated: boolean,
  ): CompilationUnit | null;
}

export interface SourceEntry {
  readonly path: string;
  readonly origin: Origin;
  readonly isGenerated: boolean;
  readonly file: SourceFile;
  readonly diagnostics: Diagnostic[];
  /** Null when the file does not parse. */
  readonly syntax: CompilationUnit | null;
  /** Set once its classes are declared. */
  unit: Unit | null;
}

interface Folder {
  readonly files: ReadonlySet<string>;
  /** For a name that follows `class` or the like anywhere in a file, those files. */
  mentions: Map<string, string[]> | null;
}

const DECLARED_NAME = /\b(?:class|interface|enum|record)\s+(?=([\p{L}\p{N}_$]+))/gu;

const namesIn = new WeakMap<SourceFile, readonly string[]>();

/** Without parsing, so it may give more than the file declares. */
export function declaredNames(file: SourceFile): readonly string[] {
  return interned(namesIn, file, () => Array.from(file.text.matchAll(DECLARED_NAME), ([, name = ""]) => name));
}

/** `--source` limits the syntax that the project has written. Libraries, gwtc's own files among them, and generators have their own levels. */
export function levelOfSyntax(level: SourceLevel | null, isOfOthers: boolean): SourceLevel | null {
  return isOfOthers ? null : level;
}

export function mentionsInterop(text: string): boolean {
  return /\b(?:jsinterop|javaemul)\b/.test(text);
}

/** Not so an editor's or a file manager's copy, such as `Main copy.java` or `._Main.java`. */
const NAMED_AS_CLASS = /^[\p{L}\p{M}\p{N}_$]+\.java$/u;

export function binaryName(packageName: string, simpleName: string): string {
  return packageName === "" ? simpleName : `${packageName}.${simpleName}`;
}

export function sourcePathOf(topLevelName: string): string {
  return `${topLevelName.replaceAll(".", "/")}.java`;
}

/** The inverse of `sourcePathOf`. */
export function topLevelNameOf(sourcePath: string): string {
  return sourcePath.slice(0, -".java".length).replaceAll("/", ".");
}

export class ClassTable implements ClassFinder {
  readonly known = new KnownTypes(this);
  readonly jdk = new JdkNames();
  readonly compiled = new CompiledClasses(this);
  /** By binary name. `find` never gives one. */
  readonly placeholders = new Map<string, ClassSymbol>();
  /** The classes that have a symbol but no code, and why. */
  readonly absences = new Map<ClassSymbol, Absence>();
  readonly #javaMethods = new MethodLookup(false);
  readonly #jreMethods = new MethodLookup(true);
  readonly #classes = new Map<string, ClassSymbol>();
  readonly #absent = new Set<string>();
  readonly #sourceClasses = new Map<ClassSymbol, SourceClass>();
  readonly #homes = new Map<ClassSymbol, SourceEntry>();
  readonly #entries = new Map<string, SourceEntry>();
  readonly #files = new Map<string, SourceFile>();
  readonly #folders = new Map<string, Folder>();

  constructor(
    readonly library: LibraryClasses,
    readonly sources: SourcePath,
    readonly level: SourceLevel | null,
    private readonly parser: Parser = { parse: (_, file, level, report) => parse(file, level, report) },
  ) {}

  /** By binary name. A local class is found only after the code around it has been checked. */
  find(name: string): ClassSymbol | null {
    const known = this.#classes.get(name);
    if (known !== undefined || this.#absent.has(name)) return known ?? null;
    const symbol = this.library.load(name, this) ?? this.#findInSources(name);
    if (symbol === null) this.#absent.add(name);
    else this.#classes.set(name, symbol);
    return symbol;
  }

  /** Like `find`, but a class that has no source may come from its class file. */
  findDeclared(name: string): ClassSymbol | null {
    return this.find(name) ?? this.compiled.find(name);
  }

  /** One that has been found before. It opens no file. */
  knownClass(name: string): ClassSymbol | undefined {
    return this.#classes.get(name) ?? this.compiled.known(name);
  }

  /** As source code may name it: a library class must be on the source path too. */
  findTopLevel(packageName: string, simpleName: string): ClassSymbol | null {
    const symbol = this.findDeclared(binaryName(packageName, simpleName));
    if (symbol?.nesting !== "top") return null;
    if (this.compiled.has(symbol)) return symbol;
    const isOpen = this.#homes.has(symbol) || isOfJdk(symbol) || this.sources.admits(sourcePathOf(symbol.name));
    return isOpen ? symbol : null;
  }

  classesIn(packageName: string): string[] {
    const files = [...this.#folder(packageName).files].map((file) => file.slice(0, -".java".length));
    return [...this.library.classesIn(packageName), ...files];
  }

  sourceOf(symbol: ClassSymbol): SourceClass | undefined {
    return this.#sourceClasses.get(symbol);
  }

  /** The file of a class that does not come from the library. */
  homeOf(symbol: ClassSymbol): SourceEntry | undefined {
    return this.#homes.get(symbol.topLevel);
  }

  /** A stand-in for the class of a file that does not parse. */
  isUnreadable(symbol: ClassSymbol): boolean {
    return this.#homes.has(symbol) && !this.#sourceClasses.has(symbol);
  }

  isDeclared(name: string): boolean {
    return this.#classes.has(name);
  }

  hasParsed(path: string): boolean {
    return this.#entries.has(path);
  }

  /** The binary names that have been looked for in vain. */
  get absentNames(): ReadonlySet<string> {
    return this.#absent;
  }

  isDeclaredInSource(name: string): boolean {
    const symbol = this.#classes.get(name);
    return symbol !== undefined && this.#sourceClasses.has(symbol);
  }

  register(source: SourceClass): void {
    this.#sourceClasses.set(source.symbol, source);
    source.head.unit.declared.push(source.symbol);
    if (!this.#classes.has(source.symbol.name)) this.#classes.set(source.symbol.name, source.symbol);
  }

  /** The text of a file of the source path. It is read once. */
  sourceFile(path: string): SourceFile {
    return this.#read(path);
  }

  /** Null for a file that is not on the source path, or does not parse. */
  syntaxOf(path: string): CompilationUnit | null {
    return this.sources.admits(path) ? this.#parse(path).syntax : null;
  }

  /** Parses a file of the source path, and declares its classes. */
  open(path: string): SourceEntry {
    const entry = this.#parse(path);
    if (entry.unit === null && entry.syntax !== null) this.#declare(entry, entry.syntax);
    return entry;
  }

  /** Parses a file that is not on the source path, and declares its classes. What a jar has made counts as part of it. */
  addFile(path: string, file: SourceFile, isFromJar = false): SourceEntry {
    this.#files.set(path, file);
    this.#parse(path, isFromJar || undefined, true);
    return this.open(path);
  }

  /** Declares the classes of a unit of the library image. */
  add(path: string, syntax: CompilationUnit): SourceEntry {
    const origin = syntax.language === "jre" ? "jre" : "library";
    this.#entries.set(path, {
      path,
      origin,
      isGenerated: false,
      file: syntax.file,
      diagnostics: [],
      syntax,
      unit: null,
    });
    return this.open(path);
  }

  #read(path: string): SourceFile {
    const file = this.#files.get(path) ?? this.sources.read(path);
    this.#files.set(path, file);
    return file;
  }

  #parse(path: string, isInJar = this.sources.isInJar(path), isGenerated = false): SourceEntry {
    let entry = this.#entries.get(path);
    if (entry === undefined) {
      const file = this.#read(path);
      const diagnostics: Diagnostic[] = [];
      const syntax = this.parser.parse(
        path,
        file,
        levelOfSyntax(this.level, isInJar || isGenerated),
        (diagnostic) => diagnostics.push(diagnostic),
        isGenerated,
      );
      const refusal = syntax && (misplacement(path, syntax) ?? lombokError(syntax));
      if (refusal) diagnostics.push(refusal);
      const origin = isInJar ? "jar" : "project";
      entry = { path, origin, isGenerated, file, diagnostics, syntax: refusal ? null : syntax, unit: null };
      this.#entries.set(path, entry);
    }
    return entry;
  }

  #declare(entry: SourceEntry, syntax: CompilationUnit): void {
    const rules = rulesOf(entry.origin, this.level);
    const unit: Unit = {
      syntax,
      packageName: packageNameOf(syntax),
      rules,
      table: this,
      known: this.known,
      methods: rules.seesInternals ? this.#jreMethods : this.#javaMethods,
      classes: new Map(),
      visibleClasses: new Map(),
      diagnostics: entry.diagnostics,
      errorOffsets: new Set(),
      dependencies: new Set(),
      deferred: [],
      origin: entry.origin,
      isGenerated: entry.isGenerated,
      sites: [],
      hasPatterns: false,
      mentionsInterop: mentionsInterop(syntax.file.text),
      declared: [],
    };
    entry.unit = unit;
    for (const declaration of syntax.classes) {
      const { name, pos, flags } = declaration;
      const earlier = this.#classes.get(binaryName(unit.packageName, name));
      if (earlier !== undefined) {
        const place = this.homeOf(earlier)?.file.path ?? "gwtc's library";
        entry.diagnostics.push(errorAt(entry.file, pos, `the class ${name} is already declared, in ${place}`));
        continue;
      }
      if (rules.checksDeclarations && (flags & Flag.public) !== 0 && !`/${entry.path}`.endsWith(`/${name}.java`)) {
        entry.diagnostics.push(
          errorAt(entry.file, pos, `the public class ${name} must be in a file named ${name}.java`),
        );
      }
      const { symbol } = declareClass(declaration, { nesting: "top", unit });
      unit.classes.set(name, symbol);
      this.#homes.set(symbol, entry);
    }
  }

  #folder(packageName: string): Folder {
    let folder = this.#folders.get(packageName);
    if (folder === undefined) {
      folder = { files: new Set(this.sources.filesIn(packageName.replaceAll(".", "/"))), mentions: null };
      this.#folders.set(packageName, folder);
    }
    return folder;
  }

  #findInSources(name: string): ClassSymbol | null {
    const dot = name.lastIndexOf(".");
    const [packageName, simpleName] = [name.slice(0, Math.max(dot, 0)), name.slice(dot + 1)];
    for (const file of this.#candidateFiles(packageName, simpleName)) {
      const entry = this.#parse(pathIn(packageName, file));
      if (entry.syntax === null) return this.#standIn(entry, packageName, simpleName);
      if (!entry.syntax.classes.some((declaration) => declaration.name === simpleName)) continue;
      this.open(entry.path);
      return this.#classes.get(name) ?? null;
    }
    const dollar = name.lastIndexOf("$");
    if (dollar <= dot + 1) return null;
    this.find(name.slice(0, dollar));
    return this.#classes.get(name) ?? null;
  }

  /** A class that is not public may stand in any file of its package (JLS 7.6). */
  #candidateFiles(packageName: string, simpleName: string): readonly string[] {
    const folder = this.#folder(packageName);
    if (folder.files.has(`${simpleName}.java`)) return [`${simpleName}.java`];
    if (folder.mentions === null) {
      folder.mentions = new Map();
      for (const file of folder.files) {
        if (!NAMED_AS_CLASS.test(file)) continue;
        for (const name of declaredNames(this.#read(pathIn(packageName, file)))) {
          folder.mentions.set(name, [...(folder.mentions.get(name) ?? []), file]);
        }
      }
    }
    const mentioning = folder.mentions.get(simpleName);
    if (mentioning === undefined) return [];
    const atTopLevel = new RegExp(
      `^(?:\\w+ +)*(?:class|interface|enum|record)\\s+${simpleName.replaceAll("$", "\\$")}\\b`,
      "m",
    );
    return mentioning.filter((file) => {
      const entry = this.#parse(pathIn(packageName, file));
      return entry.syntax !== null || atTopLevel.test(entry.file.text);
    });
  }

  #standIn(entry: SourceEntry, packageName: string, simpleName: string): ClassSymbol {
    const symbol = emptyClass(this.known, packageName, [simpleName]);
    this.#homes.set(symbol, entry);
    return symbol;
  }
}

function pathIn(packageName: string, file: string): string {
  return packageName === "" ? file : `${packageName.replaceAll(".", "/")}/${file}`;
}

function packageNameOf(syntax: CompilationUnit): string {
  return syntax.packageName.map(({ name }) => name).join(".");
}

function misplacement(path: string, syntax: CompilationUnit): Diagnostic | null {
  const expected = path.split("/").slice(0, -1).join(".");
  const declared = packageNameOf(syntax);
  if (declared === expected || syntax.classes.length === 0) return null;
  const describe = (name: string): string => (name === "" ? "no package" : `the package ${name}`);
  const root = declared === "" ? null : sourceRootOf(syntax.file.path, declared);
  return errorAt(
    syntax.file,
    syntax.packageName[0]?.pos ?? 0,
    `this file declares ${describe(declared)}, but its place on the classpath means ${describe(expected)}`,
    root === null
      ? "move the file, correct the declaration, or put the right folder on the classpath"
      : `put the folder ${root} on the classpath, with -cp`,
  );
}
