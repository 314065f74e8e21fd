package org.junit.rules;

import com.google.gwt.junit.client.impl.Differences;
import com.google.gwt.junit.client.impl.Steps;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hamcrest.Matcher;
import org.junit.Assert;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** Lets a test say, as it runs, what it is about to throw. */
public class ExpectedException implements TestRule {
  private final List<Consumer<Throwable>> checks = new ArrayList<>();
  private String missing = "the test has not thrown the exception that it expects";

  private ExpectedException() {}

  public static ExpectedException none() {
    return new ExpectedException();
  }

  public ExpectedException reportMissingExceptionWithMessage(String message) {
    missing = message;
    return this;
  }

  public void expect(Class<? extends Throwable> type) {
    checks.add(thrown -> Assert.assertTrue(Differences.ofThrown(type, thrown), type.isInstance(thrown)));
  }

  @SuppressWarnings("unchecked")
  public void expect(Matcher<?> matcher) {
    checks.add(thrown -> Assert.assertThat(thrown, (Matcher<Object>) matcher));
  }

  public void expectMessage(String part) {
    checks.add(thrown -> Assert.assertTrue(
        "the message <" + thrown.getMessage() + "> lacks <" + part + ">",
        thrown.getMessage() != null && thrown.getMessage().contains(part)));
  }

  public void expectMessage(Matcher<String> matcher) {
    checks.add(thrown -> Assert.assertThat("the message", thrown.getMessage(), matcher));
  }

  @SuppressWarnings("unchecked")
  public void expectCause(Matcher<?> matcher) {
    checks.add(thrown -> Assert.assertThat("the cause", thrown.getCause(), (Matcher<Object>) matcher));
  }

  public final boolean isAnyExceptionExpected() {
    return !checks.isEmpty();
  }

  @Override
  public Statement apply(Statement base, Description description) {
    return Steps.statement(() -> {
      Throwable thrown = Differences.thrownBy(base::evaluate);
      if (thrown == null) {
        Assert.assertTrue(missing, checks.isEmpty());
      } else if (checks.isEmpty()) {
        throw thrown;
      } else {
        checks.forEach(check -> check.accept(thrown));
      }
    });
  }
}
