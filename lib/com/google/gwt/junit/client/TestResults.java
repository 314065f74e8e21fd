package com.google.gwt.junit.client;

import com.google.gwt.user.client.rpc.IsSerializable;
import java.util.ArrayList;
import java.util.List;

/** What one test method has measured, and where. The report of benchmarks is made from its trials. */
public class TestResults implements IsSerializable {
  private List<Trial> trials = new ArrayList<>();
  private String agent;
  private String host;
  private String sourceRef;

  /** The list itself, in the order of the runs. */
  public List<Trial> getTrials() {
    return trials;
  }

  public void setTrials(List<Trial> trials) {
    this.trials = trials;
  }

  /** The user agent of the browser. */
  public String getAgent() {
    return agent;
  }

  public void setAgent(String agent) {
    this.agent = agent;
  }

  /** The address that the test was loaded from. */
  public String getHost() {
    return host;
  }

  public void setHost(String host) {
    this.host = host;
  }

  /** The URL of the module. */
  public String getSourceRef() {
    return sourceRef;
  }

  public void setSourceRef(String sourceRef) {
    this.sourceRef = sourceRef;
  }

  @Override
  public String toString() {
    return trials + " in " + agent + " at " + host;
  }
}
