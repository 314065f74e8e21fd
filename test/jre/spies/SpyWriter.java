import java.lang.reflect.*;
import java.util.*;
import java.util.stream.*;

/**
 * Writes the program `Spies`. For each collection class it has a subclass that notes every call of an overridable
 * method, and a probe for each method. The arguments are the classes' names.
 */
public class SpyWriter {
  /** The emulated JDK leaves these out. */
  static final String ABSENT = "(forEach|search|reduce).*\\(long.*|(load|store|save|list)(FromXML|ToXML)?\\(.*";

  public static void main(String[] names) throws Exception {
    System.out.println("import java.util.*;");
    System.out.println("public class Spies extends Probes {");
    StringBuilder main = new StringBuilder();
    for (String name : names) {
      Class<?> type = Class.forName(name);
      writeSpy(type);
      writeProbes(type);
      main.append("probe").append(type.getSimpleName()).append("();\n");
    }
    System.out.println("public static void main(String[] args) {\n" + main + "}\n}");
  }

  static Collection<Method> methodsOf(Class<?> type) {
    Map<String, Method> methods = new TreeMap<>();
    for (Method method : type.getMethods()) {
      boolean isOverridable = (method.getModifiers() & (Modifier.STATIC | Modifier.FINAL)) == 0;
      if (!isOverridable || signature(method).matches(ABSENT)) continue;
      methods.merge(signature(method), method, (a, b) -> a.getReturnType().isAssignableFrom(b.getReturnType()) ? b : a);
    }
    return methods.values();
  }

  static String signature(Executable method) {
    Stream<String> types = Stream.of(method.getParameterTypes()).map(Class::getSimpleName);
    return method.getName() + types.collect(Collectors.joining(",", "(", ")"));
  }

  static String parameters(Executable method, boolean withTypes) {
    return IntStream.range(0, method.getParameterCount())
        .mapToObj(i -> (withTypes ? method.getParameterTypes()[i].getCanonicalName() : "") + " p" + i)
        .collect(Collectors.joining(","));
  }

  static List<Constructor<?>> copyConstructors(Class<?> type) {
    return Stream.of(type.getConstructors())
        .filter(each -> signature(each).matches(".*\\((Collection|Map|SortedSet|SortedMap)\\)"))
        .sorted(Comparator.comparing(SpyWriter::signature))
        .toList();
  }

  static void writeSpy(Class<?> type) {
    String spy = "Spy" + type.getSimpleName();
    System.out.printf("static class %s extends %s {%n", spy, type.getName());
    System.out.printf("%s() { super(%s); }%n", spy, type == EnumMap.class ? "Key.class" : "");
    for (Constructor<?> each : copyConstructors(type)) {
      System.out.printf("%s(%s) { super(p0); }%n", spy, parameters(each, true));
    }
    for (Method method : methodsOf(type)) {
      System.out.printf(
          "public %s %s(%s) { enter(\"%s\"); try { %s super.%2$s(%s); } finally { leave(); } }%n",
          method.getReturnType().getCanonicalName(),
          method.getName(),
          parameters(method, true),
          signature(method),
          method.getReturnType() == void.class ? "" : "return",
          parameters(method, false));
    }
    System.out.println("}");
  }

  static void writeProbes(Class<?> type) {
    String name = type.getSimpleName();
    String fresh = "() -> filled(new Spy" + name + "())";
    System.out.printf("static void probe%s() {%n", name);
    for (Constructor<?> each : copyConstructors(type)) {
      String source = argument(each.getParameterTypes()[0], "A");
      System.out.printf("probe(\"%s\", () -> null, it -> new Spy%s(%s));%n", signature(each), name, source);
    }
    for (Method method : methodsOf(type)) {
      Set<String> seen = new HashSet<>();
      for (String key : List.of("B", "D")) {
        String arguments = Stream.of(method.getParameterTypes())
            .map(each -> argument(each, key))
            .collect(Collectors.joining(", "));
        if (!seen.add(arguments)) continue;
        String label = name + "." + signature(method) + (seen.size() == 1 ? "" : " absent");
        String call = "it." + method.getName() + "(" + arguments + ")";
        System.out.printf("probe(\"%s\", %s, it -> %s);%n", label, fresh, call);
        if (seen.size() == 1 && method.getReturnType().isInterface()) {
          System.out.printf("probeView(\"%s\", %s, it -> %s);%n", label, fresh, call);
        }
      }
    }
    System.out.println("}");
  }

  static String argument(Class<?> type, String key) {
    return switch (type.getSimpleName()) {
      case "int" -> "1";
      case "boolean" -> "true";
      case "String" -> "\"text\"";
      case "Object", "Enum" -> "Key." + key;
      case "Object[]" -> "new Object[3]";
      case "Collection" -> "(Collection) new ArrayList(List.of(Key." + key + "))";
      case "SortedSet" -> "(SortedSet) new TreeSet(List.of(Key." + key + "))";
      case "Map" -> "(Map) new HashMap(Map.of(Key." + key + ", Key.A))";
      case "SortedMap" -> "(SortedMap) new TreeMap(Map.of(Key." + key + ", Key.A))";
      case "Comparator" -> "null";
      case "Consumer" -> "x -> {}";
      case "BiConsumer" -> "(x, y) -> {}";
      case "Predicate" -> "x -> x == Key." + key;
      case "Function", "UnaryOperator" -> "x -> x";
      case "BiFunction" -> "(x, y) -> x";
      case "IntFunction" -> "Object[]::new";
      default -> throw new IllegalArgumentException(type.getName());
    };
  }
}
