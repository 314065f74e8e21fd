/** Implements an `EditorDriver`: a delegate for each editor, through which gwt-user's visitors reach its sub-editors. */
import { digestOf } from "../../../files/digests.ts";
import type { ClassInfo, Generator, GeneratorContext, TypeInfo } from "../../generator.ts";
import { generatedName, implementingClass, quote } from "../../source-text.ts";
import { BOXES, JavaTypes, rawType, simpleNameOf } from "../java-types.ts";
import { CLIENT, type Editor, EditorModel, type Step, type SubEditor } from "./editor-model.ts";

const IMPL = `${CLIENT}.impl`;
const DELEGATE = `${IMPL}.AbstractEditorDelegate`;

/** The classes of gwt-user that one kind of driver is made of. */
interface Framework {
  readonly driver: string;
  readonly base: string;
  readonly delegate: string;
}

const REQUEST_FACTORY = "com.google.web.bindery.requestfactory.gwt.client";

export const simpleBeanDriver = driverGenerator({
  driver: `${CLIENT}.SimpleBeanEditorDriver`,
  base: `${IMPL}.AbstractSimpleBeanEditorDriver`,
  delegate: `${IMPL}.SimpleBeanEditorDelegate`,
});

export const requestFactoryDriver = driverGenerator({
  driver: `${REQUEST_FACTORY}.RequestFactoryEditorDriver`,
  base: `${REQUEST_FACTORY}.impl.AbstractRequestFactoryEditorDriver`,
  delegate: `${REQUEST_FACTORY}.impl.RequestFactoryEditorDelegate`,
});

function driverGenerator(framework: Framework): Generator {
  return { generate: (driver, context) => addDriver(framework, driver, context) };
}

function addDriver(framework: Framework, driver: ClassInfo, context: GeneratorContext): string | null {
  const types = new JavaTypes(context);
  const kind = simpleNameOf({ name: framework.driver });
  const [edited, type] = types.asSupertype(rawType(driver.name), framework.driver)?.typeArguments ?? [];
  if (driver.form !== "interface" || !edited || !type || edited.variable !== null || type.variable !== null) {
    context.error(`${driver.canonicalName} must be an interface that gives ${kind} its type arguments`, driver.place);
    return null;
  }
  const known = types.declaredMethods(rawType(framework.driver)).map(({ name }) => name);
  for (const { name, place } of driver.abstractMethods)
    if (!known.includes(name)) context.error(`a ${kind} cannot have the method ${name}`, place);
  const root = new EditorModel(types, context).editor(type, driver.place, edited);
  if (root === null) return null;
  const name = generatedName(driver, "Impl$");
  const source = implementingClass(name, driver, [
    `protected ${DELEGATE} createDelegate() {\n  return new ${new Delegates(framework, types, context).add(root, driver.packageName)}();\n}`,
    `public void accept(${CLIENT}.EditorVisitor visitor) {
  new ${IMPL}.RootEditorContext((${DELEGATE}) getDelegate(), ${types.erasure(edited)}.class, getObject()).traverse(visitor, getDelegate());
}`,
  ]);
  const base = `${framework.base}<${edited.source}, ${type.source}>`;
  context.addClass(
    name,
    source.replace(" implements ", () => ` extends ${base} implements `),
  );
  return name;
}

/** The generated code has raw types throughout, and casts each step. */
class Delegates {
  constructor(
    private readonly framework: Framework,
    private readonly types: JavaTypes,
    private readonly context: GeneratorContext,
  ) {}

