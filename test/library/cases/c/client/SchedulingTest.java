package c.client;

import static org.junit.Assert.assertThrows;

import com.google.gwt.user.client.Command;
import com.google.gwt.user.client.DeferredCommand;
import com.google.gwt.user.client.IncrementalCommand;
import com.google.gwt.user.client.Timer;

public class SchedulingTest extends Case {
  private static Timer timer(Runnable action) {
    return new Timer() {
      @Override
      public void run() {
        action.run();
      }
    };
  }

  private Runnable expecting(String... events) {
    delayTestFinish(PATIENCE);
    return () -> {
      assertLogged(events);
      finishTest();
    };
  }

  public void testSchedulingAgainOrCancelingDropsTheEarlierRun() {
    Timer canceled = timer(() -> log.add("canceled"));
    Timer moved = timer(() -> log.add("moved"));
    canceled.schedule(1);
    canceled.cancel();
    moved.schedule(1);
    moved.schedule(2);
    timer(expecting("moved")).schedule(30);
  }

  public void testARepeatingTimerCanStopItself() {
    Timer check = timer(expecting("tick", "tick", "tick"));
    new Timer() {
      @Override
      public void run() {
        log.add("tick");
        if (log.size() == 3) {
          cancel();
          check.schedule(30);
        }
      }
    }.scheduleRepeating(1);
  }

  public void testADelayMustBePositive() {
    assertThrows(IllegalArgumentException.class, () -> timer(() -> {}).schedule(0));
    assertThrows(IllegalArgumentException.class, () -> timer(() -> {}).scheduleRepeating(-1));
  }

  public void testOtherCommandsRunBetweenTheStepsOfAnIncrementalOne() {
    Runnable check = expecting("now", "step", "once", "step");
    DeferredCommand.addCommand((IncrementalCommand) () -> {
      log.add("step");
      if (log.size() < 4) {
        return true;
      }
      check.run();
      return false;
    });
    DeferredCommand.addCommand((Command) () -> log.add("once"));
    log.add("now");
  }
}
