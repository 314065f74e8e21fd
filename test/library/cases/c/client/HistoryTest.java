package c.client;

import com.google.gwt.user.client.History;
import com.google.gwt.user.client.HistoryListener;

public class HistoryTest extends Case {
  private HistoryListener listener;

  private void listen(HistoryListener added) {
    listener = added;
    History.addHistoryListener(added);
    delayTestFinish(PATIENCE);
  }

  @Override
  protected void gwtTearDown() {
    History.removeHistoryListener(listener);
  }

  public void testListenersHearLaterOfTheLastToken() {
    listen(token -> {
      assertLogged("returned");
      assertEquals("50% of #2 é", token);
      finishTest();
    });
    History.newItem("passed over");
    History.newItem("50% of #2 é");
    assertEquals("50% of #2 é", History.getToken());
    log.add("returned");
  }

  public void testBackAndForwardRetraceTheTokens() {
    listen(token -> {
      log.add(token);
      switch (log.size()) {
        case 1 -> History.newItem("detail");
        case 2 -> History.back();
        case 3 -> History.forward();
        default -> {
          assertLogged("list", "detail", "list", "detail");
          finishTest();
        }
      }
    });
    History.newItem("list");
  }
}
