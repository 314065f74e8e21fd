package p.client;

import com.google.gwt.http.client.Request;
import com.google.gwt.user.client.rpc.AsyncCallback;
import java.util.*;

public interface EchoServiceAsync extends Store.Async<String> {
  void label(AsyncCallback<String> callback);

  void echo(Node graph, AsyncCallback<Node> callback);

  Request describe(Node graph, AsyncCallback<String> callback);

  void add(long a, int b, char c, float d, boolean e, AsyncCallback<Long> callback);

  void count(List words, AsyncCallback callback);

  void size(List<String> words, AsyncCallback<Integer> callback);

  void distinct(Set<List<Node>> groups, AsyncCallback<Integer> callback);

  void sorted(TreeSet<String> words, AsyncCallback<TreeSet<String>> callback);

  void fail(boolean declared, AsyncCallback<Void> callback);
}
