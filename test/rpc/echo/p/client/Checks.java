package p.client;

import com.google.gwt.core.client.*;
import com.google.gwt.user.client.Window;
import com.google.gwt.user.client.rpc.*;
import java.util.*;
import java.util.function.*;

/** Makes the calls, and sets the page's title to "done" and the names of those that went wrong. */
public class Checks implements EntryPoint {
  private final List<String> wrong = new ArrayList<>();
  private int pending;

  public void onModuleLoad() {
    EchoServiceAsync service = GWT.create(EchoService.class);
    Random random = new Random(1);
    List<Node> graphs = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      graphs.add(Node.random(random));
    }
    for (java.io.Serializable value : Node.values(new Node())) {
      graphs.add(new Node());
      graphs.get(graphs.size() - 1).value = value;
    }
    graphs.add(Node.chain(1));
    graphs.get(graphs.size() - 1).list = new ArrayList<>(Collections.nCopies(100_000, graphs.get(0)));
    graphs.add(Node.chain(chainLength()));
    for (Node graph : graphs) {
      service.echo(graph, expect("echo", result -> ((Node) result).describe().equals(graph.describe())));
      service.describe(graph, expect("describe", graph.describe()::equals));
    }
    service.add(Long.MAX_VALUE - 100, 1, 'a', 1f, true, expect("add", Long.valueOf(Long.MAX_VALUE)::equals));
    service.count(new ArrayList<>(Arrays.asList("a", "b")), expect("count", Integer.valueOf(2)::equals));
    service.size(new ArrayList<>(Arrays.asList("a")), expect("size", Integer.valueOf(1)::equals));
    service.distinct(new HashSet<>(Arrays.asList(graphs.get(0).list)), expect("distinct", Integer.valueOf(1)::equals));
    service.keep("a", expect("keep", "a"::equals));
    service.label(expect("label", "label"::equals));
    service.shelve("a", expect("shelve", result -> result instanceof Store.Shelf<?> shelf
        && Arrays.equals(shelf.row.items, new String[] {"a"}) && shelf.sizes.items[0] == 7));
    service.sorted(new TreeSet<>(new EchoService.Backwards()), expect("sorted", result -> result.toString().equals("[b, a]")));
    service.fail(true, expect("declared", result -> result instanceof EchoService.Refusal refusal
        && refusal.getMessage().equals("no") && refusal.code == Long.MIN_VALUE));
    service.fail(false, expect("undeclared", result -> result instanceof StatusCodeException failure
        && failure.getStatusCode() == 500 && !failure.getMessage().contains("secret")));
  }

  private <T> AsyncCallback<T> expect(String name, Predicate<Object> isRight) {
    pending++;
    return new AsyncCallback<T>() {
      public void onFailure(Throwable failure) {
        end(failure);
      }

      public void onSuccess(T result) {
        end(result);
      }

      private void end(Object outcome) {
        if ((outcome instanceof Throwable && !name.endsWith("declared")) || !isRight.test(outcome)) {
          wrong.add(name + ": " + outcome);
        }
        if (--pending == 0) {
          Window.setTitle("done " + wrong);
        }
      }
    };
  }

  private static native int chainLength() /*-{
    return +$wnd.location.hash.slice(1);
  }-*/;
}
