/** Implements a `SimpleBeanEditorDriver`: a delegate for each editor, through which gwt-user's visitors reach its sub-editors. */
import { digestOf } from "../../../files/digests.ts";
import type { Generator, GeneratorContext, TypeInfo } from "../../generator.ts";
import { generatedName, implementingClass, quote } from "../../source-text.ts";
import { BOXES, JavaTypes, rawType, simpleNameOf } from "../java-types.ts";
import { CLIENT, type Editor, EditorModel, type Step, type SubEditor } from "./editor-model.ts";

const IMPL = `${CLIENT}.impl`;
const DELEGATE = `${IMPL}.AbstractEditorDelegate`;

export const generator: Generator = {
  generate(driver, context) {
    const types = new JavaTypes(context);
    const [edited, type] =
      types.asSupertype(rawType(driver.name), `${CLIENT}.SimpleBeanEditorDriver`)?.typeArguments ?? [];
    if (driver.form !== "interface" || !edited || !type || edited.variable !== null || type.variable !== null) {
      context.error(
        `${driver.canonicalName} must be an interface that gives SimpleBeanEditorDriver its type arguments`,
        driver.place,
      );
      return null;
    }
    for (const { name, owner, place } of driver.abstractMethods)
      if (!owner.startsWith(`${CLIENT}.`) && !["edit", "flush", "initialize"].includes(name))
        context.error(`a SimpleBeanEditorDriver cannot have the method ${name}`, place);
    const root = new EditorModel(types, context).editor(type, driver.place, edited);
    if (root === null) return null;
    const name = generatedName(driver, "Impl$");
    const source = implementingClass(name, driver, [
      `protected ${DELEGATE} createDelegate() {\n  return new ${new Delegates(types, context).add(root, driver.packageName)}();\n}`,
      `public void accept(${CLIENT}.EditorVisitor visitor) {
  new ${IMPL}.RootEditorContext((${DELEGATE}) getDelegate(), ${types.erasure(edited)}.class, getObject()).traverse(visitor, getDelegate());
}`,
    ]);
    const base = `${IMPL}.AbstractSimpleBeanEditorDriver<${edited.source}, ${type.source}>`;
    context.addClass(
      name,
      source.replace(" implements ", () => ` extends ${base} implements `),
    );
    return name;
  },
};

/** The generated code has raw types throughout, and casts each step. */
class Delegates {
  constructor(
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
    const simpleName = `${simpleNameOf(editor.type)}_Delegate${digestOf(body).slice(0, 8)}`;
    const name = packageName === "" ? simpleName : `${packageName}.${simpleName}`;
    const header = packageName && `package ${packageName};\n\n`;
    this.context.addClass(
      name,
      `${header}public class ${simpleName} extends ${IMPL}.SimpleBeanEditorDelegate {\n${body}}\n`,
    );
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
    // A sub-editor that was null when the driver was initialized has no delegate.
    return `    if (${editor.hasDelegate ? `${delegate} != null && ` : ""}${sub.guard}) {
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
