package com.google.gwt.junit.client.impl;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.extension.ExtensionContext;

/** What JUnit 5 tells a test, a fixture or a provider of arguments about the test. */
public final class Facts implements TestInfo, ExtensionContext {
  private final String displayName;
  private final Class<?> type;
  private final String method;
  private final String[] tags;
  RepetitionInfo repetition;
  Object instance;
  Throwable failure;

  /** {@code method} is null for the whole class. */
  public Facts(String displayName, Class<?> type, String method, String... tags) {
    this.displayName = displayName;
    this.type = type;
    this.method = method;
    this.tags = tags;
  }

  Facts named(String name) {
    return new Facts(name, type, method, tags);
  }

  public RepetitionInfo repetition() {
    return Objects.requireNonNull(repetition, "only a repeated test has a RepetitionInfo");
  }

  @Override
  public String getDisplayName() {
    return displayName;
  }

  @Override
  public Set<String> getTags() {
    return new LinkedHashSet<>(Arrays.asList(tags));
  }

  @Override
  public Optional<Class<?>> getTestClass() {
    return Optional.of(type);
  }

  @Override
  public Optional<Object> getTestInstance() {
    return Optional.ofNullable(instance);
  }

  @Override
  public Optional<Throwable> getExecutionException() {
    return Optional.ofNullable(failure);
  }

  @Override
  public Optional<Method> getTestMethod() {
    return method == null ? Optional.empty() : Steps.methodOf(type, method);
  }
}
