import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.lang.reflect.*;
import java.util.*;
import java.util.stream.Collectors;

/** Prints a line for each package and class of the JDK's API, and for each member and supertype of the classes that it is given. */
public class Members {
  public static void main(String[] emulated) throws Exception {
    for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
      if (module.descriptor().name().startsWith("java.") || module.descriptor().name().equals("jdk.unsupported")) {
        printClasses(module);
        printExports(module.descriptor().name(), module.descriptor());
      }
    }
    for (String name : emulated) {
      try {
        Class<?> type = Class.forName(name, false, null);
        printMembers(name, type, type);
      } catch (ClassNotFoundException absent) {
        System.err.println("the JDK has no " + name);
      }
    }
  }

  static void printExports(String imported, ModuleDescriptor module) {
    for (ModuleDescriptor.Exports export : module.exports()) {
      if (!export.isQualified()) {
        System.out.println("export " + imported + " " + export.source());
      }
    }
    for (ModuleDescriptor.Requires required : module.requires()) {
      if (required.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE)) {
        printExports(imported, ModuleFinder.ofSystem().find(required.name()).orElseThrow().descriptor());
      }
    }
  }

  static void printClasses(ModuleReference module) throws Exception {
    Set<String> exported = module.descriptor().exports().stream()
        .filter(export -> !export.isQualified())
        .map(ModuleDescriptor.Exports::source)
        .collect(Collectors.toSet());
    for (String path : module.open().list().filter(each -> each.matches("[^$]*/[^$]*\\.class")).toList()) {
      String name = path.substring(0, path.length() - ".class".length()).replace('/', '.');
      if (exported.contains(name.substring(0, name.lastIndexOf('.')))
          && isVisible(Class.forName(name, false, ClassLoader.getSystemClassLoader()).getModifiers())) {
        System.out.println("class " + name);
      }
    }
  }

  static void printMembers(String heir, Class<?> type, Class<?> level) {
    if (level == null || (level == Object.class && type != level)) {
      return;
    }
    if (isVisible(level.getModifiers())) {
      System.out.println("supertype " + level.getName() + " " + heir);
    }
    List<Executable> methods = new ArrayList<>(List.of(level.getDeclaredMethods()));
    if (level == type) {
      methods.addAll(List.of(level.getDeclaredConstructors()));
    }
    for (Executable method : methods) {
      boolean isInherited = level == type || !level.isInterface() || !Modifier.isStatic(method.getModifiers());
      if (isVisible(method.getModifiers()) && !method.isSynthetic() && isInherited) {
        String parameters = Arrays.stream(method.getParameterTypes()).map(Class::getTypeName).collect(Collectors.joining(","));
        System.out.println("member " + heir + " " + (method instanceof Method ? method.getName() : "<init>") + " (" + parameters + ")");
      }
    }
    for (Field field : level.getDeclaredFields()) {
      if (isVisible(field.getModifiers())) {
        System.out.println("member " + heir + " " + field.getName() + " field");
      }
    }
    for (Class<?> member : level.getDeclaredClasses()) {
      if (isVisible(member.getModifiers())) {
        System.out.println("member " + heir + " " + member.getSimpleName() + " class");
      }
    }
    printMembers(heir, type, level.getSuperclass());
    for (Class<?> parent : level.getInterfaces()) {
      printMembers(heir, type, parent);
    }
  }

  static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
