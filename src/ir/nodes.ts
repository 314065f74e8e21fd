/**
 * The intermediate representation: erased, typed and tree-shaped. Classes and members refer to each other by name.
 *
 * Operands are evaluated from left to right, in the order of their fields here. A node makes its checks after all
 * of its operands are evaluated, as the JVM does. There are no closures, and a local lives for its whole method.
 */

/** A primitive's name, `void`, `null`, a binary class name (`java.util.Map$Entry`), or an array (`int[][]`). */
export type IrType = string;

export type PrimitiveType = "boolean" | "byte" | "char" | "short" | "int" | "long" | "float" | "double";

export interface Position {
  /** The path under its classpath entry, with `/`: `com/example/Main.java`. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/**
 * Whose code a class is: gwtc's own (`jre`, and `library` for `lib/`), that of a `jar` of sources, or the `project`'s,
 * from its folders or a generator. A `missing` class is only named, and stands for one that is not there.
 */
export type Origin = "jre" | "library" | "jar" | "project" | "missing";

export interface IrClass {
  readonly name: string;
  /** As `Class.getSimpleName` gives it. */
  readonly simpleName: string;
  /** The canonical name of a member class, where a `$` in it keeps it from following from `name`. */
  readonly nameWithDollar?: string;
  readonly form: "class" | "interface" | "enum" | "record" | "annotation";
  readonly nesting: "top" | "member" | "local" | "anonymous" | "lambda";
  readonly enclosing: string | null;
  readonly origin: Origin;
  /** A class of the JRE that the JDK does not have. A program cannot name it, nor find it as a superclass. */
  readonly isInternal: boolean;
  readonly isFinal: boolean;
  /** Its instances are plain JavaScript values: `JavaScriptObject`, its subclasses, and the JRE's native types. */
  readonly isOverlay: boolean;
  /** Null only for `Object`. That of an interface is `Object`. */
  readonly superclass: string | null;
  readonly interfaces: readonly string[];
  readonly fields: readonly IrField[];
  readonly methods: readonly IrMethod[];
  readonly position: Position;
  /** Its initializer runs code that may make an instance, which then outlives a failure of that initializer. */
  readonly mayLeaveInstances?: boolean;
  /** The methods of its supertypes that it implements by inheriting one whose erased result is wider. */
  readonly looseResults?: readonly MethodReference[];
  /** Some of its fields are properties by their names, so JavaScript's own objects can pass for its instances. */
  readonly hasScriptFields?: boolean;
  /** They count once it has an instance, or a method of it is reached. */
  readonly faults?: readonly Fault[];
}

/** Why a part of a class could not be compiled. It counts only if the link stage reaches that part. */
export interface Fault {
  readonly message: string;
  readonly hints: readonly string[];
  readonly position: Position;
  /** The class or member that is not there. Null for any other error. */
  readonly missing: string | null;
  /** The code does not name what is missing, but fails through a declaration that does. */
  readonly isIndirect: boolean;
  /** It is no error: the statement throws if it runs, as it would on a JVM without what is missing. */
  readonly isTolerated: boolean;
}

/** A field starts as the zero of its type. A constant variable starts as its value. */
export interface IrField {
  readonly name: string;
  readonly type: IrType;
  readonly isStatic: boolean;
  readonly isFinal: boolean;
  readonly constant: Literal | null;
  /** They count once it is read or written. */
  readonly faults?: readonly Fault[];
}

export interface IrMethod {
  /**
   * The name and the erased parameter types: `indexOf(java.lang.String,int)`, `<init>(int)`, `<clinit>()`. A virtual
   * method overrides exactly those with the same selector. One that cannot be overridden from everywhere has a
   * suffix: `size()@java.util` is package-private.
   */
  readonly selector: string;
  /** A `direct` method is private. The `initializer` is `<clinit>()`, which only `initializeClass` runs. */
  readonly kind: "static" | "virtual" | "direct" | "constructor" | "initializer";
  readonly parameters: readonly Local[];
  readonly returnType: IrType;
  /** Null when abstract. */
  readonly body: readonly Statement[] | null;
  readonly position: Position;
}

/** For a virtual call `owner` is the receiver's static type, which may inherit the method; else it declares it. */
export interface MethodReference {
  readonly owner: string;
  readonly selector: string;
}

/** `owner` declares the field. */
export interface FieldReference {
  readonly owner: string;
  readonly name: string;
}

/** Compared by identity; names may repeat. It is assigned before it is read. */
export interface Local {
  readonly name: string;
  readonly type: IrType;
}

/** Compared by identity. */
export interface Label {
  readonly name: string;
}

// Statements

export type Statement = { readonly position?: Position } & (
  | { readonly kind: "evaluate"; readonly value: Expression }
  | If
  | Loop
  | Switch
  | Try
  | { readonly kind: "labeled"; readonly label: Label; readonly body: readonly Statement[] }
  | { readonly kind: "break" | "continue"; readonly label: Label }
  | { readonly kind: "return"; readonly value: Expression | null }
  /** With a `fault`, it stands for code that could not be compiled. */
  | { readonly kind: "throw"; readonly value: Expression; readonly nullCheck: boolean; readonly fault?: Fault }
);

export interface If {
  readonly kind: "if";
  readonly test: Expression;
  readonly consequent: readonly Statement[];
  readonly alternative: readonly Statement[];
}

export interface Loop {
  readonly kind: "loop";
  readonly label: Label;
  readonly test: Expression;
  readonly testFirst: boolean;
  readonly body: readonly Statement[];
  /** Runs after the body and on `continue`. */
  readonly update: readonly Expression[];
}

/** On an `int`, or on a `String` that is not null. Cases fall through. */
export interface Switch {
  readonly kind: "switch";
  readonly label: Label;
  readonly value: Expression;
  readonly cases: readonly SwitchCase[];
}

export interface SwitchCase {
  readonly values: readonly (number | string)[];
  readonly isDefault: boolean;
  readonly body: readonly Statement[];
}

/** Whatever JavaScript throws is turned into a `Throwable` before the catches test it. */
export interface Try {
  readonly kind: "try";
  readonly body: readonly Statement[];
  readonly catches: readonly Catch[];
  readonly finalizer: readonly Statement[];
  /** Instead, what is not a Java exception passes the catches as it is. */
  readonly passesScriptErrors?: boolean;
  /** It only reports what nothing else catches. The host does that well enough for the limits of its engine. */
  readonly isLastResort?: boolean;
}

export interface Catch {
  readonly types: readonly string[];
  readonly local: Local;
  readonly body: readonly Statement[];
}

// Expressions

/**
 * `byte`, `short` and `char` values may stand where an `int` is wanted. Every other conversion is a node. One without
 * a position has that of what holds it.
 */
export type Expression = { readonly type: IrType; readonly position?: Position } & (
  | Literal
  | { readonly kind: "this" }
  | { readonly kind: "getLocal"; readonly local: Local }
  /** Like the other stores, it has the value that it stores. */
  | { readonly kind: "setLocal"; readonly local: Local; readonly value: Expression }
  /** Neither initializes the class; an `initializeClass` before them does. */
  | { readonly kind: "getStatic"; readonly field: FieldReference }
  | { readonly kind: "setStatic"; readonly field: FieldReference; readonly value: Expression }
  | (FieldAccess & { readonly kind: "getField" })
  | (FieldAccess & { readonly kind: "setField"; readonly value: Expression })
  | { readonly kind: "arrayLength"; readonly array: Expression; readonly nullCheck: boolean }
  | (ElementAccess & { readonly kind: "getElement" })
  | (ElementAccess & { readonly kind: "setElement"; readonly value: Expression; readonly storeCheck: boolean })
  | Call
  /** Allocates `method.owner` and runs that constructor. An `initializeClass` before it initializes the class. */
  | { readonly kind: "new"; readonly method: MethodReference; readonly args: Expressions; readonly position?: Position }
  | { readonly kind: "newArray"; readonly sizes: Expressions; readonly sizeCheck: boolean }
  | { readonly kind: "arrayLiteral"; readonly elements: Expressions }
  | { readonly kind: "unary"; readonly operator: "-" | "~" | "!"; readonly operand: Expression }
  | Binary
  /** From the operand's primitive type to `type`, as a Java cast does it. */
  | { readonly kind: "convert"; readonly operand: Expression }
  /**
   * Each part is a `String` (null gives "null"), `boolean`, `char`, `byte`, `short`, `int` or `long`. The optimizer
   * notes if the first is a string that is not null.
   */
  | { readonly kind: "concat"; readonly parts: Expressions; readonly startsWithText?: boolean }
  | Conditional
  /** Gives a reference the type `type`. Without `checked`, that is taken on trust. */
  | { readonly kind: "cast"; readonly operand: Expression; readonly checked: boolean }
  | { readonly kind: "instanceOf"; readonly operand: Expression; readonly tested: IrType }
  /** The operand, or a `NullPointerException`. */
  | { readonly kind: "nullCheck"; readonly operand: Expression }
  /** JLS 12.4.2: superclasses and interfaces with default methods first, once, with the JVM's errors. Void. */
  | { readonly kind: "initializeClass"; readonly name: string }
  /** Runs statements, then has the value of `value`. No `return` or jump leaves it. */
  | { readonly kind: "sequence"; readonly statements: readonly Statement[]; readonly value: Expression }
  /** The run-time descriptor of a type, which `Class` wraps. One type has one descriptor. */
  | { readonly kind: "typeLiteral"; readonly of: IrType }
  /**
   * `GWT.create(requested.class)`, or the value of a module's property (see `propertyRequest`). Specializing replaces it
   * by the permutation's answer.
   */
  | { readonly kind: "create"; readonly requested: string; readonly position: Position }
  | Script
  | Jsni
  /** Adapts a Java value for JSNI. Its type is `Object`. */
  | { readonly kind: "toScript"; readonly operand: Expression; readonly classes?: TypeSet }
  /** Adapts a value from JSNI to `type`. With `asIs` a reference is not changed, and so may be `undefined`. */
  | { readonly kind: "fromScript"; readonly operand: Expression; readonly asIs?: boolean }
  | Intrinsic
);

export type Expressions = readonly Expression[];

/** The expression or the statement of one kind. */
export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;
export type StatementOf<Kind extends Statement["kind"]> = Statement & { kind: Kind };

/** The classes that the optimizer found an operand can have at run time. Without one, its static type is all we know. */
export interface TypeSet {
  readonly exactly: readonly IrType[];
  readonly subtypesOf: readonly IrType[];
}

export interface Intrinsic {
  readonly kind: "intrinsic";
  readonly name: IntrinsicName;
  readonly args: Expressions;
  /** Of the argument of `typeOf`. */
  readonly classes?: TypeSet;
}

/** A `long` is a bigint, and a `char` its code unit. The one value of type `void` is null. */
export interface Literal {
  readonly kind: "literal";
  readonly type: IrType;
  readonly value: boolean | number | bigint | string | null;
}

export interface FieldAccess {
  readonly receiver: Expression;
  readonly field: FieldReference;
  readonly nullCheck: boolean;
}

export interface ElementAccess {
  readonly array: Expression;
  readonly index: Expression;
  readonly nullCheck: boolean;
  readonly boundsCheck: boolean;
}

/** A static method begins with the `initializeClass` of its own class, so a call needs none. */
export interface Call {
  readonly kind: "call";
  /** `direct` runs that very method on the receiver: private, through `super`, an overlay's, or a chained constructor. */
  readonly dispatch: "static" | "virtual" | "direct";
  readonly method: MethodReference;
  readonly receiver: Expression | null;
  readonly args: Expressions;
  readonly nullCheck: boolean;
  readonly position?: Position;
  /** Of the receiver of a virtual call. */
  readonly classes?: TypeSet;
}

export type BinaryOperator =
  | ("+" | "-" | "*" | "/" | "%" | "<<" | ">>" | ">>>" | "&" | "|" | "^")
  | ("<" | "<=" | ">" | ">=" | "==" | "!=" | "&&" | "||");

/** With Java's meaning. Both operands have the type `operandType`, but the distance of a shift is always an `int`. */
export interface Binary {
  readonly kind: "binary";
  readonly operator: BinaryOperator;
  readonly operandType: "boolean" | "int" | "long" | "float" | "double" | "reference";
  readonly left: Expression;
  readonly right: Expression;
  /** An integer `/` or `%` that throws on a zero divisor. */
  readonly zeroCheck: boolean;
  /**
   * Set by the optimizer where JavaScript's own operator gives the result: an `int` sum that cannot overflow, or a
   * comparison of references of which one is never a `Double`.
   */
  readonly isPlain?: boolean;
}

export interface Conditional {
  readonly kind: "conditional";
  readonly test: Expression;
  readonly consequent: Expression;
  readonly alternative: Expression;
}

/**
 * A JavaScript expression from the JRE. Its arguments are evaluated first, once each and in order, and `$0`, `$1`, ...
 * stand for their values. It calls no Java method. Its value is taken to be of its `type`, with no adapter.
 */
export interface Script {
  readonly kind: "script";
  /** `pure` depends on its arguments alone; `reads` also on mutable state, or allocates; `writes` may do anything. */
  readonly effect: "pure" | "reads" | "writes";
  readonly code: string;
  readonly args: Expressions;
}

/**
 * Calls the body of a native method, whose result it has as an `Object`. Each reference to Java in the body has
 * become the identifier `$java$0`, `$java$1`, ...: a static method that takes and returns JavaScript's values, and whose
 * signature must therefore stay as it is.
 */
export interface Jsni {
  readonly kind: "jsni";
  /** A sloppy-mode function expression, with its line breaks as in the source. */
  readonly code: string;
  readonly references: readonly MethodReference[];
  /** What `this` is in the body. */
  readonly receiver: Expression | null;
  /** The body never asks its receiver for its `toString`, nor hands it to code that might. */
  readonly keepsReceiver?: boolean;
  readonly args: Expressions;
  /** Where `code` begins. */
  readonly position: Position;
}

/** Operations that depend on the settings of a compile, or on how the back end represents values. */
export const INTRINSICS = [
  /** `(): boolean`. These and `moduleName` become literals on specializing. */
  "assertionsEnabled",
  "checksEnabled",
  "isScript",
  "gwtSemantics",
  /** `(): String` */
  "moduleName",
  /** `(String): Object`. The function whose prototype is that of the class, which a literal names. */
  "constructorOf",
  /** `(Object): descriptor`, of a value that is not null. */
  "typeOf",
  /** `(descriptor): String`, as `Class.getName` and `Class.getSimpleName`. */
  "typeName",
  "typeSimpleName",
  "typeNameWithDollar",
  /** `(descriptor): descriptor`, or null. */
  "typeSuperclass",
  "typeComponent",
  /** `(descriptor): int`. Bits: 1 interface, 2 primitive, 4 enum, 8 record, 16 anonymous, 32 local, 64 member. */
  "typeFlags",
  /** `(descriptor): Object[]`: the result of an enum's `values()`, or null. */
  "typeEnumValues",
  /** `(descriptor to, descriptor from): boolean` */
  "typeIsAssignable",
  /** `(descriptor component, int length): Object` */
  "newArrayOf",
  /** `(Object jsArray, Object[] model): Object[]`. Makes a plain JavaScript array a Java array of the model's type. */
  "stampArray",
  /** `(String): String`. An equal string with an identity of its own. */
  "stringObject",
  /** `(array): array` */
  "cloneArray",
  /** `(Object): Object`. A shallow copy of an instance of a class, without its identity hash code. */
  "cloneObject",
  /** `(long): bigint` and `(bigint): long`; the second keeps the low 64 bits. */
  "longToBigInt",
  "bigIntToLong",
] as const;

export type IntrinsicName = (typeof INTRINSICS)[number];
