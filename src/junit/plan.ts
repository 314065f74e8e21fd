/** What JUnit would run for a class, as far as its declarations tell. The harness is written from this. */

import { type Diagnostic, errorAt } from "../diagnostics/diagnostic.ts";
import type { AnnotationView, ClassView, FieldView, MethodView, PlaceView } from "../frontend/reflection/views.ts";

/** The constants of `Engine.java`. */
export type Engine = "JUNIT4" | "JUPITER";

export interface Call {
  readonly method: MethodView;
  /** In milliseconds; 0 for none. */
  readonly timeout: number;
}

/** An instance that a test needs, with the methods that run on it before and after the test. */
export interface Level {
  readonly type: ClassView;
  /** All the tests within the class get one instance of it, and so of the classes around it. */
  readonly isShared: boolean;
  readonly before: readonly Call[];
  readonly after: readonly Call[];
  /** The innermost first. */
  readonly rules?: readonly (FieldView | MethodView)[];
  /** Under JUnit 4's `Parameterized`, the fields that take a row's values. With none, the constructor takes them. */
  readonly rowFields?: readonly FieldView[];
  readonly classRows?: ClassRows;
}

/** What makes a `@ParameterizedClass` of JUnit 5 run once for each row. */
export interface ClassRows {
  readonly annotation: AnnotationView;
  readonly sources: readonly RowSource[];
  /** Those that take a row's values. With none, the constructor takes them. */
  readonly fields: readonly { readonly field: FieldView; readonly index: number }[];
  readonly before: readonly Call[];
  readonly after: readonly Call[];
}

/** Where the arguments of a parameterized test come from. */
export type RowSource =
  | { readonly kind: "annotation"; readonly annotation: AnnotationView }
  | { readonly kind: "member"; readonly member: FieldView | MethodView }
  | { readonly kind: "provider"; readonly maker: MethodView };

/** How a method of JUnit 5 comes to stand for many tests. */
export type Runs =
  | { readonly kind: "parameterized"; readonly annotation: AnnotationView; readonly sources: readonly RowSource[] }
  | { readonly kind: "repeated"; readonly annotation: AnnotationView }
  | { readonly kind: "factory" };

/** What a `TestInfo` tells, and the extensions that are told it too. */
export interface Facts {
  readonly displayName: string;
  readonly type: ClassView;
  readonly methodName: string | null;
  readonly tags: readonly string[];
  /** The outermost first, each with the class or the method that has named it. */
  readonly extensions: readonly { readonly maker: MethodView; readonly place: string }[];
}

/** What JUnit 3 finds in a `TestCase` class. */
export interface CaseTable {
  readonly type: ClassView;
  /** Null when it has none that JUnit can call. */
  readonly maker: MethodView | null;
  readonly tests: readonly MethodView[];
  /** Other methods, which a suite picks by their names. */
  readonly picked: readonly MethodView[];
  readonly faults: readonly Refused[];
}

interface Named {
  /** As results have it. */
  readonly className: string;
}

interface NamedTest extends Named {
  readonly name: string;
  /** What `--filter` looks at. Null for what concerns the whole class. */
  readonly methodName: string | null;
}

export interface Container extends Named {
  readonly kind: "container";
  readonly engine: Engine;
  /** Its own is the last. Where that is shared, the container makes the instance and runs its fixtures on it. */
  readonly levels: readonly Level[];
  readonly beforeAll: readonly Call[];
  readonly afterAll: readonly Call[];
  readonly facts?: Facts;
  /** JUnit 4's class rules, the innermost first. */
  readonly ruled?: { readonly type: ClassView; readonly rules: readonly (FieldView | MethodView)[] };
  /** Its tests run once for each row that this method gives. */
  readonly rows?: { readonly method: MethodView; readonly pattern: string };
  readonly parts: readonly Part[];
}

export interface AnnotatedTest extends NamedTest {
  readonly kind: "annotated";
  readonly engine: Engine;
  /** Those of the classes around a `@Nested` one come first. */
  readonly levels: readonly Level[];
  readonly call: Call;
  readonly expected: ClassView | null;
  readonly facts?: Facts;
  readonly runs?: Runs;
}

export interface Skipped extends NamedTest {
  readonly kind: "skipped";
  readonly reason: string;
}

/** It cannot be run, and counts as an error. */
export interface Refused extends NamedTest {
  readonly kind: "refused";
  readonly errors: readonly Diagnostic[];
  /** What the code that lists its tests has thrown. */
  readonly trace?: string;
}

/** The `tests` of a table, each made by its name. */
export interface Cases extends Named {
  readonly kind: "cases";
  readonly table: CaseTable;
  /** Undefined until `getModuleName()` has been run. */
  readonly module: string | null | undefined;
}

/** A `suite()` method. What it uses is known only once it has been run. */
export interface Suite extends Named {
  readonly kind: "suite";
  readonly method: MethodView;
  readonly tables: readonly CaseTable[];
  /** Of classes that it names, but whose tests the program of another module runs. */
  readonly foreign: readonly CaseTable[];
  /** For the classes that it gives to a `JUnit4TestAdapter`. */
  readonly adapted: ReadonlyMap<ClassView, readonly Part[]>;
  readonly module: string | null;
}

export type Part = Container | AnnotatedTest | Skipped | Refused | Cases | Suite;
export type Leaf = Exclude<Part, Container>;

/** A class that has been asked for, or found. */
export interface Root extends Named {
  /** Null for a file that cannot be read. */
  readonly type: ClassView | null;
  readonly parts: readonly Part[];
}

export function leavesOf(parts: readonly Part[]): Leaf[] {
  return parts.flatMap((part) => (part.kind === "container" ? leavesOf(part.parts) : part));
}

/** Replaces each leaf. A container that has nothing left goes too. */
export function mapLeaves(parts: readonly Part[], replace: (leaf: Leaf) => readonly Leaf[]): Part[] {
  return parts.flatMap((part): readonly Part[] => {
    if (part.kind !== "container") return replace(part);
    const left = mapLeaves(part.parts, replace);
    return left.length > 0 ? [{ ...part, parts: left }] : [];
  });
}

export function mapRoots(roots: readonly Root[], replace: (leaf: Leaf) => readonly Leaf[]): Root[] {
  return roots.map((root) => ({ ...root, parts: mapLeaves(root.parts, replace) })).filter(({ parts }) => parts.length);
}

export function errorOn(
  { place }: { readonly place: PlaceView | null },
  message: string,
  ...hints: string[]
): Diagnostic {
  return errorAt(place?.file ?? null, place?.offset ?? 0, message, ...hints);
}

/** Without a method, none of the class's tests can run. */
export function refused(className: string, method: MethodView | null, errors: readonly Diagnostic[]): Refused {
  return { kind: "refused", className, name: method?.name ?? "(compile)", methodName: method?.name ?? null, errors };
}
