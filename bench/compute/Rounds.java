import java.util.function.IntSupplier;

/** Runs a piece of work several times, and prints each round's milliseconds and result. */
final class Rounds {
  static void measure(IntSupplier work) {
    for (int round = 0; round < 10; round++) {
      long start = System.nanoTime();
      int result = work.getAsInt();
      System.out.println("time " + (System.nanoTime() - start) / 1e6);
      System.out.println("result " + result);
    }
  }
}
