package com.google.gwt.core.ext.impl;

import com.google.gwt.core.ext.BadPropertyValueException;
import com.google.gwt.core.ext.Generator;
import com.google.gwt.core.ext.GeneratorContext;
import com.google.gwt.core.ext.PropertyOracle;
import com.google.gwt.core.ext.TreeLogger;
import com.google.gwt.core.ext.UnableToCompleteException;
import com.google.gwt.core.ext.typeinfo.TypeOracle;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lets the compiler call a generator, and gives the generator its context. The compiler's side is {@code $wnd}. */
public final class Host implements GeneratorContext {
  private final Generator generator;
  private final TypeOracle types = new TypeOracle();
  private final Set<String> resourcePaths = new LinkedHashSet<>();
  /** What has been begun and not committed: for each writer or stream, its name and its content. */
  private final Map<Object, Map.Entry<String, Object>> open = new LinkedHashMap<>();

  private Host(Generator generator) {
    this.generator = generator;
  }

  static void offer(Generator generator) {
    new Host(generator).install();
  }

  private native void install() /*-{
    $wnd.generate = (requested) => this.@com.google.gwt.core.ext.impl.Host::run(Ljava/lang/String;)(requested.canonicalName);
  }-*/;

  private String run(String typeName) {
    List<Logger.Entry> log = new ArrayList<>();
    String name = generator.getClass().getName();
    String answer = null;
    String failure = null;
    try {
      answer = generator.generate(new Logger(log, ""), this, typeName);
    } catch (UnableToCompleteException e) {
      failure = "the generator " + name + " has given up on " + typeName;
    } catch (Throwable e) {
      log.add(new Logger.Entry(TreeLogger.ERROR, "the generator " + name + " has thrown " + e + placeOf(e), ""));
      failure = "";
    }
    for (Logger.Entry entry : log) {
      report(failure != null && entry.type() == TreeLogger.ERROR, entry.message(), entry.branches());
    }
    if (failure != null && log.stream().noneMatch(entry -> entry.type() == TreeLogger.ERROR)) {
      report(true, failure, "");
    }
    for (Map.Entry<String, Object> unfinished : failure == null ? open.values() : List.<Map.Entry<String, Object>>of()) {
      report(false, "the generator " + name + " has begun " + unfinished.getKey() + ", but has not committed it", "");
    }
    open.clear();
    return answer;
  }

  @Override
  public TypeOracle getTypeOracle() {
    return types;
  }

  @Override
  public PropertyOracle getPropertyOracle() {
    return (logger, name) -> {
      String value = property(name);
      if (value == null) {
        throw new BadPropertyValueException(name);
      }
      return value;
    };
  }

  @Override
  public PrintWriter tryCreate(TreeLogger logger, String packageName, String simpleName) {
    String name = packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
    if (findClass(name) != null || open.values().stream().anyMatch(entry -> entry.getKey().equals(name))) {
      return null;
    }
    StringWriter source = new StringWriter();
    PrintWriter writer = new PrintWriter(source);
    open.put(writer, Map.entry(name, source));
    return writer;
  }

  @Override
  public void commit(TreeLogger logger, PrintWriter writer) {
    Map.Entry<String, Object> begun = open.remove(writer);
    if (begun == null) {
      logger.log(TreeLogger.WARN, "a writer that is not from tryCreate, or is committed already, cannot be committed");
    } else {
      addClass(begun.getKey(), begun.getValue().toString());
    }
  }

  @Override
  public OutputStream tryCreateResource(TreeLogger logger, String path) {
    if (!resourcePaths.add(path)) {
      return null;
    }
    OutputStream stream = new ByteArrayOutputStream();
    open.put(stream, Map.entry(path, stream));
    return stream;
  }

  @Override
  public void commitResource(TreeLogger logger, OutputStream stream) throws UnableToCompleteException {
    Map.Entry<String, Object> begun = open.remove(stream);
    if (begun == null) {
      logger.log(TreeLogger.ERROR, "a stream that is not from tryCreateResource, or is committed already, cannot be committed");
      throw new UnableToCompleteException();
    }
    addResource(begun.getKey(), ((ByteArrayOutputStream) stream).toByteArray());
  }

  public static List<Info> allClasses() {
    Info all = listClasses();
    return all.map(all::child);
  }

  public static native Info findClass(String name) /*-{
    return $wnd.context.findClass(name);
  }-*/;

  private static native Info listClasses() /*-{
    return $wnd.context.allClasses();
  }-*/;

  private static native String property(String name) /*-{
    return $wnd.context.property(name);
  }-*/;

  private static native void addClass(String name, String source) /*-{
    $wnd.context.addClass(name, source);
  }-*/;

  private static native void addResource(String path, byte[] bytes) /*-{
    $wnd.context.addResource(path, new Uint8Array(bytes));
  }-*/;

  /** Names the innermost line of the user's own code that an exception has come through, if one is known. */
  private static String placeOf(Throwable thrown) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      String place = locate(frame.getFileName(), frame.getLineNumber());
      if (place != null) {
        return " (at " + place + ")";
      }
    }
    return "";
  }

  private static native String locate(String script, int line) /*-{
    return $wnd.locate(script, line);
  }-*/;

  private static native void report(boolean isError, String message, String branches) /*-{
    if (isError) $wnd.context.error(message, null, ...(branches ? ["while: " + branches] : []));
    else $wnd.context.warn(message);
  }-*/;
}
