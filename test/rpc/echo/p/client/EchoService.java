package p.client;

import com.google.gwt.user.client.rpc.*;
import java.util.*;

@RemoteServiceRelativePath("echo")
public interface EchoService extends RemoteService, Store<String> {
  String label();

  Node echo(Node graph);

  String describe(Node graph);

  long add(long a, int b, char c, float d, boolean e);

  /** @gwt.typeArgs words <java.lang.String> */
  int count(List words);

  int size(List<String> words);

  int distinct(Set<List<Node>> groups);

  TreeSet<String> sorted(TreeSet<String> words);

  void fail(boolean declared) throws Refusal;

  class Backwards implements Comparator<String>, IsSerializable {
    public int compare(String a, String b) {
      return b.compareTo(a);
    }
  }

  class Refusal extends Exception {
    long code;

    Refusal() {}

    public Refusal(String message, long code) {
      super(message);
      this.code = code;
    }
  }
}
