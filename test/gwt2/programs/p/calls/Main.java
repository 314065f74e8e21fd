package p.calls;

import com.google.gwt.core.client.*;
import com.google.gwt.http.client.*;
import com.google.gwt.user.client.Cookies;
import com.google.gwt.user.client.Window;
import com.google.gwt.user.client.rpc.*;
import java.util.*;
import java.util.function.Consumer;
import java.util.function.Function;
import p.calls.Model.*;
import p.calls.Services.*;

/** Leaves the policy files and each call's payload in {@code lines}. At {@code #send}, it leaves what comes back in {@code replies}. */
public class Main implements EntryPoint {
  private final EchoAsync echo = GWT.create(Echo.class);
  private final GuardedAsync guarded = GWT.create(Guarded.class);
  private final boolean sends = Window.Location.getHash().equals("#send");

  @Override
  public void onModuleLoad() {
    for (String line : (policyOf(echo) + policyOf(guarded)).split("\n")) add("lines", line);
    call("scalars", (AsyncCallback<Scalars> back) -> echo.scalars(new Scalars(), back));
    call("circle", (AsyncCallback<Shape> back) -> echo.shape(new Circle(1L << 60).at(3), back));
    call("null", (AsyncCallback<Shape> back) -> echo.shape(null, back));
    call("blacklisted", (AsyncCallback<Shape> back) -> echo.shape(new Secret(), back));
    call("wide", (AsyncCallback<Shape> back) -> echo.shape(new Wide(), back));
    call("frozen", (AsyncCallback<Frozen> back) -> echo.frozen(new Frozen(7, "ice"), back));
    call("stored", (AsyncCallback<Stored> back) -> echo.stored(new Stored(), back));
    call("sum", (AsyncCallback<Long> back) -> echo.sum((byte) 1, new long[] {Long.MAX_VALUE - 1}, back));
    call("refuse", (AsyncCallback<String> back) -> echo.refuse("no", back));
    generics();
    containers();
    tokens();
  }

  private void generics() {
    Crate<Shape> crate = new Crate<>();
    crate.item = new Circle(2);
    crate.rows = new Shape[][] {{crate.item}, new Circle[0], null};
    call("crate", (AsyncCallback<Box<Shape>> back) -> echo.box(crate, back));
    Chain<Character> chain = new Chain<>();
    chain.value = 'a';
    chain.next = new Chain<>();
    chain.next.value = new Link<>();
    chain.next.value.item = 'b';
    call("chain", (AsyncCallback<Chain<Character>> back) -> echo.chain(chain, back));
  }

  private void containers() {
    Names names = new Names();
    names.add("n");
    containers("own", names, new TreeSet<>(Arrays.asList(2, 1)), new EnumMap<>(Color.class));
    containers("fixed", Arrays.asList("a", null), Collections.emptySet(), new LinkedHashMap<>());
    containers("single", Collections.singletonList("s"), new LinkedHashSet<>(Arrays.asList(2, 1)), new TreeMap<>());
    containers("empty", Collections.emptyList(), new HashSet<>(), new HashMap<>());
    containers("stack", new Stack<>(), null, new IdentityHashMap<>());
  }

  private void containers(String name, List<String> list, Set<Integer> set, Map<Color, int[]> map) {
    Containers value = new Containers();
    value.list = list;
    value.set = set;
    value.map = map;
    map.put(Color.GREEN, new int[] {1, -1});
    value.grid = new Circle[][] {{new Circle(5)}};
    call(name, (AsyncCallback<Containers> back) -> echo.containers(value, back));
  }

  private void tokens() {
    Request failed = echo.drop(new Wide(), callback(result -> add("lines", "drop: " + result)));
    add("lines", "pending " + failed.isPending());
    try {
      ((HasRpcToken) guarded).setRpcToken(new RpcToken() {});
    } catch (RpcTokenException refused) {
      add("lines", "another token is refused");
    }
    EchoAsync withToken = GWT.create(Echo.class);
    ((HasRpcToken) withToken).setRpcToken(new XsrfToken("t"));
    add("lines", "token: " + payload(withToken.refuse(null, callback(result -> {})).getRequestData()));
    add("lines", "writer: " + payload(((SerializationStreamFactory) echo).createStreamWriter().toString()));
    if (!sends) return;
    echo.drop(null, callback(result -> add("replies", "drop: " + result)));
    Cookies.setCookie("session", "s");
    guarded.twice(1, callback(result -> add("replies", "without a token: " + result)));
    XsrfTokenServiceAsync tokens = GWT.create(XsrfTokenService.class);
    ((ServiceDefTarget) tokens).setServiceEntryPoint(GWT.getModuleBaseURL() + "xsrf");
    tokens.getNewXsrfToken(callback(token -> {
      ((HasRpcToken) guarded).setRpcToken((XsrfToken) token);
      guarded.twice(21, callback(result -> add("replies", "with a token: " + result)));
    }));
  }

  private <T> void call(String name, Function<AsyncCallback<T>, RequestBuilder> start) {
    RequestBuilder builder = start.apply(callback(result -> add("replies", name + ": " + result)));
    add("lines", name + ": " + payload(String.valueOf(builder.getRequestData())));
    try {
      if (sends) builder.send();
    } catch (RequestException failure) {
      add("replies", name + ": " + failure);
    }
  }

  private static <T> AsyncCallback<T> callback(Consumer<Object> then) {
    return new AsyncCallback<T>() {
      @Override public void onSuccess(T result) { then.accept(result); }
      @Override public void onFailure(Throwable failure) {
        then.accept(failure instanceof Refusal ? failure : failure.getClass().getSimpleName());
      }
    };
  }

  /** Each compiler has its own name for a policy file. */
  private static String payload(String text) {
    return text.replace(GWT.getModuleBaseURL(), "base").replaceAll("[0-9A-F]{32}", "policy");
  }

  private static String policyOf(Object service) {
    return read(GWT.getModuleBaseURL() + ((ServiceDefTarget) service).getSerializationPolicyName() + ".gwt.rpc");
  }

  private static native String read(String url) /*-{
    var request = new XMLHttpRequest();
    request.open("GET", url, false);
    request.send();
    return request.responseText;
  }-*/;

  private static native void add(String list, String line) /*-{
    ($wnd[list] = $wnd[list] || []).push(line);
  }-*/;
}
