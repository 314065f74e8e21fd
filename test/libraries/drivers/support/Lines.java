package support;

import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;

/** A driver's first lines, up to one of two dashes, are those that its TypeScript prints too. */
public class Lines {
  public static void show(Object... values) {
    System.out.println(Arrays.stream(values).map(String::valueOf).collect(Collectors.joining(" | ")));
  }

  public static void attempt(Callable<?> action) {
    try {
      show(action.call());
    } catch (Exception e) {
      show(e);
    }
  }
}
