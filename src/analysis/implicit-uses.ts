/**
 * What a node makes the output use beyond the members that it names: the methods that throw for its checks, and the
 * classes whose values JavaScript makes. Reachability and type flow both ask here, so they cannot disagree.
 */

import type { Expression, ExpressionOf, IntrinsicName, IrType, MethodReference, Statement } from "../ir/nodes.ts";
import { overlaysOf } from "../ir/program.ts";
import { componentOf, isArray, isReference, leafOf, OBJECT, STRING } from "../ir/types.ts";
import { THROWS } from "./effects.ts";
import type { Method, ProgramClass } from "./members.ts";
import type { Program } from "./program.ts";
import { BOOLEAN, catchesScriptErrors, DOUBLE, JAVASCRIPT_OBJECT, SUPPORT, THROWABLE } from "./support.ts";

export interface UseListener {
  /** JavaScript calls the method, with any arguments of its parameter types. */
  pin(method: Method): void;
  instantiate(type: ProgramClass): void;
  /** JavaScript may call `toString` on instances of the type. */
  showToScript(type: IrType): void;
  /** The program has one more of the `Features`. */
  noteFeature?(): void;
}

/** What the program does that shapes the whole output. */
export interface Features {
  readonly hasJsni: boolean;
  /** JSNI can get hold of a Java object: as an argument, or by calling Java. */
  readonly sharesObjects: boolean;
  /** A reference may be `undefined`, which counts as null, and an `Object[]` may be an array that JavaScript made. */
  readonly hasLooseValues: boolean;
  /** Something turns what JavaScript throws into a `Throwable`. */
  readonly convertsErrors: boolean;
  /** Something asks an array for its type. */
  readonly testsArrays: boolean;
  readonly checksStores: boolean;
  readonly checksNull: boolean;
  readonly intrinsics: ReadonlySet<IntrinsicName>;
  /** The methods that JSNI refers to. */
  readonly jsniTargets: ReadonlySet<Method>;
}

/** With GWT's semantics, what an initializer throws goes on as it is, and its class counts as initialized. */
export function initializerMayFail(initializer: Method, { settings }: Program): boolean {
  return settings.semantics === "jvm" && (initializer.effects & THROWS) !== 0;
}

export class ImplicitUses implements Features {
  hasJsni = false;
  sharesObjects = false;
  hasLooseValues = false;
  convertsErrors = false;
  testsArrays = false;
  checksStores = false;
  checksNull = false;
  readonly intrinsics = new Set<IntrinsicName>();
  readonly jsniTargets = new Set<Method>();
  readonly #enums = new Set<ProgramClass>();

  constructor(
    private readonly program: Program,
    private readonly listener: UseListener,
  ) {}

  start(): void {
    this.hasLooseValues = this.program.settings.semantics === "gwt";
    this.#instantiate(STRING);
    this.listener.pin(this.program.start);
    this.listener.pin(this.program.setup);
  }

  forget(type: ProgramClass): void {
    this.#enums.delete(type);
  }

  statement(node: Statement): void {
    if (node.kind === "try" && catchesScriptErrors(node)) this.#convertErrors();
  }

  expression(node: Expression): void {
    switch (node.kind) {
      case "nullCheck":
        this.checksNull = true;
        break;
      case "call":
      case "getField":
      case "setField":
      case "arrayLength":
        this.checksNull ||= node.nullCheck;
        break;
      case "getElement":
      case "setElement":
        this.checksNull ||= node.nullCheck;
        if (node.boundsCheck) this.#check(SUPPORT.badIndex);
        if (node.kind === "setElement" && node.storeCheck && this.#makesChecks) {
          this.#check(this.program.facts.describesFailures ? SUPPORT.badStoreOf : SUPPORT.badStore);
          this.#note("testsArrays");
          this.#note("checksStores");
        }
        break;
      case "binary":
        if (node.zeroCheck) this.#check(SUPPORT.zeroDivisor);
        break;
      case "newArray":
        if (node.sizeCheck) this.#check(SUPPORT.negativeSize);
        for (let level = 0; level < node.sizes.length; level++) {
          this.#instantiate(node.type.slice(0, node.type.length - 2 * level));
        }
        break;
      case "arrayLiteral":
        this.#instantiate(node.type);
        break;
      case "cast":
        if (node.checked && this.#makesChecks) this.checkCast(node.type);
        this.#takeOnTrust(node.type);
        break;
      case "instanceOf":
        this.#test(node.tested);
        break;
      case "initializeClass":
        this.#initialize(this.program.initializerOf(this.program.classOf(node.name)));
        break;
      case "typeLiteral":
        if (isReference(leafOf(node.of))) this.#describe(this.program.classOf(leafOf(node.of)));
        break;
      case "new":
        this.#describe(this.program.classOf(node.method.owner));
        break;
      case "script":
        this.#takeOnTrust(node.type);
        break;
      case "jsni":
        this.#jsni(node);
        break;
      case "fromScript":
        if (node.asIs && isReference(node.type)) this.#note("hasLooseValues");
        this.#enter(node.type);
        break;
      case "intrinsic":
        this.#intrinsic(node.name);
        this.#takeOnTrust(node.type);
        break;
      default:
    }
  }

  #pin(method: MethodReference): void {
    this.listener.pin(this.program.method(method));
  }

