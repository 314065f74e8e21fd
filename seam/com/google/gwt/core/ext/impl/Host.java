package com.google.gwt.core.ext.impl;

import com.google.gwt.core.ext.Generator;
import com.google.gwt.core.ext.TreeLogger;
import com.google.gwt.core.ext.UnableToCompleteException;
import java.util.ArrayList;
import java.util.List;

/** Lets the compiler call a generator, and reports what the generator has logged. */
public final class Host {
  private final Generator generator;
  private final Context context = new Context();

  private Host(Generator generator) {
    this.generator = generator;
  }

  static void offer(Generator generator) {
    new Host(generator).install();
  }

  private native void install() /*-{
    $wnd.generate = (requested) => this.@com.google.gwt.core.ext.impl.Host::run(*)(requested.canonicalName);
  }-*/;

  private String run(String typeName) {
    List<Logger.Entry> log = new ArrayList<>();
    TreeLogger logger = new Logger(log, "");
    String subject = "the generator " + generator.getClass().getName();
    String answer = null;
    boolean hasFailed = true;
    try {
      answer = generator.generate(logger, context, typeName);
      context.finish(logger, subject);
      hasFailed = false;
    } catch (UnableToCompleteException e) {
      if (log.stream().noneMatch(entry -> entry.type() == TreeLogger.ERROR)) {
        logger.log(TreeLogger.ERROR, subject + " has given up on " + typeName);
      }
    } catch (Throwable e) {
      logger.log(TreeLogger.ERROR, subject + " has thrown " + describe(e));
    }
    context.dropUnfinished();
    for (Logger.Entry entry : log) {
      report(hasFailed && entry.type() == TreeLogger.ERROR, entry.message(), entry.branches());
    }
    return answer;
  }

  /** With the innermost line of the user's own code that it has come through, if one is known. */
  static String describe(Throwable thrown) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      String place = locate(frame.getFileName(), frame.getLineNumber());
      if (place != null) {
        return thrown + " (at " + place + ")";
      }
    }
    return thrown.toString();
  }

  private static native String locate(String script, int line) /*-{
    return $wnd.locate(script, line);
  }-*/;

  private static native void report(boolean isError, String message, String branches) /*-{
    if (isError) $wnd.context.error(message, null, ...(branches ? ["while: " + branches] : []));
    else $wnd.context.warn(message);
  }-*/;
}
