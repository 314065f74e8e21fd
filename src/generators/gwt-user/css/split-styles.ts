/**
 * gwtc and GWT's own generator obfuscate class names differently. This finds the styles whose names must agree between a
 * bundle from the one and a bundle from the other.
 */
import { type Diagnostic, errorAt } from "../../../diagnostics/diagnostic.ts";
import { SourceFile } from "../../../diagnostics/source-file.ts";
import type { Module } from "../../../modules/module.ts";
import { annotationValues } from "../../declarations.ts";
import type { ClassInfo, MethodInfo } from "../../generator.ts";
import { CSS } from "./class-names.ts";

type Find = (name: string) => ClassInfo | null;

interface Use {
  readonly scope: string;
  /** By `@Shared` or `@Import`, and not only as the type of a method. */
  readonly isShared: boolean;
  readonly method: MethodInfo;
}

export function splitStyles(own: Iterable<string>, onJvm: Iterable<string>, find: Find, module: Module): Diagnostic[] {
  if (module.configuration.get("CssResource.style")?.values[0]?.toLowerCase().startsWith("stable")) return [];
  const theirs = usesIn(onJvm, find);
  const ours = theirs.length === 0 ? [] : usesIn(own, find);
  return theirs.flatMap(({ scope, isShared, method: { name, place } }) => {
    const other = ours.find((use) => use.scope === scope && (isShared || use.isShared))?.method;
    if (other === undefined) return [];
    return errorAt(
      place && new SourceFile(place.file.path, place.file.text),
      place?.offset ?? 0,
      `${name}() shares the classes of ${scope} with ${other.owner}.${other.name}(), which would have other names for them`,
      "only this bundle is generated on the JVM",
      'add <set-configuration-property name="CssResource.style" value="stable"/> to the module',
    );
  });
}

function usesIn(bundles: Iterable<string>, find: Find): Use[] {
  const methods = [...bundles].flatMap((name) => find(name)?.abstractMethods ?? []);
  return methods.flatMap((method) => {
    const imported = (annotationValues(method, `${CSS}.Import`) ?? []).flatMap((name) => find(String(name)) ?? []);
    const types = [find(method.returnType.name) ?? [], imported].flat().filter((type) => type.ancestors.includes(CSS));
    const shared = types
      .flatMap(({ ancestors }) => ancestors.flatMap((name) => find(name) ?? []))
      .filter((type) => annotationValues(type, `${CSS}.Shared`) !== null);
    return [...new Set([...types, ...shared])].map((type) => ({
      scope: type.canonicalName,
      isShared: shared.includes(type) || imported.includes(type),
      method,
    }));
  });
}
