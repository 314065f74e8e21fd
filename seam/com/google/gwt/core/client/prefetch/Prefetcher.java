package com.google.gwt.core.client.prefetch;

import java.util.ArrayList;
import java.util.Collections;

/** Downloads fragments ahead of their use, one at a time. One that fails is left to {@code GWT.runAsync}. */
public class Prefetcher {
  private static ArrayList<RunAsyncCode> waiting = new ArrayList<>();
  private static boolean isStarted;
  private static boolean isBusy;

  /** These take the place of all that still wait. */
  public static void prefetch(Iterable<? extends PrefetchableResource> resources) {
    ArrayList<RunAsyncCode> wanted = new ArrayList<>();
    for (PrefetchableResource each : resources) {
      if (!(each instanceof RunAsyncCode)) {
        throw new IllegalArgumentException("only RunAsyncCode can be prefetched");
      }
      wanted.add((RunAsyncCode) each);
    }
    waiting = wanted;
    advance();
  }

  public static void prefetch(PrefetchableResource resource) {
    prefetch(Collections.singletonList(resource));
  }

  public static void start() {
    isStarted = true;
    advance();
  }

  /** A download that has begun goes on. */
  public static void stop() {
    isStarted = false;
  }

  private static void advance() {
    if (isStarted && !isBusy && !waiting.isEmpty()) {
      isBusy = true;
      waiting.remove(0).load(() -> {
        isBusy = false;
        advance();
      });
    }
  }
}
