/** The classes of one feature: an entity, its states, its rules, a service and a screen. */
import {
  capitalized,
  conditionOf,
  type Feature,
  type Field,
  fieldOf,
  getter,
  numberOf,
  setter,
  stateOf,
  TEXTS,
  textOf,
} from "./model.ts";
import { QUERIES, type Query } from "./queries.ts";

export function featureClasses(feature: Feature): Record<string, string> {
  const { name, random } = feature;
  const queries = random.several(4, 9, (index) => {
    const query = random.pick(QUERIES)(feature);
    return { ...query, verb: `${query.verb}By${capitalized(random.pick(feature.fields).name)}${index}` };
  });
  return {
    [name]: entityClass(feature),
    [`${name}State`]: stateClass(feature),
    [`${name}Rules`]: rulesClass(feature),
    [`${name}Service`]: serviceClass(feature, queries),
    [`${name}Screen`]: screenClass(feature, queries),
  };
}

function entityClass(feature: Feature): string {
  const { name, fields, parent, random } = feature;
  const accessors = (field: Field): string => `  public ${field.type} ${getter(field)}() {
    return ${field.name};
  }

  public void ${setter(field)}(${field.type} ${field.name}) {
    this.${field.name} = ${field.name};${random.chance(40) ? "\n    touch();" : ""}
  }
`;
  const key = fieldOf(feature, "String").name;
  return `/** One row of the ${name} table. */
public class ${name} extends Entity {
${fields.map((field) => `  private ${field.type} ${field.name};`).join("\n")}
  private ${name}State state = ${name}State.NEW;
  private final ${parent?.name ?? "Entity"} parent;

  public ${name}(int id, ${parent?.name ?? "Entity"} parent) {
    super(id);
    this.parent = parent;
  }

${fields.map(accessors).join("\n")}
  public ${name}State getState() {
    return state;
  }

  public void setState(${name}State state) {
    if (state == null) throw new IllegalArgumentException("a ${name} needs a state");
    this.state = state;
  }

  public ${parent?.name ?? "Entity"} getParent() {
    return parent;
  }

  @Override
  public String describe() {
    return ${key} + " ${random.pick(TEXTS)} " + ${fieldOf(feature, "int", "boolean", "long").name} + " [" + state + "]";
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ${name} && ((${name}) other).${key}.equals(${key});
  }

  @Override
  public int hashCode() {
    return ${key}.hashCode();
  }
}`;
}

function stateClass({ name, states, random }: Feature): string {
  const constant = (state: string): string => `  ${state}("${capitalized(state.toLowerCase())}", ${random.below(10)})`;
  const step = (state: string): string => `      case ${state}:\n        return ${random.pick(states)};`;
  return `public enum ${name}State {
${states.map(constant).join(",\n")};

  private final String caption;
  private final int weight;

  ${name}State(String caption, int weight) {
    this.caption = caption;
    this.weight = weight;
  }

  public String getCaption() {
    return caption;
  }

  public int getWeight() {
    return weight;
  }

  /** The state that follows this one in the usual course of things. */
  public ${name}State next() {
    switch (this) {
${states.slice(0, -1).map(step).join("\n")}
      default:
        return this;
    }
  }
}`;
}

