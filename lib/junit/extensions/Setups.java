package junit.extensions;

/** Lets {@code gwtc test} call the two halves of a {@link TestSetup}, between which a test may wait for the page. */
public final class Setups {
  private Setups() {}

  public static void setUp(TestSetup setup) throws Exception {
    setup.setUp();
  }

  public static void tearDown(TestSetup setup) throws Exception {
    setup.tearDown();
  }
}
