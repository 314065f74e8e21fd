/** Implements a `ClientBundle`. Each resource is made on first use, so one that nothing calls for is pruned. */
import { lookup } from "mrmime";
import { digestOf } from "../../../files/digests.ts";
import { annotationValues } from "../../declarations.ts";
import type { ClassInfo, Generator, GeneratorContext, MethodInfo } from "../../generator.ts";
import { generatedName, implementingClass, methodHead, quote } from "../../source-text.ts";
import { cssResource } from "../css/css-resource.ts";
import { NeedsJvm } from "../not-built-in.ts";
import { deploy, safeUri } from "./deployment.ts";
import { imageResource } from "./image-resource.ts";
import { CLIENT, fileOf } from "./source-files.ts";
import { isGss, sheetOf, styleFiles, syntaxOf } from "./style-files.ts";
import { ExternalTexts, textOf, textResource } from "./text-resources.ts";

const EXT = "com.google.gwt.resources.ext";
const CREATE = "com.google.gwt.core.client.GWT.create";
const PROTOTYPE = `${CLIENT}.ResourcePrototype`;
const WITH_LOOKUP = `${CLIENT}.ClientBundleWithLookup`;

/** The simple names of the types of resource, with their default extensions. */
const KINDS = {
  ClientBundle: [],
  CssResource: [".css", ".gss"],
  DataResource: [],
  ExternalTextResource: [".txt"],
  GwtCreateResource: [],
  ImageResource: [".png", ".jpg", ".gif", ".bmp"],
  TextResource: [".txt"],
} as const;

type Kind = keyof typeof KINDS;

export const inlineBundle: Generator = {
  generate: (bundle, context) => new BundleWriter(bundle, true, context).write(),
};
export const staticBundle: Generator = {
  generate: (bundle, context) => new BundleWriter(bundle, false, context).write(),
};

function extensionsOf(ancestors: readonly ClassInfo[], kind: Kind): readonly string[] {
  const declared = ancestors.map((ancestor) => annotationValues(ancestor, `${EXT}.DefaultExtensions`)).find(Boolean);
  return declared?.map(String) ?? KINDS[kind];
}

class BundleWriter {
  readonly #externalTexts = new ExternalTexts();

  constructor(
    private readonly bundle: ClassInfo,
    private readonly inlines: boolean,
    private readonly context: GeneratorContext,
  ) {}

  write(): string | null {
    const { bundle, context } = this;
    if (bundle.form !== "interface") {
      context.error(`the bundle ${bundle.canonicalName} must be an interface`, bundle.place);
      return null;
    }
    const hasLookup = bundle.ancestors.includes(WITH_LOOKUP);
    const isLookup = ({ name, parameters }: MethodInfo) =>
      hasLookup && name === ["getResources", "getResource"][parameters.length];
    const methods = bundle.abstractMethods.filter((method) => !isLookup(method));
    for (const method of methods) this.#demandBuiltIn(method);
    const values = methods.map((method) => this.#valueOf(method));
    if (values.includes(null)) return null;
    const members = methods.flatMap((method, index) => [
      `private static ${method.returnType.source} ${method.name}$$;`,
      `${methodHead(method)} {
  final ${bundle.canonicalName} bundle$ = this;
  if (${method.name}$$ == null) ${method.name}$$ = ${values[index]};
  return ${method.name}$$;
}`,
    ]);
    members.push(...this.#externalTexts.members(context), ...(hasLookup ? this.#lookupMembers(methods) : []));
    // Permutations with the same resources get the same class, and so may share a script.
    const name = generatedName(bundle, `_Bundle${digestOf(...members).slice(0, 8)}`);
    context.addClass(name, implementingClass(name, bundle, members));
    return name;
  }

  #ancestorsOf({ returnType }: MethodInfo): ClassInfo[] {
    const { findClass } = this.context;
    return (findClass(returnType.name)?.ancestors ?? []).flatMap((name) => findClass(name) ?? []);
  }

  /** Leaves the bundle to GWT's own generator, before anything is made or reported. */
  #demandBuiltIn(method: MethodInfo): void {
    const ancestors = this.#ancestorsOf(method);
    const custom = ancestors.find((ancestor) =>
      ancestor.packageName !== CLIENT || !Object.hasOwn(KINDS, ancestor.simpleName)
        ? annotationValues(ancestor, `${EXT}.ResourceGeneratorType`) !== null
        : false,
    );
    if (custom !== undefined)
      throw new NeedsJvm(`${custom.canonicalName} has a ResourceGenerator of its own`, method.place);
  }