  /** A body that is not specialized yet still has the checks that the settings drop. */
  get #makesChecks(): boolean {
    return this.program.settings.checks === "full";
  }

  #check(onFailure: MethodReference): void {
    if (this.#makesChecks) this.#pin(onFailure);
  }

  checkCast(type: IrType): void {
    this.#check(this.program.facts.describesFailures ? SUPPORT.badCastOf : SUPPORT.badCast);
    this.#test(type);
  }

  /** Whether that is news. */
  #note(feature: "hasJsni" | "hasLooseValues" | "convertsErrors" | "testsArrays" | "checksStores"): boolean {
    if (this[feature]) return false;
    this[feature] = true;
    this.listener.noteFeature?.();
    return true;
  }

  #instantiate(type: IrType): void {
    this.listener.instantiate(this.program.classOf(type));
  }

  #admitOverlays(type: IrType): void {
    for (const overlay of overlaysOf(leafOf(type), this.program.settings))
      if (this.program.hasLoaded(overlay)) this.#instantiate(overlay);
  }

  #test(type: IrType): void {
    this.#admitOverlays(type);
    if (isArray(type) && (isReference(componentOf(type)) || this.program.settings.semantics === "gwt"))
      this.#note("testsArrays");
  }

  /** A value that JavaScript made becomes a Java value of this type. */
  #takeOnTrust(type: IrType): void {
    this.#admitOverlays(type);
    if (type === DOUBLE || type === BOOLEAN || isArray(type)) this.#instantiate(type);
    else if (isReference(type) && this.program.classOf(type).representation === "foreign") {
      this.#instantiate(JAVASCRIPT_OBJECT);
    }
  }

  #enter(type: IrType): void {
    if (!isReference(type)) return;
    this.#takeOnTrust(type);
    if (type === OBJECT) this.#instantiate(JAVASCRIPT_OBJECT);
    const leaf = leafOf(type);
    const entering = isReference(leaf) ? this.program.classOf(leaf) : null;
    if (entering?.representation === "foreign" || entering?.ir?.hasScriptFields) this.#instantiate(leaf);
    if (leaf === OBJECT && this.hasLooseValues) {
      for (const each of [JAVASCRIPT_OBJECT, DOUBLE, BOOLEAN]) this.#instantiate(each);
    }
    for (const box of [DOUBLE, BOOLEAN]) if (this.program.isAssignable(box, type)) this.#instantiate(box);
  }

  #initialize(initializer: Method | null): void {
    if (initializer === null) return;
    this.listener.pin(initializer);
    if (!initializerMayFail(initializer, this.program)) return;
    this.#pin(SUPPORT.initializerFailed);
    this.#pin(SUPPORT.notInitialized);
    this.#convertErrors();
  }

  #convertErrors(): void {
    if (!this.#note("convertsErrors")) return;
    if (this.program.settings.semantics === "jvm") this.#pin(SUPPORT.fromEngine);
    this.#convertJsniErrors();
  }

  #convertJsniErrors(): void {
    if (!this.convertsErrors || !(this.hasJsni || this.program.settings.semantics === "gwt")) return;
    this.#pin(SUPPORT.fromJsni);
    this.#pin(SUPPORT.withStackOf);
    this.#enter(OBJECT);
  }

  #jsni(node: ExpressionOf<"jsni">): void {
    for (const reference of node.references) {
      const target = this.program.method(reference);
      if (!this.jsniTargets.has(target)) this.listener.noteFeature?.();
      this.jsniTargets.add(target);
      this.#pin(reference);
    }
    this.sharesObjects ||=
      node.references.length > 0 || [node.receiver, ...node.args].some((each) => this.#mayBeObject(each));
    if (this.#note("hasJsni")) {
      this.listener.showToScript(THROWABLE);
      this.#convertJsniErrors();
    }
    // A body that catches what Java throws must get a Java exception.
    if (node.references.length > 0 && /\bcatch\b/.test(node.code)) this.#convertErrors();
  }

  #mayBeObject(operand: Expression | null): boolean {
    if (operand === null || operand.kind === "literal") return false;
    if (operand.kind === "toScript") return this.#mayBeObject(operand.operand);
    return isReference(operand.type) && operand.type !== STRING;
  }

  #intrinsic(name: IntrinsicName): void {
    if (this.intrinsics.has(name)) return;
    this.intrinsics.add(name);
    this.listener.noteFeature?.();
    if (name === "newArrayOf") this.#instantiate(`${OBJECT}[]`);
    if (name === "typeEnumValues") for (const each of this.#enums) this.#pin(valuesOf(each));
  }

  /** The class has a descriptor. That of an enum leads to its constants. */
  #describe(type: ProgramClass): void {
    const declaring = type.superclass && isEnum(type.superclass) ? type.superclass : type;
    if (!isEnum(declaring) || this.#enums.has(declaring)) return;
    this.#enums.add(declaring);
    if (this.intrinsics.has("typeEnumValues")) this.#pin(valuesOf(declaring));
  }
}

export function isEnum(type: ProgramClass): boolean {
  return type.ir?.form === "enum" && type.superclass?.name === "java.lang.Enum";
}

export function valuesOf(enumType: ProgramClass): MethodReference {
  return { owner: enumType.name, selector: "values()" };
}
