package com.google.gwt.core.ext.typeinfo;

import com.google.gwt.core.ext.UnableToCompleteException;
import com.google.gwt.core.ext.impl.Host;
import com.google.gwt.core.ext.impl.Info;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The types of the module's source path. Each has one object, so {@code ==} compares them. */
public class TypeOracle {
  public static final String TAG_TYPEARGS = "gwt.typeArgs";

  private final Map<String, JClassType> classes = new HashMap<>();
  private final Map<String, JPackage> packages = new HashMap<>();
  private final Map<String, JType> composites = new HashMap<>();
  private final Map<String, CompilationUnitProvider> units = new HashMap<>();

  static <T> T require(T found, String what) throws NotFoundException {
    if (found == null) {
      throw new NotFoundException("Cannot find " + what);
    }
    return found;
  }

  private JClassType classOf(Info info) {
    return info == null ? null : classes.computeIfAbsent(info.text("name"), name -> new JClassType(this, info));
  }

  public JClassType findType(String name) {
    return classOf(Host.findClass(name));
  }

  public JClassType getType(String name) throws NotFoundException {
    return TypeOracle.require(findType(name), name);
  }

  public JClassType findType(String packageName, String name) {
    return findType(packageName.isEmpty() ? name : packageName + "." + name);
  }

  public JClassType getType(String packageName, String name) throws NotFoundException {
    return TypeOracle.require(findType(packageName, name), name);
  }

  public JClassType getJavaLangObject() {
    return findType("java.lang.Object");
  }

  /** Those of the JRE are found by name, but are not listed. */
  public JClassType[] getTypes() {
    return Host.allClasses().stream().map(this::classOf).toArray(JClassType[]::new);
  }

  public JClassType[] getTypesInCompilationUnit(CompilationUnitProvider unit) {
    return Arrays.stream(getTypes()).filter(type -> type.getCompilationUnit() == unit).toArray(JClassType[]::new);
  }

  public JPackage[] getPackages() {
    return Arrays.stream(getTypes()).map(JClassType::getPackage).distinct().toArray(JPackage[]::new);
  }

  public JPackage findPackage(String name) {
    return Arrays.stream(getPackages()).filter(known -> known.getName().equals(name)).findAny().orElse(null);
  }

  public JPackage getPackage(String name) throws NotFoundException {
    return TypeOracle.require(findPackage(name), name);
  }

  public JPackage getOrCreatePackage(String name) {
    return packages.computeIfAbsent(name, key -> new JPackage(this, name));
  }

  public JArrayType getArrayType(JType component) {
    return intern(new JArrayType(component)).isArray();
  }

  public JType getParameterizedType(JClassType raw, JType[] arguments) {
    return intern(new JParameterizedType(raw, arguments));
  }

  private JType intern(JType type) {
    return composites.computeIfAbsent(type.getParameterizedQualifiedSourceName(), name -> type);
  }

  /** Reads a type with qualified names, such as {@code java.util.List<java.lang.String>[]}. */
  public JType parse(String written) throws TypeOracleException {
    String text = written.replaceAll("\\s", "");
    if (text.endsWith("[]")) {
      return getArrayType(parse(text.substring(0, text.length() - 2)));
    }
    int open = text.indexOf('<');
    if (open < 0) {
      JType primitive = JPrimitiveType.valueOf(text);
      return primitive != null ? primitive : getType(text);
    }
    if (!text.endsWith(">")) {
      throw new ParseException("A '<' is never closed in " + written);
    }
    List<JType> arguments = new ArrayList<>();
    int depth = 0;
    for (int start = open + 1, at = start; at < text.length(); at++) {
      char next = text.charAt(at);
      depth += next == '<' ? 1 : next == '>' ? -1 : 0;
      if (depth < 0 || (depth == 0 && next == ',')) {
        arguments.add(parse(text.substring(start, at)));
        start = at + 1;
      }
    }
    if (arguments.stream().anyMatch(argument -> argument.isPrimitive() != null)) {
      throw new BadTypeArgsException("A type argument is primitive in " + written);
    }
    return getParameterizedType(getType(text.substring(0, open)), arguments.toArray(new JType[0]));
  }

  /** {@code arguments} is what a {@code gwt.typeArgs} tag adds, or null. */
  JType typeOf(Info type, String arguments) {
    String name = type.text("name");
    JType[] generic = type.children("typeArguments").stream().map(one -> typeOf(one, null)).toArray(JType[]::new);
    try {
      if (generic.length > 0) {
        return getParameterizedType(getType(name), generic);
      }
      return parse(arguments == null ? name : name.replaceFirst("(?=\\[|$)", arguments.replace("$", "\\$")));
    } catch (TypeOracleException e) {
      throw new IllegalStateException("The type " + name + (arguments == null ? "" : arguments) + " is wrong", e);
    }
  }

  CompilationUnitProvider unitOf(Info place, JClassType type) {
    Info file = place == null ? null : place.child("file");
    String location = file == null ? type.getQualifiedSourceName() : file.text("path");
    return units.computeIfAbsent(location, key -> new Unit(location, type.getPackage().getName(), file));
  }

  private record Unit(String getLocation, String getPackageName, Info file) implements CompilationUnitProvider {
    @Override
    public char[] getSource() throws UnableToCompleteException {
      if (file == null) {
        throw new UnableToCompleteException();
      }
      return file.text("text").toCharArray();
    }
  }

  public void sort(JClassType[] types) {
    Arrays.sort(types, Comparator.comparing(JClassType::getQualifiedSourceName));
  }

  public void sort(JField[] fields) {
    Arrays.sort(fields, Comparator.comparing(JField::getName));
  }

  public void sort(JMethod[] methods) {
    Arrays.sort(methods, Comparator.comparing(method -> method.getName() + method.parameterSignatures()));
  }

  public void sort(JConstructor[] constructors) {
    Arrays.sort(constructors, Comparator.comparing(constructor -> "" + constructor.parameterSignatures()));
  }
}
