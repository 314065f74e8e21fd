/** Implements a `UiBinder` or a `UiRenderer` from its template. */
import { didYouMean } from "../../../diagnostics/did-you-mean.ts";
import { digestOf } from "../../../files/digests.ts";
import type { XmlElement } from "../../../modules/xml.ts";
import type { ClassInfo, Generator, GeneratorContext, MethodInfo } from "../../generator.ts";
import { generatedName, implementingClass, methodHead } from "../../source-text.ts";
import { JavaTypes } from "../java-types.ts";
import { article } from "./attribute-values.ts";
import { readObject } from "./beans.ts";
import { declareImport, declareWith, type With } from "./declarations.ts";
import { Field, Fields, type Value } from "./fields.ts";
import { addHandler } from "./handlers.ts";
import { attachForLookups, rootHtml } from "./markup.ts";
import { Messages } from "./messages.ts";
import { fail, giveUp, Mistakes } from "./mistakes.ts";
import { BINDER, BINDER_NAMESPACE } from "./names.ts";
import { declareNamed, elementType } from "./objects.ts";
import { NO_OWNER, ownerOf } from "./owner.ts";
import { rendererMembers, renderParameters } from "./renderer.ts";
import { Resources } from "./resources.ts";
import type { Scope } from "./scope.ts";
import { isImported, Tag } from "./tag.ts";
import { readTemplate } from "./template-file.ts";

export const generator: Generator = {
  generate(binder, context) {
    const mistakes = new Mistakes(context);
    return mistakes.attempt(() => implement(binder, mistakes, context));
  },
};

function implement(binder: ClassInfo, mistakes: Mistakes, context: GeneratorContext): string {
  if (binder.form !== "interface" || binder.packageName === BINDER)
    fail(
      binder.place,
      `${binder.canonicalName} cannot be created`,
      "declare an interface of your own that extends UiBinder or UiRenderer",
    );
  const isRenderer = binder.ancestors.includes(`${BINDER}.UiRenderer`);
  const bindMethod = binder.abstractMethods.find(({ name }) => name === "createAndBindUi");
  const ownerType = bindMethod?.parameters[0]?.type;
  if (isRenderer && bindMethod !== undefined)
    fail(binder.place, `${binder.canonicalName} cannot be both a UiBinder and a UiRenderer`);
  for (const other of isRenderer ? [] : binder.abstractMethods.filter((method) => method !== bindMethod))
    fail(other.place, `a UiBinder cannot have the method ${other.name}`);

  const { root, path } = readTemplate(binder, context);
  const tag = new Tag(root);
  const types = new JavaTypes(context);
  const scope: Scope = {
    context,
    binder,
    isRenderer,
    types,
    mistakes,
    owner: ownerType === undefined ? NO_OWNER : ownerOf(ownerType, types, mistakes),
    fields: new Fields(types),
    messages: new Messages(binder, tag, path, context),
    object: (element, left = {}) => readObject(element, left, scope),
  };
  for (const attribute of tag.attributes)
    if (attribute.localName !== "schemaLocation")
      context.warn(`${tag} has no use for the attribute ${attribute.name}`, attribute);
  const resources = new Resources(scope);
  const withs = readDeclarations(tag, resources, scope);
  const content = tag.takeOnlyChild("widget or element of HTML");
  tag.checkEmpty();
  declareNamed(content, scope);
  for (const { read } of withs) mistakes.attempt(read);
  for (const handler of scope.owner.handlers.toReversed()) mistakes.attempt(() => addHandler(handler, scope));

  // Any other `ui:with` is made only if an expression needs it.
  const eager = withs.filter(({ field, hasAttributes }) => !isRenderer && (field.bindings.length > 0 || hasAttributes));
  const setUp = [...eager.map(({ field }) => `${field.java};`), ...resources.setUp];
  const lasting = [
    ...resources.fields,
    ...withs.filter(({ hasAttributes }) => !hasAttributes).map(({ field }) => field),
  ];
  const members =
    bindMethod === undefined
      ? [...rendererMembers(content, setUp, lasting, scope), ...scope.fields.members()]
      : binderMembers(bindMethod, content, setUp, scope);
  mistakes.attempt(() => scope.fields.checkCycles());
  // Static fields come first, since an instance's initializer reads them.
  members.unshift(...resources.members());
  if (mistakes.count > 0) giveUp();
  members.unshift(...scope.messages.members());

  // Permutations whose styles are alike get the same class, and so may share a script.
  const name = generatedName(binder, `Impl${digestOf(...members).slice(0, 8)}`);
  const source = implementingClass(name, binder, members);
  context.addClass(
    name,
    isRenderer ? source.replace(" implements ", ` extends ${BINDER}.impl.AbstractUiRenderer$&`) : source,
  );
  return name;
}

