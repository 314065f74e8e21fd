/**
 * The syntax tree of Java 1.4 to 25. No stage changes it.
 *
 * `pos` is the offset where javac points for that node: the operator of a binary expression, the dot of a selection,
 * the name of a declaration, the keyword of a statement. `end` is the offset of a closing brace.
 * Parts marked "JRE only" have no Java syntax; they come from the translation of `src/jre-emul`.
 */
import type { SourceFile } from "../../diagnostics/source-file.ts";

export interface Node {
  readonly pos: number;
}

export interface Identifier extends Node {
  readonly name: string;
}

export interface CompilationUnit {
  readonly file: SourceFile;
  /** JRE units skip the checks that TypeScript makes in its own way: access, checked exceptions and flow. */
  readonly language: "java" | "jre";
  /** Empty for the unnamed package. */
  readonly packageName: readonly Identifier[];
  readonly packageAnnotations?: readonly Annotation[];
  readonly imports: readonly Import[];
  /** The modules whose packages are imported (JLS 7.5.5). */
  readonly modules?: readonly Identifier[];
  /** Its one class is implied, and has no name that code could use (JLS 7.3). */
  readonly isCompact?: boolean;
  /** Empty in `module-info.java` and `package-info.java`. */
  readonly classes: readonly ClassDeclaration[];
}

export interface Import extends Node {
  readonly name: readonly Identifier[];
  readonly isStatic: boolean;
  readonly onDemand: boolean;
}

// Types

export type PrimitiveName = "boolean" | "byte" | "char" | "short" | "int" | "long" | "float" | "double";

/** Annotations on types are parsed and dropped. */
export type TypeNode =
  | (Node & { readonly kind: "primitive"; readonly name: PrimitiveName | "void" })
  | NamedTypeNode
  | (Node & { readonly kind: "array"; readonly element: TypeNode })
  | (Node & { readonly kind: "wildcard"; readonly upper: TypeNode | null; readonly lower: TypeNode | null });

/** `a.b.C<X>.D` is a chain of these; a qualifier may turn out to be a package. The parser leaves `var` a name. */
export interface NamedTypeNode extends Node {
  readonly kind: "named";
  readonly qualifier: NamedTypeNode | null;
  readonly name: string;
  /** Null when absent, empty for the diamond. */
  readonly args: readonly TypeNode[] | null;
}

export interface TypeParameter extends Identifier {
  readonly bounds: readonly TypeNode[];
}

// Declarations

export interface Modifiers {
  readonly flags: number;
  readonly annotations: readonly Annotation[];
}

export interface Annotation extends Node {
  readonly kind: "annotation";
  readonly type: NamedTypeNode;
  /** `@A(x)` has one element, named `value`. */
  readonly elements: readonly (Identifier & { readonly value: ElementValue })[];
}

/** One that stands within a type or before a type parameter, and not among modifiers (JLS 9.7.4). */
export interface TypeAnnotation {
  readonly annotation: Annotation;
  readonly site: "type" | "type parameter";
}

export type ElementValue =
  Expression | Annotation | (Node & { readonly kind: "elementArray"; readonly values: readonly ElementValue[] });

export interface Declaration extends Identifier, Modifiers {
  /** The text of the Javadoc comment before it, delimiters included. */
  readonly doc: string | null;
}

export type ClassForm = "class" | "interface" | "enum" | "record" | "annotation";

/** The body of an anonymous class or of an enum constant is one of these, with an empty name. */
export interface ClassDeclaration extends Declaration {
  readonly kind: "class";
  readonly form: ClassForm;
  readonly typeParameters: readonly TypeParameter[];
  readonly superclass: TypeNode | null;
  /** What a class implements, or an interface extends. */
  readonly interfaces: readonly TypeNode[];
  readonly permits: readonly TypeNode[];
  readonly components: readonly Parameter[];
  readonly members: readonly Member[];
  readonly end: number;
  /** Anywhere in it, but for its nested classes. */
  readonly typeAnnotations?: readonly TypeAnnotation[];
}

export type Member = FieldDeclaration | EnumConstant | MethodDeclaration | Initializer | ClassDeclaration;

/** One for each declarator: `int a, b[];` makes two, each with its whole type. */
export interface FieldDeclaration extends Declaration {
  readonly kind: "field";
  readonly type: TypeNode;
  readonly init: VariableInitializer | null;
  /** JRE only: the name that TypeScript uses, where it is not the Java name. */
  readonly alias?: string;
}

export interface EnumConstant extends Declaration {
  readonly kind: "enumConstant";
  readonly args: readonly Expression[];
  readonly body: ClassDeclaration | null;
}