function rulesClass(feature: Feature): string {
  const { name, random } = feature;
  const refusal = (): string =>
    `throw new Violation("${random.pick(feature.fields).name}", "is ${random.pick(TEXTS)}");`;
  const furtherRule = (): string =>
    random.chance(60)
      ? `    rule = rule.and(item -> {
      if (item.getId() > 4 && (${conditionOf(feature, "item")})) ${refusal()}
    });`
      : `    rule = rule.and(new Rule<${name}>() {
      private int seen;

      @Override
      public void check(${name} item) throws Violation {
        seen += ${numberOf(feature, "item")};
        if (item.getId() > 2 && seen > ${200 + random.below(400)}) ${refusal()}
      }
    });`;
  return `/** What a ${name} must meet before it is saved. */
final class ${name}Rules {
  private static final int MAXIMUM = ${500 + random.below(500)};

  private ${name}Rules() {}

  static Rule<${name}> create() {
    Rule<${name}> rule = new Limit(MAXIMUM);
${random.several(1, 3, furtherRule).join("\n")}
    return rule;
  }

  private static class Limit implements Rule<${name}> {
    private final int most;

    Limit(int most) {
      this.most = most;
    }

    @Override
    public void check(${name} item) throws Violation {
      if (item.getId() > 0 && ${numberOf(feature, "item")} > most) {
        throw new Violation(${textOf(feature, "item")}, "is over " + most);
      }
    }
  }
}`;
}

function serviceClass(feature: Feature, queries: readonly Query[]): string {
  const { name } = feature;
  const method = ({ verb, result, body }: Query): string => `  public ${result} ${verb}(int limit) {\n    ${body}\n  }`;
  return `/** Keeps every ${name}, and answers questions about them. */
public class ${name}Service {
  private final Repository<${name}> repository = new Repository<>();
  private final Rule<${name}> rules = ${name}Rules.create();
  private final Context context;

  public ${name}Service(Context context) {
    this.context = context;
    repository.onSave(item -> context.show("saved " + ${textOf(feature, "item")}));
    context.register("${name}", this);
  }

  public void submit(${name} item) throws Violation {
    rules.check(item);
    repository.save(item);
  }

  public List<${name}> list() {
    return repository.all();
  }

${queries.map(method).join("\n\n")}
}`;
}

function sampleValue({ random }: Feature, { type }: Field): string {
  switch (type) {
    case "String":
      return `WORDS[i * ${1 + random.below(5)} % WORDS.length]${random.chance(40) ? ' + " " + i' : ""}`;
    case "int":
      return `(i * ${3 + random.below(40)} + ${random.below(20)}) % ${20 + random.below(60)}`;
    case "boolean":
      return `i % ${2 + random.below(3)} == 0`;
    case "double":
      return `i * ${random.below(12)}.25`;
    case "long":
      return `1700000000000L + i * ${1 + random.below(90)}000L`;
  }
}

function screenClass(feature: Feature, queries: readonly Query[]): string {
  const { name, fields, parent, random } = feature;
  const cell = (): string =>
    random.chance(50) ? textOf(feature, "row") : `String.valueOf(${numberOf(feature, "row")})`;
  const column = (index: number): string =>
    `    addColumn("${capitalized(random.pick(TEXTS))} ${index}", row -> ${cell()});`;
  const total = ({ verb }: Query): string =>
    `    context.show("${random.pick(TEXTS)}: " + service.${verb}(${1 + random.below(7)}));`;
  const parents = parent
    ? `\n    List<${parent.name}> parents = ((${parent.name}Service) context.lookUp("${parent.name}")).list();`
    : "";
  return `public class ${name}Screen extends Screen<${name}> {
  private static final String[] WORDS = {${random.several(3, 6, () => `"${random.pick(TEXTS)}"`).join(", ")}};

  private final ${name}Service service;

  public ${name}Screen(Context context) {
    super(context);
    service = new ${name}Service(context);
${random.several(2, 4, column).join("\n")}
  }

  @Override
  protected List<${name}> load() {${parents}
    for (int i = 0; i < ${6 + random.below(8)}; i++) {
      ${name} item = new ${name}(i, ${parent ? "parents.get(i % parents.size())" : "null"});
${fields.map((field) => `      item.${setter(field)}(${sampleValue(feature, field)});`).join("\n")}
      if (${conditionOf(feature, "item")}) item.setState(${stateOf(feature)});
      try {
        service.submit(item);
      } catch (Violation violation) {
        context.show(violation.getMessage());
      }
    }
    return service.list();
  }

  @Override
  protected void showTotals() {
${queries.map(total).join("\n")}
  }
}`;
}
