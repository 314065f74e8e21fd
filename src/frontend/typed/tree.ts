/**
 * The typed tree: what the checker makes of the syntax tree, and what flow analysis and lowering read.
 *
 * Every name is resolved and every expression has its Java type, generics included. Conversions (widening, boxing,
 * the casts that erasure needs) are not nodes: each parent says which type it wants of a child.
 * Of a tree with errors, only the statements that have none are lowered.
 */

import type { SourceFile } from "../../diagnostics/source-file.ts";
import type { LanguageRules } from "../declare/language-rules.ts";
import type { ArithmeticOperator, BinaryOperator, Node, Script, UnaryOperator } from "../syntax/ast.ts";
import type { ClassSymbol, Constant, FieldSymbol, LocalSymbol, MethodSymbol } from "../types/symbols.ts";
import type { ArrayType, ClassType, PrimitiveType, Type } from "../types/types.ts";

export interface TypedUnit {
  readonly file: SourceFile;
  readonly rules: LanguageRules;
  readonly classes: readonly TypedClass[];
}

export interface TypedClass extends Node {
  readonly kind: "class";
  readonly symbol: ClassSymbol;
  /** In source order. An enum constant is a field whose initializer is a `new`. Implicit members come last. */
  readonly members: readonly (TypedField | TypedInitializer | TypedMethod | TypedClass)[];
  readonly bridges: readonly Bridge[];
  readonly end: number;
}

/**
 * In this class, `implementation` (declared or inherited) overrides `inherited`. Listed where their erased types,
 * or their being package-private, may differ; lowering makes a method of each pair whose selectors do differ.
 */
export interface Bridge {
  readonly inherited: MethodSymbol;
  readonly implementation: MethodSymbol;
}

export interface TypedField extends Node {
  readonly kind: "field";
  readonly symbol: FieldSymbol;
  readonly init: Expression | null;
}

export interface TypedInitializer extends Node {
  readonly kind: "initializer";
  readonly isStatic: boolean;
  readonly body: Block;
}

export interface TypedMethod extends Node {
  readonly kind: "method";
  readonly symbol: MethodSymbol;
  readonly parameters: readonly LocalSymbol[];
  /**
   * The body of a constructor (but that of `Object`, or a factory) holds a `constructorCall`, written or not. It is the
   * first statement in Java; in the JRE, statements that do not use `this` may precede it.
   * Default constructors and those of anonymous classes have such a body too.
   */
  readonly body: Block | Jsni | Implicit | null;
  /** A compact or implicit canonical constructor: after the body, each parameter is stored in its component's field. */
  readonly storesComponents: boolean;
}

export interface Jsni {
  readonly kind: "jsni";
  /** Offsets in the file, braces included. */
  readonly start: number;
  readonly end: number;
}

/** A method that the language declares; its name says which. */
export interface Implicit {
  readonly kind: "implicit";
  readonly role: "enumMethod" | "recordMethod" | "recordAccessor";
}

// Statements

/** What `break`, `continue` and `yield` refer to, by identity. */
export interface JumpTarget {
  readonly label: string | null;
}

export type Statement =
  | Block
  | LocalDeclaration
  | TypedClass
  | ConstructorCall
  | If
  | Loop
  | ForEach
  | Try
  | (Switch & { readonly kind: "switch" })
  | (Node & { readonly kind: "empty" })
  | (Node & { readonly kind: "expression"; readonly expression: Expression })
  | (Node & { readonly kind: "labeled"; readonly target: JumpTarget; readonly body: Statement })
  /** The target of a `continue` is always the loop's own, even when it is written with a label. */
  | (Node & { readonly kind: "break" | "continue"; readonly target: JumpTarget })
  /** `value` is converted to the result type of the enclosing method or lambda. */
  | (Node & { readonly kind: "return"; readonly value: Expression | null })
  /** `value` is converted to the type of the switch expression. */
  | (Node & { readonly kind: "yield"; readonly target: JumpTarget; readonly value: Expression })
  | (Node & { readonly kind: "throw"; readonly value: Expression })
  | (Node & { readonly kind: "synchronized"; readonly lock: Expression; readonly body: Block })
  | (Node & { readonly kind: "assert"; readonly test: Expression; readonly message: Expression | null });

