/** The methods of a feature's service: the kinds of loop, grouping and report that applications are full of. */
import { conditionOf, type Feature, fieldOf, getter, numberOf, setter, stateOf, TEXTS, textOf } from "./model.ts";

export interface Query {
  readonly verb: string;
  readonly result: string;
  /** It may use `repository`, and the parameter `int limit`. */
  readonly body: string;
}

export const QUERIES: readonly ((feature: Feature) => Query)[] = [
  (f) => ({
    verb: "total",
    result: "int",
    body: `int total = 0;
    for (${f.name} item : repository.all()) {
      if (${conditionOf(f, "item")}) {
        total += ${numberOf(f, "item")};
      } else if (total > limit) {
        total -= ${numberOf(f, "item")};
      }
    }
    return total;`,
  }),
  (f) => ({
    verb: "count",
    result: "Map<String, Integer>",
    body: `Map<String, Integer> counts = new ${f.random.pick(["TreeMap", "LinkedHashMap"])}<>();
    for (${f.name} item : repository.where(each -> ${conditionOf(f, "each")})) {
      String key = ${textOf(f, "item")};
      Integer before = counts.get(key);
      counts.put(key, before == null ? limit : before + ${numberOf(f, "item")});
    }
    return counts;`,
  }),
  (f) => ({
    verb: "names",
    result: "List<String>",
    body: `return repository.all().stream()
        .filter(item -> ${conditionOf(f, "item")})
        .map(item -> ${textOf(f, "item")})
        .${f.random.pick(["sorted()", "distinct()", "skip(1)"])}
        .limit(limit)
        .collect(Collectors.toList());`,
  }),
  (f) => ({
    verb: "top",
    result: `List<${f.name}>`,
    body: `List<${f.name}> items = repository.all();
    items.sort(Comparator.comparing(${f.name}::${getter(fieldOf(f, "String", "int"))}).thenComparing(${f.name}::getId));
    return items.subList(0, Math.min(limit, items.size()));`,
  }),
  (f) => ({
    verb: "report",
    result: "String",
    body: `StringBuilder out = new StringBuilder("${f.random.pick(TEXTS)} report");
    List<${f.name}> items = repository.all();
    for (int i = 0; i < items.size() && i < limit; i++) {
      ${f.name} item = items.get(i);
      out.append(i == 0 ? ": " : ", ").append(${textOf(f, "item")});
      if (${conditionOf(f, "item")}) {
        out.append(" (").append(${numberOf(f, "item")}).append(')');
      }
    }
    return out.toString();`,
  }),
  (f) => ({
    verb: "best",
    result: "String",
    body: `${f.name} best = null;
    int bestScore = -limit;
    for (${f.name} item : repository.all()) {
      int score = ${numberOf(f, "item")};
      if (${conditionOf(f, "item")}) score *= ${2 + f.random.below(5)};
      if (score > bestScore) {
        best = item;
        bestScore = score;
      }
    }
    return best == null ? "nothing ${f.random.pick(TEXTS)}" : best.describe();`,
  }),
  (f) => ({
    verb: "advance",
    result: "int",
    body: `int changed = 0;
    for (${f.name} item : repository.where(each -> each.getState() != ${stateOf(f)})) {
      try {
        item.${setter(fieldOf(f, "int"))}(${numberOf(f, "item")} + limit);
        item.setState(item.getState().next());
        submit(item);
        changed++;
      } catch (Violation violation) {
        context.show("cannot advance " + item.getId() + ": " + violation.getMessage());
      }
    }
    return changed;`,
  }),
  (f) => ({
    verb: "histogram",
    result: "String",
    body: `int[] buckets = new int[${3 + f.random.below(6)}];
    for (${f.name} item : repository.all()) {
      buckets[Math.abs(${numberOf(f, "item")}) % buckets.length]++;
    }
    String text = "";
    for (int i = 0; i < buckets.length; i++) {
      if (buckets[i] > 0) text += i * limit + "${f.random.pick(["=", ": ", " x "])}" + buckets[i] + ";";
    }
    return text;`,
  }),
  (f) => ({
    verb: "duplicates",
    result: "List<Integer>",
    body: `Set<String> seen = new HashSet<>();
    List<Integer> ids = new ArrayList<>();
    for (Iterator<${f.name}> items = repository.all().iterator(); items.hasNext() && ids.size() < limit; ) {
      ${f.name} item = items.next();
      if (!seen.add(${textOf(f, "item")})) ids.add(item.getId());
    }
    Collections.${f.random.pick(["reverse", "sort"])}(ids);
    return ids;`,
  }),
  (f) => ({
    verb: "lookUp",
    result: "String",
    body: `return repository.find(limit)
        .filter(item -> ${conditionOf(f, "item")})
        .map(${f.name}::${getter(fieldOf(f, "String"))})
        .orElse("no ${f.random.pick(TEXTS)} entry");`,
  }),
  (f) => ({
    verb: "average",
    result: "long",
    body: `double sum = 0;
    Deque<${f.name}> waiting = new ArrayDeque<>(repository.all());
    while (!waiting.isEmpty()) {
      ${f.name} item = waiting.${f.random.pick(["removeFirst", "removeLast"])}();
      if (${conditionOf(f, "item")}) continue;
      sum += item.${getter(fieldOf(f, "int", "double"))}() * ${1 + f.random.below(4)}.5;
    }
    return Math.round(sum / limit);`,
  }),
  (f) => ({
    verb: "group",
    result: "String",
    body: `Map<${f.name}State, List<${f.name}>> groups = new TreeMap<>();
    for (${f.name} item : repository.all()) {
      groups.computeIfAbsent(item.getState(), state -> new ArrayList<>()).add(item);
    }
    List<String> parts = new ArrayList<>();
    groups.forEach((state, items) -> {
      if (items.size() < limit) parts.add(state.getCaption() + " " + ${textOf(f, "items.get(0)")});
    });
    return String.join("${f.random.pick([", ", " / ", "; "])}", parts);`,
  }),
];
