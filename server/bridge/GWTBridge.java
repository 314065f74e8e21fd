package com.google.gwt.core.shared;

/** GWT's servlets need this class, which gwt-user.jar lacks. A server gets it where there is no gwt-servlet.jar. */
public abstract class GWTBridge {
  public abstract boolean isClient();

  public abstract String getVersion();

  public abstract <T> T create(Class<?> requested);

  public abstract void log(String text, Throwable cause);

  public String getThreadUniqueID() {
    return "";
  }
}