/** A constructor is named `<init>`. A receiver parameter is parsed and dropped. */
export interface MethodDeclaration extends Declaration {
  readonly kind: "method";
  readonly typeParameters: readonly TypeParameter[];
  /** Null for a constructor. */
  readonly returnType: TypeNode | null;
  readonly parameters: readonly Parameter[];
  readonly throws: readonly TypeNode[];
  readonly body: Block | null;
  /** The compact constructor of a record; it has no parameters here. */
  readonly compact: boolean;
  readonly defaultValue: ElementValue | null;
  /** The JSNI comment of a native method: the offset of its `{`, and the offset after its `}`. */
  readonly jsni: { readonly start: number; readonly end: number } | null;
  /** JRE only: the name that TypeScript uses. JRE code finds a method by its alias when it has one. */
  readonly alias?: string;
  /** The type of a parameter named `this`. */
  readonly receiver?: TypeNode | null;
}

export interface Parameter extends Identifier, Modifiers {
  /** The array type, when `varargs` is set. */
  readonly type: TypeNode;
  readonly varargs: boolean;
}

export interface Initializer extends Node {
  readonly kind: "initializer";
  readonly isStatic: boolean;
  readonly body: Block;
}

// Statements

export type Statement =
  | Block
  | LocalVariable
  | ClassDeclaration
  | ConstructorCall
  | For
  | ForEach
  | Try
  | (Switch & { readonly kind: "switch" })
  | (Node & { readonly kind: "empty" })
  | (Node & { readonly kind: "expression"; readonly expression: Expression })
  | (Node & { readonly kind: "labeled"; readonly label: string; readonly body: Statement })
  | If
  | (Node & { readonly kind: "while" | "do"; readonly test: Expression; readonly body: Statement })
  | (Node & { readonly kind: "break" | "continue"; readonly label: string | null })
  | (Node & { readonly kind: "return"; readonly value: Expression | null })
  | (Node & { readonly kind: "yield" | "throw"; readonly value: Expression })
  | (Node & { readonly kind: "synchronized"; readonly lock: Expression; readonly body: Block })
  | (Node & { readonly kind: "assert"; readonly test: Expression; readonly message: Expression | null });

export interface Block extends Node {
  readonly kind: "block";
  readonly statements: readonly Statement[];
  readonly end: number;
}

/** One for each declarator. */
export interface LocalVariable extends Identifier, Modifiers {
  readonly kind: "local";
  readonly type: TypeNode;
  readonly init: VariableInitializer | null;
}

/** `this(...)`, `super(...)` or `outer.super(...)`, wherever it stands; the checker rejects a wrong place. */
export interface ConstructorCall extends Node {
  readonly kind: "constructorCall";
  readonly target: "this" | "super";
  readonly outer: Expression | null;
  readonly typeArgs: readonly TypeNode[];
  readonly args: readonly Expression[];
  /** JRE only: picks the constructor that has this alias. */
  readonly alias?: string;
}

export interface If extends Node {
  readonly kind: "if";
  readonly test: Expression;
  readonly consequent: Statement;
  readonly alternative: Statement | null;
}

export interface For extends Node {
  readonly kind: "for";
  readonly init: readonly Statement[];
  readonly test: Expression | null;
  readonly update: readonly Expression[];
  readonly body: Statement;
}

export interface ForEach extends Node {
  readonly kind: "forEach";
  readonly variable: LocalVariable;
  readonly iterable: Expression;
  readonly body: Statement;
}

export interface Try extends Node {
  readonly kind: "try";
  readonly resources: readonly (LocalVariable | Expression)[];
  readonly body: Block;
  readonly catches: readonly Catch[];
  readonly finalizer: Block | null;
}

export interface Catch extends Node {
  readonly variable: Identifier & Modifiers;
  readonly types: readonly TypeNode[];
  readonly body: Block;
}

export interface Switch extends Node {
  readonly selector: Expression;
  readonly cases: readonly Case[];
  readonly end: number;
}

/** One for each `case` or `default` keyword. */
export interface Case extends Node {
  readonly labels: readonly (Expression | Pattern | (Node & { readonly kind: "default" }))[];
  readonly guard: Expression | null;
  readonly arrow: boolean;
  /** After an arrow, one statement: a block, a `throw`, or an `expression` (which a switch expression yields). */
  readonly body: readonly Statement[];
}

export type Pattern =
  | (Identifier & Modifiers & { readonly kind: "typePattern"; readonly type: TypeNode })
  | (Node & { readonly kind: "recordPattern"; readonly type: TypeNode; readonly components: readonly Pattern[] });

// Expressions

export type VariableInitializer = Expression | ArrayInitializer;

