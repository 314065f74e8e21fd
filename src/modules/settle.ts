/**
 * What is decided only when all of a module's XML and the command line have been read: the conditions on linkers,
 * configuration and fixed properties, and the providers that generators write.
 */
import { errorAt, type Report, warningAt } from "../diagnostics/diagnostic.ts";
import { assume, type Test, testsIn, verdictOn } from "./conditions.ts";
import { PROVIDER_GENERATORS } from "./generated-providers.ts";
import type { Module, Property } from "./module.ts";
import { compiledValues } from "./properties.ts";

export function settle(module: Module, report: Report): Module {
  const { configuration, linkers } = module;
  const settled = new Map<string, Property>();
  const begun: string[] = [];

  const isSetUpSo = (test: Test): boolean | null => {
    if (test.kind === "when-linker-added") return linkers.some(({ name }) => name === test.name);
    if (test.kind !== "when-property-is" || module.properties.has(test.name)) return null;
    return configuration.get(test.name)?.values[0] === test.value;
  };
  const isFixedSo = (test: Test): boolean | null => {
    const property = test.kind === "when-property-is" ? settled.get(test.name) : undefined;
    if (test.kind !== "when-property-is" || property === undefined) return isSetUpSo(test);
    const values = compiledValues(property);
    return values.includes(test.value) && (values.length === 1 || null);
  };

  const withProvider = (property: Property): Property => {
    const { provider } = property;
    const generate = PROVIDER_GENERATORS.get(provider?.generator ?? "");
    if (provider === null || generate === undefined) return property;
    const made = generate(configuration, (setting, message) => {
      const place = configuration.get(setting)?.setAt;
      report(warningAt(place?.file ?? null, place?.offset ?? 0, message));
    });
    return { ...property, provider: { ...provider, ...made, generator: null } };
  };

  const settleProperty = (property: Property): void => {
    if (settled.has(property.name)) return;
    begun.push(property.name);
    let { selected } = property;
    let restrictions: Property["restrictions"] = [];
    for (const restriction of property.restrictions) {
      const named = testsIn(restriction.condition).flatMap((test) =>
        test.kind === "when-property-is" ? (module.properties.get(test.name) ?? []) : [],
      );
      const circular = named.find(({ name }) => begun.includes(name));
      if (circular !== undefined) {
        const circle = [...begun.slice(begun.indexOf(circular.name)), circular.name].join(", which depends on ");
        report(errorAt(restriction.file, restriction.offset, `a property cannot depend on itself: ${circle}`));
        continue;
      }
      for (const other of named) settleProperty(other);
      const condition = assume(restriction.condition, isFixedSo);
      const verdict = verdictOn(condition, () => null);
      if (verdict === true) [selected, restrictions] = [restriction.values, []];
      else if (verdict === null) restrictions = [...restrictions, { ...restriction, condition }];
    }
    settled.set(property.name, withProvider({ ...property, selected, restrictions }));
    begun.pop();
  };

  for (const property of module.properties.values()) settleProperty(property);
  const properties = new Map([...module.properties].map(([name, property]) => [name, settled.get(name) ?? property]));
  const rules = module.rules.map((rule) => ({ ...rule, condition: assume(rule.condition, isSetUpSo) }));
  return { ...module, properties, rules };
}