export interface Block extends Node {
  readonly kind: "block";
  readonly statements: readonly Statement[];
  readonly end: number;
}

export interface LocalDeclaration extends Node {
  readonly kind: "local";
  readonly symbol: LocalSymbol;
  readonly init: Expression | null;
}

export interface ConstructorCall extends Node, Invocation {
  readonly kind: "constructorCall";
  readonly target: "this" | "super";
  /** The enclosing instance of a superclass that is an inner member class, written or not. */
  readonly outer: Expression | null;
}

export interface If extends Node {
  readonly kind: "if";
  readonly test: Expression;
  readonly consequent: Statement;
  readonly alternative: Statement | null;
}

/** `while`, `do` and the basic `for`. */
export interface Loop extends Node {
  readonly kind: "loop";
  readonly target: JumpTarget;
  readonly init: readonly Statement[];
  readonly test: Expression | null;
  readonly testFirst: boolean;
  readonly update: readonly Expression[];
  readonly body: Statement;
}

export interface ForEach extends Node {
  readonly kind: "forEach";
  readonly target: JumpTarget;
  readonly variable: LocalSymbol;
  /** Its erased type is an array, or else it is an `Iterable`. */
  readonly iterable: Expression;
  readonly elementType: Type;
  readonly body: Statement;
}

export interface Try extends Node {
  readonly kind: "try";
  readonly resources: readonly Resource[];
  readonly body: Block;
  readonly catches: readonly Catch[];
  readonly finalizer: Block | null;
}

export interface Resource extends Node {
  /** Null when the resource is an existing variable. */
  readonly symbol: LocalSymbol | null;
  readonly init: Expression;
  readonly close: MethodSymbol;
  readonly throws: readonly Type[];
}

export interface Catch extends Node {
  readonly variable: LocalSymbol;
  readonly types: readonly ClassType[];
  readonly body: Block;
}

/**
 * Every case falls through to the next: the checker ends an arrow case with a `break` (only where its body can complete
 * normally) or turns its expression into a `yield`.
 */
export interface Switch extends Node {
  readonly target: JumpTarget;
  readonly selector: Expression;
  readonly cases: readonly Case[];
  /** It must be, and is, exhaustive (JLS 14.11.2): when no case matches, it throws `MatchException`. */
  readonly exhaustive: boolean;
  readonly end: number;
}

export interface Case extends Node {
  readonly labels: readonly CaseLabel[];
  readonly guard: Expression | null;
  readonly body: readonly Statement[];
}

export type CaseLabel =
  | { readonly kind: "default" }
  | { readonly kind: "null" }
  | { readonly kind: "constant"; readonly value: number | string }
  | { readonly kind: "enumConstant"; readonly field: FieldSymbol }
  | Pattern;

export type Pattern =
  /** An unconditional pattern matches null too, when it is nested in another (JLS 14.30.2). */
  | (Node & { readonly kind: "typePattern"; readonly variable: LocalSymbol; readonly unconditional: boolean })
  | (Node & { readonly kind: "recordPattern"; readonly type: ClassType; readonly components: readonly Component[] });

export interface Component {
  readonly accessor: MethodSymbol;
  /** The component's type as a member of the record pattern's type. */
  readonly type: Type;
  readonly pattern: Pattern;
}

// Expressions

export interface Typed extends Node {
  readonly type: Type;
  /** Set on a constant expression (JLS 15.29), which is lowered as its value. */
  readonly constant?: Constant;
}

export type Expression =
  | Variable
  | Call
  | New
  | NewArray
  | Lambda
  | Unary
  | Binary
  | Assign
  | Update
  | Conditional
  | Cast
  | InstanceOf
  /** The null literal when it has no `constant`. */
  | (Typed & { readonly kind: "literal" })
  /** The instance of `of`: the current class, or one that encloses it lexically. Also stands for `super`. */
  | (Typed & { readonly kind: "this"; readonly of: ClassSymbol })
  | (Typed & { readonly kind: "arrayLength" | "arrayClone"; readonly array: Expression })
  | (Typed & { readonly kind: "classLiteral"; readonly of: Type })
  | (Typed & Switch & { readonly kind: "switchExpression" })
  /** Its arguments are passed as they are, with no conversion. */
  | (Typed & Pick<Script, "kind" | "form" | "code"> & { readonly args: readonly Expression[] })
  | (Typed & { readonly kind: "erroneous" });