  #lookupMembers(methods: readonly MethodInfo[]): string[] {
    const names = methods.flatMap(({ name, returnType }) =>
      this.context.findClass(returnType.name)?.ancestors.includes(PROTOTYPE) ? name : [],
    );
    const tests = names.map((name) => `  if (${quote(name)}.equals(name)) return ${name}();\n`);
    return [
      `public ${PROTOTYPE} getResource(String name) {\n${tests.join("")}  return null;\n}`,
      `public ${PROTOTYPE}[] getResources() {\n  return new ${PROTOTYPE}[] {${names.map((name) => `${name}()`).join(", ")}};\n}`,
    ];
  }

  /** A Java expression. Null after a reported error. */
  #valueOf(method: MethodInfo): string | null {
    const { context } = this;
    const type = context.findClass(method.returnType.name);
    const ancestors = this.#ancestorsOf(method);
    const fail = (message: string, ...hints: string[]) => {
      context.error(message, method.place, ...hints);
      return null;
    };
    if (method.parameters.length > 0) return fail(`${method.name} is a resource, and cannot have parameters`);
    const kind = (Object.keys(KINDS) as Kind[]).find((name) => type?.ancestors.includes(`${CLIENT}.${name}`));
    if (type === null || kind === undefined)
      return fail(`${method.name}() returns no type of resource`, `the types are ${Object.keys(KINDS).join(", ")}`);
    if (kind !== "ClientBundle" && kind !== "CssResource" && type.name !== `${CLIENT}.${kind}`)
      return fail(`${method.name}() must return ${kind} itself, not a subtype`);
    return this.#resource(kind, method, type, extensionsOf(ancestors, kind));
  }

  #resource(kind: Kind, method: MethodInfo, type: ClassInfo, extensions: readonly string[]): string | null {
    const { bundle, inlines, context } = this;
    if (kind === "ClientBundle") return `${CREATE}(${type.canonicalName}.class)`;
    if (kind === "GwtCreateResource") return this.#createResource(method);
    if (kind === "CssResource") {
      const files = styleFiles(method, extensions, context);
      const syntax = files && syntaxOf(files.map(isGss), method.place, context);
      if (files === null || syntax === null) return null;
      const sheets = files.map((file) => sheetOf(file, method.place, context));
      return cssResource({ method, type, sheets, syntax, bundle: { type: bundle, expression: "bundle$" } }, context);
    }
    const file = fileOf(method, extensions, context);
    if (file === null) return null;
    switch (kind) {
      case "ImageResource":
        return imageResource(method, file, inlines, context);
      case "TextResource":
        return textResource(method, textOf(file, method, context));
      case "ExternalTextResource":
        return this.#externalTexts.add(method, textOf(file, method, context));
      case "DataResource": {
        const [mimeType] = annotationValues(method, `${CLIENT}.DataResource.MimeType`) ?? [];
        const embeds = inlines && annotationValues(method, `${CLIENT}.DataResource.DoNotEmbed`) === null;
        const asset = { ...file, mimeType: String(mimeType ?? lookup(file.path) ?? "content/unknown") };
        return `new ${CLIENT}.impl.DataResourcePrototype(${quote(method.name)}, ${safeUri(deploy(asset, embeds, context))})`;
      }
    }
  }

  #createResource(method: MethodInfo): string | null {
    const [result] = method.returnType.typeArguments;
    const [named = result?.name] = annotationValues(method, `${CLIENT}.GwtCreateResource.ClassType`) ?? [];
    const created = named === undefined ? null : this.context.findClass(String(named));
    if (created === null) {
      this.context.error(`${method.name}() must say what to create, by a type argument or @ClassType`, method.place);
      return null;
    }
    return `new ${method.returnType.source}() {
  public String getName() { return ${quote(method.name)}; }
  public ${result?.source ?? "Object"} create() { return ${CREATE}(${created.canonicalName}.class); }
}`;
  }
}
