package org.junit.rules;

import com.google.gwt.junit.client.impl.Differences;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.hamcrest.Matcher;
import org.junit.Assert;
import org.junit.AssumptionViolatedException;
import org.junit.function.ThrowingRunnable;
import org.junit.runners.model.MultipleFailureException;

/** Lets a test go on after a failure, and fails it at its end. */
public class ErrorCollector extends Verifier {
  private final List<Throwable> failures = new ArrayList<>();

  @Override
  protected void verify() throws Throwable {
    MultipleFailureException.assertEmpty(failures);
  }

  /** An assumption that does not hold is a failure here. */
  public void addError(Throwable failure) {
    Objects.requireNonNull(failure, "the error is null");
    failures.add(failure instanceof AssumptionViolatedException ? new AssertionError(failure) : failure);
  }

  public <T> void checkThat(T value, Matcher<? super T> matcher) {
    checkThat("", value, matcher);
  }

  public <T> void checkThat(String reason, T value, Matcher<? super T> matcher) {
    collect(() -> Assert.assertThat(reason, value, matcher));
  }

  /** Gives null after a failure. */
  public <T> T checkSucceeds(Callable<T> code) {
    List<T> result = new ArrayList<>();
    collect(() -> result.add(code.call()));
    return result.isEmpty() ? null : result.get(0);
  }

  public void checkThrows(Class<? extends Throwable> type, ThrowingRunnable code) {
    collect(() -> Assert.assertThrows(type, code));
  }

  private void collect(ThrowingRunnable code) {
    Throwable thrown = Differences.thrownBy(code::run);
    if (thrown != null) {
      addError(thrown);
    }
  }
}
