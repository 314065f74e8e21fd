package junit.framework;

/** Code that {@link TestResult#runProtected} runs. */
public interface Protectable {
  void protect() throws Throwable;
}