  /** Gives the name of its class. That is in the editor's package if it must reach members there, and else in `near`. */
  add(editor: Editor, near: string): string {
    const { types } = this;
    const { children, element } = editor;
    const packageName = children.length === 0 ? near : (types.classOf(editor.type)?.packageName ?? near);
    const chain = element && {
      create: `    createChain(${types.erasure(element.edited)}.class);\n`,
      accept: "    getEditorChain().accept(visitor);\n",
      method: `  protected ${DELEGATE} createComposedDelegate() { return new ${this.add(element, packageName)}(); }\n`,
    };
    const fields = children.flatMap((child, at) =>
      child.editor.hasDelegate ? `  private ${DELEGATE} delegate${at};\n` : [],
    );
    const additions = children.flatMap((child, at) => {
      if (!child.editor.hasDelegate) return [];
      const { java, guard } = this.#walk("editor", editor.type, child.access);
      return `    if (${guard}) addSubDelegate(delegate${at} = new ${this.add(child.editor, packageName)}(), appendPath(${quote(child.path)}), ${java});\n`;
    });
    const body = `  private ${CLIENT}.Editor editor;
  private Object object;
${fields.join("")}  protected ${CLIENT}.Editor getEditor() { return editor; }
  protected void setEditor(${CLIENT}.Editor editor) { this.editor = editor; }
  public Object getObject() { return object; }
  protected void setObject(Object object) { this.object = object; }
${chain?.method ?? ""}  protected void initializeSubDelegates() {
${additions.join("")}${chain?.create ?? ""}  }
  public void accept(${CLIENT}.EditorVisitor visitor) {
${chain?.accept ?? ""}${children.map((child, at) => this.#visit(editor, child, at)).join("")}  }
`;
    const simpleName = `${simpleNameOf(editor.type)}_Delegate${digestOf(this.framework.delegate + body).slice(0, 8)}`;
    const name = packageName === "" ? simpleName : `${packageName}.${simpleName}`;
    const header = packageName && `package ${packageName};\n\n`;
    this.context.addClass(name, `${header}public class ${simpleName} extends ${this.framework.delegate} {\n${body}}\n`);
    return name;
  }

  /** Java for the end of a chain of members, and a test that nothing on the way to it is null, nor the end itself. */
  #walk(start: string, type: TypeInfo, steps: readonly Step[]): { java: string; guard: string } {
    let java = `((${this.types.erasure(type)}) ${start})`;
    const tests = [`${start} != null`];
    for (const step of steps) {
      java = `((${this.types.erasure(step.type)}) ${java}.${step.member})`;
      tests.push(`${java} != null`);
    }
    return { java, guard: tests.join(" && ") };
  }

  #visit(parent: Editor, { editor, access, path, getters, setter }: SubEditor, at: number): string {
    const { types } = this;
    const sub = this.#walk("editor", parent.type, access);
    const holder = this.#walk("model", parent.edited, getters.slice(0, -1));
    const getter = getters.at(-1);
    const edited = types.erasure(editor.edited);
    const boxed = setter && types.erasure({ name: BOXES.get(setter.type.name) ?? setter.type.name });
    const set = setter
      ? `${holder.java}.${setter.member}((${types.erasure(setter.type)}) (${boxed}) value);`
      : "throw new UnsupportedOperationException();";
    const delegate = editor.hasDelegate ? `delegate${at}` : "null";
    // A sub-editor that was null when the driver was initialized has no delegate. One that needs none is visited even so.
    const guard = editor.hasDelegate
      ? `${delegate} != null && ${sub.guard}`
      : this.#walk("editor", parent.type, access.slice(0, -1)).guard;
    return `    if (${guard}) {
      final Object model = object;
      ${IMPL}.AbstractEditorContext context = new ${IMPL}.AbstractEditorContext(${sub.java}, appendPath(${quote(path)})) {
        public boolean canSetInModel() { return ${setter === null ? "false" : holder.guard}; }
        public Object checkAssignment(Object value) { return (${edited}) value; }
        public Class getEditedType() { return ${edited}.class; }
        public Object getFromModel() { return ${holder.guard} ? (Object) ${holder.java}${getter ? `.${getter.member}` : ""} : null; }
        public void setInModel(Object value) { ${set} }
      };
      context.setEditorDelegate(${delegate});
      context.traverse(visitor, ${delegate});
    }\n`;
  }
}
