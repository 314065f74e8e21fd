package com.google.gwt.junit.client;

import com.google.gwt.junit.client.impl.ExceptionWrapper;
import com.google.gwt.user.client.rpc.IsSerializable;
import java.util.LinkedHashMap;
import java.util.Map;

/** A benchmark's time for one choice of its arguments. */
public class Trial implements IsSerializable {
  private Map<String, String> variables;
  private double runTimeMillis;
  private ExceptionWrapper exceptionWrapper;
  private transient Throwable exception;

  public Trial() {
    this(new LinkedHashMap<>(), 0, null);
  }

  public Trial(Map<String, String> variables, double runTimeMillis, ExceptionWrapper exceptionWrapper) {
    this.variables = variables;
    this.runTimeMillis = runTimeMillis;
    this.exceptionWrapper = exceptionWrapper;
  }

  /** The arguments as text, by the names of their parameters. */
  public Map<String, String> getVariables() {
    return variables;
  }

  public double getRunTimeMillis() {
    return runTimeMillis;
  }

  public void setRunTimeMillis(double runTimeMillis) {
    this.runTimeMillis = runTimeMillis;
  }

  /** What the benchmark threw, or null. A remote call carries only its wrapper. */
  public Throwable getException() {
    return exception;
  }

  public void setException(Throwable exception) {
    this.exception = exception;
  }

  public ExceptionWrapper getExceptionWrapper() {
    return exceptionWrapper;
  }

  public void setExceptionWrapper(ExceptionWrapper exceptionWrapper) {
    this.exceptionWrapper = exceptionWrapper;
  }

  @Override
  public String toString() {
    return variables + ": " + (exceptionWrapper == null ? runTimeMillis + " ms" : exceptionWrapper.typeName);
  }
}
