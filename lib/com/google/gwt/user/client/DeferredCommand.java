package com.google.gwt.user.client;

import com.google.gwt.user.client.impl.NativeList;
import java.util.Objects;

/** Runs commands in order, after the current event has been handled. One that throws does not stop the others. */
public class DeferredCommand {
  private static final int SLICE_MILLIS = 50;

  /** Null stands for a pause. */
  private static NativeList<IncrementalCommand> waiting;
  private static boolean scheduled;

  /** Like {@link #addCommand(Command)}, but null adds a pause. */
  public static void add(Command command) {
    if (command == null) {
      addPause();
    } else {
      addCommand(command);
    }
  }

  public static void addCommand(Command command) {
    Objects.requireNonNull(command);
    enqueue(() -> {
      command.execute();
      return false;
    });
  }

  /** Repeats the command until it returns false. Other commands run between its steps. */
  public static void addCommand(IncrementalCommand command) {
    enqueue(Objects.requireNonNull(command));
  }

  /** Lets the browser handle events before the commands that are added after this. */
  public static void addPause() {
    enqueue(null);
  }

  private static void enqueue(IncrementalCommand command) {
    if (waiting == null) {
      waiting = NativeList.create();
    }
    waiting.add(command);
    schedule();
  }

  private static void schedule() {
    if (!scheduled && waiting.size() > 0) {
      scheduled = true;
      runSoon();
    }
  }

  private static native void runSoon() /*-{
    $wnd.setTimeout($entry(@DeferredCommand::runSlice()));
  }-*/;

  private static native double now() /*-{
    return $wnd.performance.now();
  }-*/;

  /** Takes turns among the commands that wait now. Those that they add are left for the next slice. */
  private static void runSlice() {
    NativeList<IncrementalCommand> turns = waiting;
    waiting = NativeList.create();
    double deadline = now() + SLICE_MILLIS;
    int next = 0;
    try {
      while (next < turns.size() && now() < deadline) {
        IncrementalCommand command = turns.get(next++);
        if (command == null) {
          break;
        }
        if (command.execute()) {
          turns.add(command);
        }
      }
    } finally {
      waiting = join(turns, next, waiting);
      scheduled = false;
      schedule();
    }
  }

  private static native <T> NativeList<T> join(NativeList<T> first, int from, NativeList<T> second) /*-{
    return first.slice(from).concat(second);
  }-*/;
}
