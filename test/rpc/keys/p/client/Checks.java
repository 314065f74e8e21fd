package p.client;

import com.google.gwt.core.client.*;
import com.google.gwt.user.client.Window;
import com.google.gwt.user.client.rpc.*;
import java.util.*;
import java.util.function.Predicate;

/** Makes the calls, and sets the page's title to "done" and the outcomes that are wrong. */
public class Checks implements EntryPoint {
  private final List<Object> wrong = new ArrayList<>();
  private int pending;

  public void onModuleLoad() {
    KeyServiceAsync service = GWT.create(KeyService.class);
    // Much old code has this second slash.
    ((ServiceDefTarget) service).setServiceEntryPoint(GWT.getModuleBaseURL() + "/keys");
    Random random = new Random(1);
    for (int i = 0; i < 50; i++) {
      Part graph = Part.graph(random);
      service.describe(graph, expect(graph.describe()::equals));
      service.echo(graph, expect(result -> result instanceof Part part && part.describe().equals(graph.describe())));
    }
    service.book(expect(result -> result instanceof KeyService.Full));
  }

  private AsyncCallback<Object> expect(Predicate<Object> isRight) {
    pending++;
    return new AsyncCallback<Object>() {
      public void onFailure(Throwable failure) {
        onSuccess(failure);
      }

      public void onSuccess(Object outcome) {
        if (!isRight.test(outcome)) {
          wrong.add(outcome);
        }
        if (--pending == 0) {
          Window.setTitle("done " + wrong);
        }
      }
    };
  }
}
