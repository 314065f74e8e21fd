package org.junit.jupiter.api;

/** Where a repeated test stands. */
public interface RepetitionInfo {
  int getCurrentRepetition();

  int getTotalRepetitions();

  int getFailureCount();

  int getFailureThreshold();
}
