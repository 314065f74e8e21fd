package com.google.gwt.junit.client.impl;

import java.util.Iterator;
import java.util.List;
import junit.framework.Test;
import junit.framework.TestResult;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.RepetitionInfo;

/** Runs and reports the tests that a method stands for, which are known only as it runs. */
public final class Runs {
  /** Makes the runs. */
  public interface Source {
    void fill(Runs runs) throws Throwable;
  }

  /** One run of a test, with its fixtures. */
  public interface Body {
    void run(Facts facts, Row row) throws Throwable;
  }

  final TestResult result;
  final boolean tellsSkips;
  final Leaf leaf;

  Runs(Leaf leaf, TestResult result, boolean tellsSkips) {
    this.leaf = leaf;
    this.result = result;
    this.tellsSkips = tellsSkips;
  }

  static Test asTest(Leaf leaf, Source source) {
    return new Test() {
      @Override
      public int countTestCases() {
        return 1;
      }

      @Override
      public void run(TestResult result) {
        Runs runs = new Runs(leaf, result, result instanceof Reporter);
        Throwable thrown = Differences.thrownBy(() -> source.fill(runs));
        if (thrown != null) {
          runs.end(leaf.engine, thrown);
        }
      }
    };
  }

  /** Each source gives what {@link Row#itemsOf} takes. */
  public void ofRows(Facts facts, String pattern, boolean closes, Body body, Row.Source... sources) throws Throwable {
    int count = Row.forEach(sources, pattern.replace("{displayName}", facts.getDisplayName()), (row, name) -> run(
        leaf.title + " " + name, () -> Engine.JUPITER.runEach(() -> body.run(facts.named(name), row), () -> row.closeIf(closes))));
    if (count == 0) {
      throw new IllegalStateException("the sources of this test give no arguments");
    }
  }

  public void repeated(Facts facts, String pattern, int total, int threshold, Body body) {
    int[] failures = {0};
    for (int current = 1; current <= total; current++) {
      String name = pattern.replace("{displayName}", facts.getDisplayName())
          .replace("{currentRepetition}", "" + current)
          .replace("{totalRepetitions}", "" + total);
      Facts own = facts.named(name);
      own.repetition = new Repetition(current, total, failures[0], threshold);
      if (failures[0] >= threshold) {
        skip(leaf.title + " " + name, "it has failed " + threshold + " times");
        continue;
      }
      run(leaf.title + " " + name, () -> {
        try {
          body.run(own, null);
        } catch (Throwable thrown) {
          failures[0] += Engine.JUPITER.skips(thrown) ? 0 : 1;
          throw thrown;
        }
      });
    }
  }

  /** Takes what a test factory has given. */
  public void dynamic(Object nodes) {
    runNodes(leaf.title, nodes instanceof DynamicNode ? List.of(nodes) : nodes);
  }

  private void runNodes(String path, Object nodes) {
    for (Iterator<?> items = Row.itemsOf(nodes); items.hasNext(); ) {
      DynamicNode node = (DynamicNode) items.next();
      String name = path + " > " + node.getDisplayName();
      if (node instanceof DynamicTest test) {
        run(name, test.getExecutable()::execute);
      } else {
        runNodes(name, ((DynamicContainer) node).getChildren());
      }
    }
  }

  void run(String name, Step step) {
    StandIn test = new StandIn(leaf.className, name, () -> {
      Throwable thrown = Differences.thrownBy(step);
      if (thrown != null && (tellsSkips || !leaf.engine.skips(thrown))) {
        throw leaf.engine.skips(thrown) ? new NotRunHere("" + thrown.getMessage()) : thrown;
      }
    });
    test.method = leaf.method;
    test.run(result);
  }

  void skip(String name, String reason) {
    if (tellsSkips) {
      run(name, () -> {
        throw new NotRunHere(reason);
      });
    }
  }

  /** For what was thrown outside any run. No filter hides it. */
  void end(Engine engine, Throwable thrown) {
    if (engine.skips(thrown)) {
      skip(leaf.title, "" + thrown.getMessage());
    } else if (result instanceof Reporter) {
      Host.report(leaf.className, leaf.title, engine, thrown, "");
    } else {
      StandIn.throwing(leaf.className, leaf.title, thrown).run(result);
    }
  }

  private record Repetition(int getCurrentRepetition, int getTotalRepetitions, int getFailureCount, int getFailureThreshold)
      implements RepetitionInfo {}
}
