package gwtc.host;

import com.google.gwt.core.ext.TreeLogger;
import com.google.gwt.core.ext.UnableToCompleteException;
import gwtc.boot.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Sends warnings and errors to gwtc, each with its causes and the branches that it was logged under. */
final class Log extends TreeLogger {
  private static final Pattern LIBRARY_FRAME = Pattern.compile("(javax?|jdk|sun|gwtc|com\\.google\\.gwt\\.(core|dev))\\..*");
  private static final int MOST_CAUSES = 5;

  /** The innermost comes first. */
  private final List<String> branches;

  Log() {
    this(List.of());
  }

  private Log(List<String> branches) {
    this.branches = branches;
  }

  @Override
  public boolean isLoggable(Type type) {
    return type == ERROR || type == WARN;
  }

  @Override
  public TreeLogger branch(Type type, String message, Throwable caught, HelpInfo help) {
    log(type, message, caught, help);
    if (message == null || isLoggable(type) || message.startsWith("Invoking generator ")) return this;
    List<String> inner = new ArrayList<>(branches);
    inner.add(0, "in: " + message);
    return new Log(inner);
  }

  @Override
  public void log(Type type, String message, Throwable caught, HelpInfo help) {
    if (!isLoggable(type)) return;
    List<String> fields = new ArrayList<>(List.of("log", type.name()));
    if (message != null) fields.add(message);
    Throwable cause = caught;
    for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++, cause = cause.getCause())
      if (!(cause instanceof UnableToCompleteException)) fields.add(cause + placeOf(cause));
    if (fields.size() == 2) return;
    fields.addAll(branches);
    Channel.send(fields.toArray());
  }

  void logEscaped(Throwable thrown) {
    log(ERROR, null, thrown, null);
  }

  private static String placeOf(Throwable thrown) {
    for (StackTraceElement frame : thrown.getStackTrace())
      if (!LIBRARY_FRAME.matcher(frame.getClassName()).matches()) return "\nat " + frame;
    return "";
  }
}
