package p.server;

import com.google.gwt.user.server.rpc.RemoteServiceServlet;
import java.util.*;
import p.client.*;

public class EchoServlet extends RemoteServiceServlet implements EchoService {
  public String keep(String item) {
    return item;
  }

  public Shelf<String> shelve(String item) {
    Shelf<String> shelf = new Shelf<>();
    shelf.row.items = new String[] {item};
    shelf.sizes.items = new Short[] {7};
    return shelf;
  }

  public String label() {
    return "label";
  }

  public Node echo(Node graph) {
    return graph;
  }

  public String describe(Node graph) {
    return graph.describe();
  }

  public long add(long a, int b, char c, float d, boolean e) {
    return a + b + c + (int) d + (e ? 1 : 0);
  }

  public int count(List words) {
    return words.size();
  }

  public int size(List<String> words) {
    return words.size();
  }

  public int distinct(Set<List<Node>> groups) {
    return groups.size();
  }

  public TreeSet<String> sorted(TreeSet<String> words) {
    words.addAll(Arrays.asList("a", "b"));
    return words;
  }

  public void fail(boolean declared) throws Refusal {
    if (declared) {
      throw new Refusal("no", Long.MIN_VALUE);
    }
    throw new IllegalStateException("secret");
  }
}
