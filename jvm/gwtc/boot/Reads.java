package gwtc.boot;

import java.io.File;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/** Tells gwtc what generators read past its back, before they read it. */
public final class Reads {
  private static final Set<String> NOTED = ConcurrentHashMap.newKeySet();
  private static final List<String> IGNORED = new CopyOnWriteArrayList<>();
  private static final ThreadLocal<Boolean> IS_OWN_WORK = ThreadLocal.withInitial(() -> false);
  private static volatile boolean isGenerating;

  private Reads() {}

  /** For a file or a folder that is no input, or that gwtc watches by other means. */
  public static void ignore(String location) {
    IGNORED.add(new File(location).getAbsolutePath() + File.separator);
  }

  public static void beginBuild() {
    NOTED.clear();
  }

  public static void setGenerating(boolean value) {
    isGenerating = value;
  }

  public static void note(String topic, String name) {
    if (NOTED.add(topic + " " + name)) Channel.mention(topic, name);
  }

  /** Something has happened that cannot be checked later, so the result must not be used again. */
  public static void noteUnknown() {
    note("unknown", "");
  }

  static boolean isWatching() {
    return isGenerating && !IS_OWN_WORK.get();
  }

  static boolean isIgnored(String location) {
    String path = new File(location).getAbsolutePath() + File.separator;
    for (String start : IGNORED) if (path.startsWith(start)) return true;
    return false;
  }

  /** For work that notes its own reads. */
  static <T> T unwatched(Supplier<T> work) {
    boolean earlier = IS_OWN_WORK.get();
    IS_OWN_WORK.set(true);
    try {
      return work.get();
    } finally {
      IS_OWN_WORK.set(earlier);
    }
  }
}
