/** Reads `ui:image`, `ui:data` and `ui:style`. The first two become a `ClientBundle`, into which the styles can reach. */
import { KEYWORDS } from "../../../frontend/syntax/tokens.ts";
import type { ClassInfo } from "../../generator.ts";
import { generatedName, quote } from "../../source-text.ts";
import { CSS } from "../css/class-names.ts";
import { cssResource } from "../css/css-resource.ts";
import { rawType } from "../java-types.ts";
import { CLIENT, findFile } from "../resources/source-files.ts";
import { argument } from "./attribute-values.ts";
import { hasExpression } from "./expressions.ts";
import type { Field } from "./fields.ts";
import { fail, giveUp } from "./mistakes.ts";
import { CREATE, IMAGE_RESOURCE } from "./names.ts";
import { bind } from "./objects.ts";
import type { Scope } from "./scope.ts";
import { readStyle, type StyleSheets } from "./style-sheets.ts";
import type { Attribute, Tag } from "./tag.ts";

const IMAGE_OPTIONS = { flipRtl: "boolean", preventInlining: "boolean", repeatStyle: `${IMAGE_RESOURCE}$RepeatStyle` };
const IMAGE_EXTENSIONS = [".png", ".jpg", ".gif", ".bmp"];

interface Resource {
  readonly name: string;
  readonly field: Field;
  /** The name of its interface, as source writes it. */
  readonly type: string;
}

export class Resources {
  readonly #files: (Resource & { readonly annotations: readonly string[] })[] = [];
  readonly #styles: (Resource & { readonly style: StyleSheets })[] = [];

  constructor(private readonly scope: Scope) {}

  get fields(): Field[] {
    return [...this.#files, ...this.#styles].map(({ field }) => field);
  }

  /** Statements that put the styles in the page, and give the owner the resources that it has fields for. */
  get setUp(): string[] {
    const bound = this.#files.filter(({ field }) => field.bindings.length > 0);
    return [
      ...bound.map(({ field }) => `${field.java};`),
      ...this.#styles.map(({ field }) => `${field.java}.ensureInjected();`),
    ];
  }

  image(tag: Tag): void {
    this.#file(tag, IMAGE_RESOURCE, (name) => {
      const options = Object.entries(IMAGE_OPTIONS).flatMap(([option, type]) => {
        const attribute = tag.take(option);
        return attribute === null ? [] : `${option} = ${this.#constant(attribute, type)}`;
      });
      const source = this.#source(
        tag,
        tag.take("src"),
        IMAGE_EXTENSIONS.map((extension) => name + extension),
      );
      return [source, `@${IMAGE_RESOURCE}.ImageOptions(${options.join(", ")})`];
    });
  }

  data(tag: Tag): void {
    const type = `${CLIENT}.DataResource`;
    this.#file(tag, type, () => {
      const [mimeType, doNotEmbed] = [tag.take("mimeType"), tag.take("doNotEmbed")];
      return [
        this.#source(tag, tag.require("src"), []),
        ...(mimeType === null ? [] : [`@${type}.MimeType(${quote(mimeType.value)})`]),
        ...(doNotEmbed !== null && this.#constant(doNotEmbed, "boolean") === "true" ? [`@${type}.DoNotEmbed`] : []),
      ];
    });
  }

  style(tag: Tag): void {
    const named = tag.take("field");
    const name = named?.value ?? "style";
    this.scope.fields.declare(name, named ?? tag.element, () => {
      checkName(name, named);
      const style = readStyle(tag, this.scope, (base, members) => this.#addInterface(`_GenCss_${name}`, base, members));
      const field = this.#bind(name, style.type.name, tag);
      this.#styles.push({ name, field, style, type: style.type.canonicalName });
      return field;
    });
  }

  /** Adds the interfaces, and gives the members that the template's class needs for them. */
  members(): string[] {
    if (this.fields.length === 0) return [];
    const files = this.#files.map(({ annotations, type, name }) => `${annotations.join(" ")} ${type} ${name}();`);
    const bundle = this.#addInterface("_GenBundle", `${CLIENT}.ClientBundle`, files).canonicalName;
    const all = this.#addInterface(
      "_GenResources",
      bundle,
      this.#styles.map(({ type, name }) => `${type} ${name}();`),
    );
    const getters = this.#files.map(
      ({ type, name }) => `public ${type} ${name}() { return ((${bundle}) ${CREATE}(${bundle}.class)).${name}(); }`,
    );
    for (const { name, type, field, style } of this.#styles) {
      const annotations = [{ type: `${CSS}.Import`, values: { value: style.imports }, defaults: {} }];
      const method = { name, annotations, place: field.place };
      const java = cssResource({ ...style, method, bundle: { type: all, expression: "resources$" } }, style.context);
      getters.push(
        `private ${type} ${name}$;\npublic ${type} ${name}() {\n  if (${name}$ == null) ${name}$ = ${java};\n  return ${name}$;\n}`,
      );
    }
    const body = getters.join("\n").replace(/^/gm, "  ");
    return [`private static final ${all.canonicalName} resources$ = new ${all.canonicalName}() {\n${body}\n};`];
  }

  #file(tag: Tag, type: string, annotate: (name: string) => string[]): void {
    const named = tag.require("field");
    const name = named.value;
    this.scope.fields.declare(name, named, () => {
      checkName(name, named);
      const annotations = annotate(name);
      const field = this.#bind(name, type, tag);
      this.#files.push({ name, field, type, annotations });
      return field;
    });
  }

  #bind(name: string, type: string, { element }: Tag): Field {
    const { scope } = this;
    if (scope.owner.fields.get(name)?.isProvided)
      fail(
        element,
        `<${element.name}> makes ${name}, so the owner cannot provide it`,
        "for a resource of the owner's, write ui:with",
      );
    const field = bind(name, rawType(type), element, scope, (bound) => scope.fields.add(bound, element, name));
    field.creation = `resources$.${name}()`;
    return field;
  }

  #source(tag: Tag, source: Attribute | null, defaults: readonly string[]): string {
    const { binder, context } = this.scope;
    const names = source === null ? defaults : [source.value];
    const found = names.find((name) => findFile(name, { owner: binder.name }, context) !== null);
    if (found === undefined)
      fail(
        source ?? tag.element,
        `cannot find ${names.join(" or ")}, beside the binder or from the root of the classpath`,
      );
    return `@Source(${quote(found)})`;
  }

  #constant(attribute: Attribute, type: string): string {
    if (hasExpression(attribute.value)) fail(attribute, `${attribute.name} cannot be an expression`);
    return argument(attribute, type, this.scope);
  }

  #addInterface(suffix: string, base: string, members: readonly string[]): ClassInfo {
    const { binder, context } = this.scope;
    const name = generatedName(binder, `Impl${suffix}`);
    const header = binder.packageName && `package ${binder.packageName};\n\n`;
    const body = members.map((member) => `  ${member}\n`).join("");
    context.addClass(name, `${header}public interface ${name.replace(/.*\./, "")} extends ${base} {\n${body}}\n`);
    return context.findClass(name) ?? giveUp();
  }
}

function checkName(name: string, place: Attribute | null): void {
  if (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) || KEYWORDS.has(name))
    fail(place, `"${name}" cannot be the name of a resource`, "it must be a name that a Java method can have");
}