export type Variable =
  | (Typed & { readonly kind: "local"; readonly symbol: LocalSymbol })
  | FieldAccess
  | (Typed & { readonly kind: "element"; readonly array: Expression; readonly index: Expression });

export interface FieldAccess extends Typed {
  readonly kind: "field";
  readonly symbol: FieldSymbol;
  /** Never null for an instance field. That of a static field is evaluated, and its value is dropped. */
  readonly receiver: Expression | null;
  /** Written as a simple name or as `this.name`: the forms that definite assignment follows (JLS 16). */
  readonly form: "simple" | "this" | "qualified";
}

export interface Invocation {
  readonly method: MethodSymbol;
  /** One for each parameter: variable arguments are already wrapped in a `newArray`. */
  readonly args: readonly Expression[];
  /** The types that the arguments are converted to, after substitution and inference. */
  readonly parameterTypes: readonly Type[];
  readonly throws: readonly Type[];
}

export interface Call extends Typed, Invocation {
  readonly kind: "call";
  /** As for a field. */
  readonly receiver: Expression | null;
  /** Called through `super`: no dispatch. */
  readonly isSuper: boolean;
  /** `type` before capture conversion. */
  readonly resultType: Type;
}

/** It instantiates `method.owner`. */
export interface New extends Typed, Invocation {
  readonly kind: "new";
  /**
   * The enclosing instance of an inner member class, written or not. Always null for a local or anonymous class,
   * which captures the instances that it uses. An anonymous class whose superclass needs a written `outer.new` takes
   * that instance as the first of its `args`.
   */
  readonly outer: Expression | null;
  readonly body: TypedClass | null;
}

/** It has either sizes or elements. */
export interface NewArray extends Typed {
  readonly kind: "newArray";
  readonly type: ArrayType;
  readonly sizes: readonly Expression[];
  readonly elements: readonly Expression[] | null;
}

/** A lambda, or a method reference as the lambda that it stands for. `type` is the interface, or an intersection. */
export interface Lambda extends Typed {
  readonly kind: "lambda";
  /** The abstract methods that it implements. Their erasures may differ from each other, and from `parameters`. */
  readonly methods: readonly MethodSymbol[];
  readonly parameters: readonly LocalSymbol[];
  readonly returnType: Type;
  readonly throws: readonly Type[];
  /** An expression body is here a `return`, or an expression statement when `returnType` is void. */
  readonly body: Block;
  /** The receiver in `expression::name`: evaluated first, checked for null, then captured by the body. */
  readonly bound: { readonly symbol: LocalSymbol; readonly value: Expression } | null;
}

/** The operand is converted to `type`. */
export interface Unary extends Typed {
  readonly kind: "unary";
  readonly operator: UnaryOperator;
  readonly operand: Expression;
}

/**
 * The type in which an operator works: the promoted type of its operands (of the left one, for a shift), `"string"`
 * for concatenation, `"reference"` for identity.
 */
export type OperandType = PrimitiveType | "string" | "reference";

export interface Binary extends Typed {
  readonly kind: "binary";
  readonly operator: BinaryOperator;
  readonly operandType: OperandType;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Assign extends Typed {
  readonly kind: "assign";
  readonly compound: { readonly operator: ArithmeticOperator; readonly operandType: OperandType } | null;
  readonly target: Variable;
  readonly value: Expression;
}

export interface Update extends Typed {
  readonly kind: "update";
  readonly operator: "++" | "--";
  readonly prefix: boolean;
  readonly target: Variable;
}

/** Each branch is converted to `type`. */
export interface Conditional extends Typed {
  readonly kind: "conditional";
  readonly test: Expression;
  readonly consequent: Expression;
  readonly alternative: Expression;
}

/** A casting conversion (JLS 5.5) to `type`. */
export interface Cast extends Typed {
  readonly kind: "cast";
  readonly operand: Expression;
  readonly unchecked: boolean;
}

export interface InstanceOf extends Typed {
  readonly kind: "instanceOf";
  readonly operand: Expression;
  readonly tested: Type;
  readonly pattern: Pattern | null;
}
