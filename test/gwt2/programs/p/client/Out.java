package p.client;

/** Leaves a line for each case in the page's {@code lines}. */
final class Out {
  interface Case {
    Object get();
  }

  static void show(String name, Case body) {
    String result;
    try {
      result = String.valueOf(body.get());
    } catch (Throwable thrown) {
      result = "throws " + thrown.getClass().getName();
    }
    add(name + ": " + result);
  }

  static native void add(String line) /*-{
    ($wnd.lines = $wnd.lines || []).push(line);
  }-*/;
}
