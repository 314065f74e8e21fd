package base;

/** The lines of one topic must come in the same order from JUnit and from gwtc. */
public class Log {
  public static void line(String topic, String text) {
    System.out.println("> " + topic + ": " + text);
  }

  public static void compute(int milliseconds) {
    for (long end = System.currentTimeMillis() + milliseconds; System.currentTimeMillis() < end; ) {}
  }
}
