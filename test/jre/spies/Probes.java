import java.util.*;
import java.util.function.*;
import java.util.stream.Stream;

/** Runs one call on a fresh spy, and prints which of the spy's methods it led to, each within its caller. */
public class Probes {
  enum Key { A, B, C, D }

  static final Deque<Set<String>> callees = new ArrayDeque<>(List.of(new TreeSet<>()));
  static final Deque<String> names = new ArrayDeque<>();

  static void enter(String name) {
    names.push(name);
    callees.push(new TreeSet<>());
  }

  static void leave() {
    Set<String> inner = callees.pop();
    callees.peek().add(names.pop() + (inner.isEmpty() ? "" : inner));
  }

  static <T> T filled(T spy) {
    for (Key key : List.of(Key.A, Key.B, Key.C)) {
      if (spy instanceof Map map) map.put(key, key);
      else ((Collection) spy).add(key);
    }
    return spy;
  }

  static <T> void probe(String label, Supplier<T> fresh, Consumer<T> call) {
    T subject = fresh.get();
    callees.peek().clear();
    String failure = "";
    try {
      call.accept(subject);
    } catch (RuntimeException e) {
      failure = " " + e.getClass().getSimpleName();
    }
    System.out.println(label + ": " + callees.peek() + failure);
  }

  /** Probes what a view, an iterator or a stream calls on the collection that it came from. */
  static <T> void probeView(String label, Supplier<T> fresh, Function<T, Object> viewOf) {
    Object sample;
    try {
      sample = viewOf.apply(fresh.get());
    } catch (RuntimeException e) {
      return;
    }
    Supplier view = () -> viewOf.apply(fresh.get());
    if (sample instanceof Iterator && !(sample instanceof Enumeration)) probeIterator(label, view);
    if (sample instanceof Collection) probeCollection(label, view);
    if (sample instanceof Map) probeMap(label, view);
    if (sample instanceof Enumeration) Probes.<Enumeration>probe(label + " next", view, it -> it.nextElement());
    if (sample instanceof Stream && !label.contains("parallel")) {
      Probes.<Stream>probe(label + " toList", view, it -> it.toList());
    }
  }

  static void probeIterator(String label, Supplier<Iterator> view) {
    probe(label + " hasNext", view, it -> it.hasNext());
    probe(label + " next", view, it -> it.next());
    probe(label + " remove", view, it -> {
      it.next();
      it.remove();
    });
  }

  static void probeCollection(String label, Supplier<Collection> view) {
    probe(label + " size", view, it -> it.size());
    probe(label + " contains", view, it -> it.contains(Key.B));
    if (!label.contains("entrySet")) probe(label + " add", view, it -> it.add(Key.B));
    probe(label + " remove", view, it -> it.remove(Key.B));
    probe(label + " remove entry", view, it -> it.remove(Map.entry(Key.B, Key.B)));
    probe(label + " clear", view, it -> it.clear());
    probeIterator(label + " iterator", () -> view.get().iterator());
  }

  static void probeMap(String label, Supplier<Map> view) {
    probe(label + " get", view, it -> it.get(Key.B));
    probe(label + " containsKey", view, it -> it.containsKey(Key.B));
    probe(label + " put", view, it -> it.put(Key.B, Key.A));
    probe(label + " remove", view, it -> it.remove(Key.B));
  }
}