function readDeclarations(root: Tag, resources: Resources, scope: Scope): With[] {
  const parameters = scope.isRenderer ? renderParameters(scope) : new Map<string, Value>();
  const withs: (With | null)[] = [];
  const readers = new Map<string, (tag: Tag) => void>([
    ["with", (tag) => withs.push(declareWith(tag, parameters, scope))],
    ["import", (tag) => declareImport(tag, scope)],
    ["image", (tag) => resources.image(tag)],
    ["data", (tag) => resources.data(tag)],
    ["style", (tag) => resources.style(tag)],
  ]);
  for (const element of root.takeChildren(({ namespace }) => namespace === BINDER_NAMESPACE)) {
    scope.mistakes.attempt(() => {
      const tag = new Tag(element);
      const read =
        readers.get(element.localName) ??
        fail(element, `${root} cannot hold ${tag}`, ...didYouMean(element.localName, readers.keys()));
      read(tag);
      // Its text is a comment.
      for (const child of tag.takeChildren()) fail(child, `${tag} cannot hold <${child.name}>`);
      for (const attribute of tag.attributes)
        scope.context.warn(`${tag} has no use for the attribute ${attribute.name}`, attribute);
    });
  }
  return withs.filter((each) => each !== null);
}

function binderMembers(method: MethodInfo, content: XmlElement, setUp: readonly string[], scope: Scope): string[] {
  const { fields, owner, types, mistakes } = scope;
  for (const { name, place } of owner.fields.values())
    mistakes.attempt(() => {
      if (!(fields.named(name, place, `write ui:field="${name}" in ${content.file.path}`) instanceof Field))
        fail(place, `${name} is imported, so it cannot be a @UiField`);
    });
  const root = isImported(content) ? scope.object(content) : rootElement(content, scope);
  if (!types.is(root.type, method.returnType.name))
    fail(
      content,
      `this is ${article(root.type)}, but ${scope.binder.simpleName} must make ${article(method.returnType)}`,
      "change the first type argument of UiBinder",
    );
  const ownerType = types.erasure(method.parameters[0]?.type ?? method.returnType);
  const inner = [`private ${ownerType} owner$;`, ...fields.members()].join("\n\n").replace(/^(?=.)/gm, "  ");
  return [
    `${methodHead(method)} {\n  Ui$ ui = new Ui$();\n  ui.owner$ = p0;\n${setUp.map((statement) => `  ui.${statement}\n`).join("")}  return ui.${root.java};\n}`,
    `private static final class Ui$ {\n${inner}\n}`,
  ];
}

function rootElement(element: XmlElement, scope: Scope): Field {
  const field = scope.fields.of(element) ?? scope.fields.addFor(element, elementType(element, scope));
  // A browser drops these tags outside a table.
  if (/^(caption|col|colgroup|tbody|td|tfoot|th|thead|tr)$/i.test(element.name))
    fail(element, `<${element.name}> cannot be the outermost element`, "put it in a <table>");
  field.creation = `${BINDER}.UiBinderUtil.fromHtml(${rootHtml(element, field, scope)}.asString()).cast()`;
  attachForLookups(field, scope);
  return field;
}
