package com.google.gwt.core.client;

/** What Java catches when JavaScript throws a value that is not a Java exception. */
public final class JavaScriptException extends RuntimeException {
  private final String name;
  private final String description;
  private Object thrown;

  public JavaScriptException(String name, String description) {
    super("JavaScript " + name + " exception: " + description);
    this.name = name;
    this.description = description;
  }

  protected JavaScriptException(String message) {
    super(message);
    name = null;
    description = message;
  }

  /** The {@code name} of the error, such as {@code TypeError}; null if the value has none. */
  public String getName() {
    return name;
  }

  /** The {@code message} of the error, or else the value as a string. */
  public String getDescription() {
    return description;
  }

  /** The very value that JavaScript threw. */
  public Object getThrown() {
    return thrown;
  }

  /** Compiled code calls this on what it catches. */
  static Throwable wrap(Object value) {
    JavaScriptException wrapper = new JavaScriptException(nameOf(value), describe(value));
    wrapper.thrown = value;
    return wrapper;
  }

  private static native String nameOf(Object value) /*-{
    return value != null && typeof value.name == "string" ? value.name : null;
  }-*/;

  private static native String describe(Object value) /*-{
    try {
      return String(value != null && value.message != null ? value.message : value);
    } catch (unprintable) {
      return "[object]";
    }
  }-*/;
}
