/** What a generator is, and what it may ask. gwtc's own generators and users' JavaScript modules have this one shape. */

export interface Generator {
  /**
   * Answers `GWT.create(requested.class)` with the name of the class to instantiate; null means the requested class
   * itself. It runs once for each distinct set of the property values that it reads.
   */
  generate(requested: ClassInfo, context: GeneratorContext): string | null;
}

export interface GeneratorContext {
  /** That of the module which is compiled. */
  readonly moduleName: string;
  /** By its binary or its canonical name. Null when it is not on the source path. */
  findClass(name: string): ClassInfo | null;
  /**
   * Every class of the module's own source path that has a name, and that compiles as far as its signatures. The packages
   * that `except` matches are not read.
   */
  allClasses(except?: RegExp): readonly ClassInfo[];
  /** Those of them with this simple name, found with less work. Member classes of gwt-user are left out. */
  classesNamed(simpleName: string): readonly ClassInfo[];
  /** The value for the permutation at hand; null when the module has no such property. */
  property(name: string): string | null;
  /** Every value of a property that is compiled. Asking for them does not split the permutations. */
  propertyValues(name: string): readonly string[];
  /** Every value that the module defines for a property, also those that `set-property` leaves out. */
  definedValues(name: string): readonly string[];
  /** What `set-property-fallback` says for a property, if anything. */
  propertyFallback(name: string): string | null;
  /** The values of a configuration property, of which there are none if it is not set. Null if it is not defined. */
  configuration(name: string): readonly string[] | null;
  /**
   * Declares a constant that JSNI in generated code can read by the name that this gives. `expressions` has a
   * JavaScript expression for each compiled value of the property. Permutations that differ only in such constants
   * share one optimized program.
   */
  defineConstant(property: string, expressions: ReadonlyMap<string, string>): string;
  /** A file of the classpath, by a path such as `com/example/logo.png`. */
  readResource(path: string): ResourceInfo | null;
  /** Adds a top-level class, by its qualified name. False, and nothing is added, when a class has that name already. */
  addClass(name: string, source: string): boolean;
  /** Adds a file to the module's output folder. One that pages must not get goes to `--extra`, or also to `--deploy`. */
  addResource(path: string, content: Uint8Array | string, visibility?: "public" | "private" | "deploy"): void;
  /** Fails the compile. Without a place, the message is shown at the `GWT.create`. */
  error(message: string, place?: PlaceInfo | null, ...hints: string[]): void;
  warn(message: string, place?: PlaceInfo | null): void;
}

export interface ResourceInfo {
  /** As messages print it. */
  readonly displayPath: string;
  readonly bytes: Uint8Array;
}

export interface PlaceInfo {
  readonly file: { readonly path: string; readonly text: string };
  readonly offset: number;
}

export type AnnotationValue = boolean | number | string | AnnotationInfo | readonly AnnotationValue[];

/** An enum constant is its name, a class literal the name of its type, a `char` a string, and a `long` its digits. */
export interface AnnotationInfo {
  /** The canonical name of the annotation interface. */
  readonly type: string;
  /** Those that are written. An element of an array type always has a list. */
  readonly values: Readonly<Record<string, AnnotationValue>>;
  /** Those of the elements that have a default, written or not. */
  readonly defaults: Readonly<Record<string, AnnotationValue>>;
}

/** For a class of gwtc's library or of the JRE, there are no tags or places. */
export interface DeclarationInfo {
  readonly name: string;
  /** Implicit ones included. */
  readonly modifiers: readonly string[];
  /** The block tags of its Javadoc, each with the words after it. */
  readonly tags: readonly { readonly name: string; readonly words: readonly string[] }[];
  readonly annotations: readonly AnnotationInfo[];
  readonly place: PlaceInfo | null;
}

export interface TypeInfo {
  /** The erasure, with binary names: `int`, `java.util.Map$Entry`, `java.lang.String[]`. */
  readonly name: string;
  /** As source may write it, with its arguments. */
  readonly source: string;
  /** For an array, those of its element type. */
  readonly typeArguments: readonly TypeInfo[];
  /** The name of a type variable, also for an array of one; else null. */
  readonly variable: string | null;
}

/** `name` is the binary name. */
export interface ClassInfo extends DeclarationInfo {
  readonly canonicalName: string;
  readonly simpleName: string;
  readonly packageName: string;
  readonly form: "class" | "interface" | "enum" | "record" | "annotation";
  /** The JDK has it, even if the program's source for it is a replacement. */
  readonly isOfJdk: boolean;
  readonly enclosing: string | null;
  readonly superclass: TypeInfo | null;
  readonly interfaces: readonly TypeInfo[];
  /** Binary names: the class itself, its superclasses, then every interface. */
  readonly ancestors: readonly string[];
  readonly memberClasses: readonly string[];
  readonly fields: readonly VariableInfo[];
  readonly typeParameters: readonly string[];
  readonly enumConstants: readonly string[];
  readonly constructors: readonly MethodInfo[];
  readonly methods: readonly MethodInfo[];
  /** What a class must implement to be a concrete subclass, with the types that it has as a member of this one. */
  readonly abstractMethods: readonly MethodInfo[];
}

export interface VariableInfo extends DeclarationInfo {
  readonly type: TypeInfo;
}

export interface MethodInfo extends DeclarationInfo {
  /** The binary name of the class that declares it. */
  readonly owner: string;
  readonly parameters: readonly VariableInfo[];
  readonly returnType: TypeInfo;
  readonly throws: readonly TypeInfo[];
}