export interface ArrayInitializer extends Node {
  readonly kind: "arrayInitializer";
  readonly elements: readonly VariableInitializer[];
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "<<" | ">>" | ">>>" | "&" | "|" | "^";
export type BinaryOperator = ArithmeticOperator | "<" | "<=" | ">" | ">=" | "==" | "!=" | "&&" | "||";
export type UnaryOperator = "+" | "-" | "~" | "!";

export type Expression =
  | Literal
  | Name
  | Select
  | Call
  | New
  | NewArray
  | Lambda
  | MethodReference
  | Super
  | Unary
  | Update
  | Binary
  | Assign
  | Conditional
  | Cast
  | InstanceOf
  | Script
  | (Switch & { readonly kind: "switchExpression" })
  | (Node & { readonly kind: "this"; readonly qualifier: NamedTypeNode | null })
  | (Node & { readonly kind: "parenthesized"; readonly inner: Expression })
  | (Node & { readonly kind: "index"; readonly array: Expression; readonly index: Expression })
  | (Node & { readonly kind: "classLiteral"; readonly type: TypeNode })
  | TypeExpression;

/**
 * A `long` is a bigint, a `char` its code unit, and a `float` is already rounded. The parser checks ranges, and
 * folds the sign into `-2147483648` and `-9223372036854775808L`.
 */
export interface Literal extends Node {
  readonly kind: "literal";
  readonly type: "boolean" | "char" | "int" | "long" | "float" | "double" | "string" | "null";
  readonly value: boolean | number | bigint | string | null;
}

/** A variable, a type or a package. */
export interface Name extends Identifier {
  readonly kind: "name";
}

export interface Select extends Identifier {
  readonly kind: "select";
  readonly target: Expression;
}

/** A type that cannot be read as a name, before `::`. In the JRE, also the class before a static member. */
export interface TypeExpression extends Node {
  readonly kind: "type";
  readonly type: TypeNode;
}

/** Only as the target of a selection, a call or a method reference. */
export interface Super extends Node {
  readonly kind: "super";
  readonly qualifier: NamedTypeNode | null;
}

/** `pos` is at the dot before the name, or at the name when there is no target. */
export interface Call extends Identifier {
  readonly kind: "call";
  readonly target: Expression | null;
  readonly typeArgs: readonly TypeNode[];
  readonly args: readonly Expression[];
}

export interface New extends Node {
  readonly kind: "new";
  readonly outer: Expression | null;
  readonly typeArgs: readonly TypeNode[];
  readonly type: NamedTypeNode;
  readonly args: readonly Expression[];
  readonly body: ClassDeclaration | null;
  /** JRE only: picks the constructor that has this alias. */
  readonly alias?: string;
}

export interface NewArray extends Node {
  readonly kind: "newArray";
  /** The type of the whole array. */
  readonly type: TypeNode;
  readonly sizes: readonly Expression[];
  readonly init: ArrayInitializer | null;
}

export interface Lambda extends Node {
  readonly kind: "lambda";
  readonly parameters: readonly (Identifier & Modifiers & { readonly type: TypeNode | null })[];
  readonly body: Expression | Block;
}

/** A constructor reference is named `<init>`. */
export interface MethodReference extends Identifier {
  readonly kind: "methodReference";
  readonly target: Expression;
  readonly typeArgs: readonly TypeNode[];
}

export interface Unary extends Node {
  readonly kind: "unary";
  readonly operator: UnaryOperator;
  readonly operand: Expression;
}

export interface Update extends Node {
  readonly kind: "update";
  readonly operator: "++" | "--";
  readonly prefix: boolean;
  readonly target: Expression;
}

export interface Binary extends Node {
  readonly kind: "binary";
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Assign extends Node {
  readonly kind: "assign";
  /** Null for a simple assignment. */
  readonly operator: ArithmeticOperator | null;
  readonly target: Expression;
  readonly value: Expression;
}

export interface Conditional extends Node {
  readonly kind: "conditional";
  readonly test: Expression;
  readonly consequent: Expression;
  readonly alternative: Expression;
}

export interface Cast extends Node {
  readonly kind: "cast";
  /** More than one for an intersection. */
  readonly types: readonly TypeNode[];
  readonly operand: Expression;
  /** JRE only: a cast between any two reference types that tests nothing, as TypeScript's `as`. */
  readonly unchecked?: boolean;
}

export interface InstanceOf extends Node {
  readonly kind: "instanceOf";
  readonly operand: Expression;
  readonly test: TypeNode | Pattern;
}

/** JRE only: a JavaScript expression with holes `$0`, `$1`, ..., or an intrinsic of the IR, by its name. */
export interface Script extends Node {
  readonly kind: "script";
  readonly form: "pure" | "reads" | "writes" | "intrinsic";
  readonly code: string;
  readonly args: readonly Expression[];
  readonly type: TypeNode;
}
