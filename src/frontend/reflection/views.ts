/** What a tool may know of a program's classes, much as reflection would tell it. None of it can be changed. */
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../diagnostics/source-file.ts";

export interface ProgramView {
  /** By its binary or its canonical name. A local class is not found, nor one that has only a class file. */
  findClass(name: string): ClassView | null;
  /** `path` is that of a Java file under its classpath entry. */
  file(path: string): FileView;
}

export interface FileView {
  /** With their member classes. There are none in a file of gwtc's library, or in one that is not readable. */
  readonly classes: readonly ClassView[];
  /** It parses, and its package is that of its folder. */
  readonly isReadable: boolean;
  /** Those that are known without checking any code. */
  readonly errors: readonly Diagnostic[];
  /** These two are known even of a file that is not readable. */
  readonly packageName: string;
  readonly identifiers: ReadonlySet<string>;
}

export interface PlaceView {
  readonly file: SourceFile;
  readonly offset: number;
}

/** What comes from gwtc's library or from a class file has no tags and no place. */
export interface DeclarationView {
  readonly name: string;
  /** Implicit ones included. */
  readonly modifiers: readonly string[];
  /** The block tags of its Javadoc, each with the words after it. */
  readonly tags: readonly { readonly name: string; readonly words: readonly string[] }[];
  readonly annotations: readonly AnnotationView[];
  readonly place: PlaceView | null;
}

/** An enum constant is its name, a `long` a bigint, and what has an error null. */
export type ElementView =
  boolean | number | bigint | string | null | ClassView | AnnotationView | readonly ElementView[];

export interface AnnotationView {
  readonly kind: "annotation";
  /** Null when it cannot be found. */
  readonly type: ClassView | null;
  /** The binary name of its interface, or the best guess at it. */
  readonly typeName: string;
  /** The simple name. */
  readonly name: string;
  readonly place: PlaceView | null;
  /** What is written, or else the default. An element of an array type always gives a list. */
  value(element: string): ElementView;
}

/** There is one view of each class. `name` is the binary name. */
export interface ClassView extends DeclarationView {
  readonly kind: "class";
  readonly canonicalName: string;
  readonly simpleName: string;
  readonly packageName: string;
  /** Of its file, under the classpath entry. Null for a class of gwtc's library, or from a class file. */
  readonly path: string | null;
  readonly isFromClassFile: boolean;
  readonly enclosing: ClassView | null;
  readonly isInner: boolean;
  /** False when a supertype has no source, or its file cannot be read. */
  readonly isComplete: boolean;
  /** Null for an interface, and for `Object`. */
  readonly superclass: ClassView | null;
  readonly interfaces: readonly ClassView[];
  /** The class itself and all its supertypes. */
  readonly ancestors: readonly ClassView[];
  /** These four are as declared, without what is inherited. */
  readonly memberClasses: readonly ClassView[];
  readonly fields: readonly FieldView[];
  readonly constructors: readonly MethodView[];
  readonly methods: readonly MethodView[];
}

export interface TypeView {
  /** The erasure, with binary names. */
  readonly name: string;
  /** As source may write it. */
  readonly source: string;
  /** Its class, or that of an array's innermost elements. Null for a primitive. */
  readonly element: ClassView | null;
}

export interface FieldView extends DeclarationView {
  readonly owner: ClassView;
  readonly type: TypeView;
}

export interface ParameterView {
  /** `arg0` and so on where a class file lacks it. */
  readonly name: string;
  readonly type: TypeView;
  readonly annotations: readonly AnnotationView[];
}

export interface MethodView extends DeclarationView {
  readonly owner: ClassView;
  readonly parameters: readonly ParameterView[];
  readonly returnType: TypeView;
  /** The string or null that it returns, if it does nothing else. */
  readonly constantResult: string | null | undefined;
}
