package java.util.logging;

import java.io.PrintWriter;
import java.io.StringWriter;

/** Where {@code superdevmode} is on, gwt-user's logging module asks for this class of GWT's JRE. */
class SimpleConsoleLogHandler extends Handler {
  @Override
  public void publish(LogRecord entry) {
    if (isLoggable(entry)) {
      StringWriter text = new StringWriter().append(entry.getMessage());
      if (entry.getThrown() != null) {
        entry.getThrown().printStackTrace(new PrintWriter(text.append('\n')));
      }
      write(entry.getLevel().intValue(), text.toString());
    }
  }

  private static native void write(int level, String text) /*-{
    console[level >= 1000 ? "error" : level >= 900 ? "warn" : level >= 800 ? "info" : "log"](text);
  }-*/;

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
