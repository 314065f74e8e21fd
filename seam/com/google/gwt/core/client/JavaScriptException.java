package com.google.gwt.core.client;

/** What Java catches when JavaScript throws a value that is not a Java exception. */
public final class JavaScriptException extends RuntimeException {
  private boolean hasThrown;
  private Object thrown;
  private String name;
  private String description;
  private String text;

  public JavaScriptException(Object thrown) {
    this(thrown, "");
  }

  public JavaScriptException(Object thrown, String context) {
    hasThrown = true;
    this.thrown = thrown;
    boolean isScripts = thrown instanceof JavaScriptObject;
    name = isScripts ? read(thrown, "name") : kindOf(thrown);
    description = context + ": " + (isScripts ? read(thrown, "message") : thrown);
    text = "(" + name + ") " + description;
  }

  public JavaScriptException(String name, String description) {
    this.name = name;
    this.description = description;
    text = "JavaScript " + name + " exception: " + description;
  }

  protected JavaScriptException(String message) {
    description = message;
    text = message;
  }

  /** Compiled code calls this on what it catches. */
  static Throwable wrap(Object thrown) {
    return new JavaScriptException(thrown);
  }

  private static String kindOf(Object value) {
    return value == null ? "null" : value instanceof String ? "String" : value.getClass().getName();
  }

  private static native String read(Object error, String property) /*-{
    return error[property];
  }-*/;

  @Override
  public String getMessage() {
    return text;
  }

  public Object getBackingJsObject() {
    return hasThrown ? thrown : this;
  }

  public String getName() {
    return name;
  }

  public String getDescription() {
    return description;
  }

  public Object getThrown() {
    return thrown;
  }

  public boolean isThrownSet() {
    return hasThrown;
  }

  @Deprecated
  public JavaScriptObject getException() {
    return thrown instanceof JavaScriptObject ? (JavaScriptObject) thrown : null;
  }
}
