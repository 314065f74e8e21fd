package junit.framework;

/** A test, and what it threw. */
public record TestFailure(Test failedTest, Throwable thrownException) {}
