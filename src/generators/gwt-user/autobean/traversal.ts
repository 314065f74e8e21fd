/** Writes the method by which a bean shows its properties to an `AutoBeanVisitor`, as the codex and RequestFactory need. */
import type { GeneratorContext, TypeInfo } from "../../generator.ts";
import { quote } from "../../source-text.ts";
import { BOXES } from "../java-types.ts";
import { isValueType } from "../value-types.ts";
import { type Bean, type BeanModel, IMPL, SHARED } from "./bean-model.ts";

const CONTEXT = `${IMPL}.ClientPropertyContext`;
const VISITOR = `${SHARED}.AutoBeanVisitor visitor, ${SHARED}.impl.AbstractAutoBean.OneShotContext seen`;
const VISITS = "PropertyVisits";

const visitOf = (
  kind: string,
) => `  public static void visit${kind}(${VISITOR}, String name, Object value, ${CONTEXT} context) {
    ${SHARED}.impl.AbstractAutoBean bean = (${SHARED}.impl.AbstractAutoBean) ${SHARED}.AutoBeanUtils.getAutoBean(value);
    if (visitor.visit${kind}Property(name, bean, context) && bean != null) bean.traverse(visitor, seen);
    visitor.endVisit${kind}Property(name, bean, context);
  }
`;

/** What all beans share. */
const VISITS_SOURCE = `package ${IMPL};

public final class ${VISITS} {
  public static void visitValue(${VISITOR}, String name, Object value, ${CONTEXT} context) {
    visitor.visitValueProperty(name, value, context);
    visitor.endVisitValueProperty(name, value, context);
  }
${["Reference", "Collection", "Map"].map(visitOf).join("")}}
`;

/** `name` is that of the bean's class. */
export function traversalSource(model: BeanModel, bean: Bean, name: string, context: GeneratorContext): string {
  context.addClass(`${IMPL}.${VISITS}`, VISITS_SOURCE);
  // This is GWT's order, and so that of the keys in a payload.
  const orderOf = ({ method }: Bean["methods"][number]) => `${method.returnType.source} ${method.name}(`;
  const getters = bean.methods.flatMap((each) => (each.kind === "getter" ? each : []));
  getters.sort((a, b) => (orderOf(a) < orderOf(b) ? -1 : 1));
  const setters: string[] = [];
  const visits = getters.map(({ method, property }) => {
    const setter = bean.methods.find((each) => each.kind === "setter" && each.property === property)?.method;
    const [parameter] = bean.unimplemented.length === 0 ? [] : (setter?.parameters ?? []);
    let how = `${CONTEXT}.Setter.beanSetter(this, ${quote(property)})`;
    if (parameter !== undefined) {
      how = `$setter(${setters.length})`;
      const type = BOXES.get(parameter.type.name) ?? model.types.erasure(parameter.type);
      setters.push(`    if ($which == ${setters.length}) $shim.${setter?.name}((${type}) $value);\n`);
    }
    const described = `new ${CONTEXT}($shim, ${how}, ${typeArgumentsOf(model, method.returnType)})`;
    const visit = `${IMPL}.${VISITS}.visit${kindOf(model, method.returnType)}`;
    return `    ${visit}(visitor, seen, ${quote(property)}, $shim.${method.name}(), ${described});\n`;
  });
  const traversal = `  protected void traverseProperties(${VISITOR}) {\n${visits.join("")}  }\n`;
  if (setters.length === 0) return traversal;
  return `${traversal}  private native ${CONTEXT}.Setter $setter(int which) /*-{
    var bean = this;
    return function (value) { bean.@${name}::$set(*)(which, value); };
  }-*/;
  private void $set(int $which, java.lang.Object $value) {\n${setters.join("")}  }\n`;
}

function kindOf({ types }: BeanModel, type: TypeInfo): string {
  if (isValueType(type, types)) return "Value";
  if (types.is(type, "java.util.Collection")) return "Collection";
  return types.is(type, "java.util.Map") ? "Map" : "Reference";
}

/** A parameterized type is given as its classes in the order of its source, and the number of arguments of each. */
function typeArgumentsOf({ types }: BeanModel, type: TypeInfo): string {
  const argumentsOf = ({ name, typeArguments }: TypeInfo) => (name.endsWith("[]") ? [] : typeArguments);
  const flatten = (each: TypeInfo): TypeInfo[] => [each, ...argumentsOf(each).flatMap(flatten)];
  const all = flatten(type);
  const literals = all.map((each) => `${types.erasure(each)}.class`).join(", ");
  if (all.length === 1) return literals;
  return `new java.lang.Class<?>[] {${literals}}, new int[] {${all.map((each) => argumentsOf(each).length).join(", ")}}`;
}
