package p.client;

import static p.client.Out.show;

import com.google.gwt.core.client.*;
import com.google.gwt.dom.client.Element;
import com.google.gwt.typedarrays.shared.ArrayBuffer;
import com.google.gwt.user.client.ui.Button;
import com.google.gwt.user.client.ui.RootPanel;
import java.util.*;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.*;

public class Semantics implements EntryPoint {
  static int zero = (int) (Math.random() / 2);

  interface Named {
    String name();
  }

  static final class Person extends JavaScriptObject implements Named {
    protected Person() {}

    public native String name() /*-{
      return this.first;
    }-*/;

    boolean isAbsent() {
      return this == null;
    }
  }

  static class Key {
    final int hash;

    Key(int hash) {
      this.hash = hash;
    }

    public int hashCode() {
      return hash % 100;
    }

    public String toString() {
      return "#" + hash;
    }
  }

  static class Base<T> {
    String take(T value) {
      return "took " + value;
    }
  }

  static class Derived extends Base<String> {}

  static class Broken {
    static int value = fail();

    static int fail() {
      throw new IllegalStateException();
    }
  }

  static String caught(Out.Case body) {
    try {
      return " " + body.get();
    } catch (NullPointerException e) {
      return " caught";
    }
  }

  static native String numberAsText() /*-{
    return $wnd.JSON.parse("12");
  }-*/;

  static native double absentNumber() /*-{
    return $wnd.absent;
  }-*/;

  static native int time() /*-{
    return $wnd.Date.UTC(2020, 0);
  }-*/;

  static native Named named() /*-{
    return { first: "Ann" };
  }-*/;

  static native ArrayBuffer buffer() /*-{
    return new ArrayBuffer(5);
  }-*/;

  static native String inspect(int[] numbers, boolean[] flags) /*-{
    numbers.push(9);
    return Array.isArray(numbers) + JSON.stringify([numbers, flags]);
  }-*/;

  static native double[] halves() /*-{
    return [1.5, 0.5];
  }-*/;

  static native String names(Derived derived, ArrayList<String> list) /*-{
    return derived.@Derived::take(Ljava/lang/String;)("it") + list.@ArrayList::size()() + list.@ArrayList::array[0] + $moduleName;
  }-*/;

  @UnsafeNativeLong
  static native long same(long value) /*-{
    return value;
  }-*/;

  static native int fraction() /*-{
    return 41.5;
  }-*/;

  static native String hoisted() /*-{
    var text = inBlock() + inExpression();
    if (!text) {
      function inBlock() { return "a"; }
    }
    var same = function inExpression() { return "b"; };
    return text + (same === inExpression);
  }-*/;

  static native void raise(Object value) /*-{
    throw value;
  }-*/;

  static native void fromBrowser(Runnable code) /*-{
    setTimeout($entry(function () { code.@Runnable::run()(); }));
  }-*/;

  public void onModuleLoad() {
    show("doubles", () -> (1.0 + zero) + " " + (1e21 + zero) + " " + (1e-7 + zero) + " " + (2.5f + zero) + " " + Double.valueOf(zero));
    show("division", () -> 1 / zero);
    show("of longs", () -> 1L / zero);
    show("a read past the end", () -> (new String[1])[2 + zero] == null);
    show("a write past the end", () -> {
      int[] numbers = new int[1];
      numbers[2 + zero] = 1;
      return numbers.length;
    });
    show("null", () -> (zero == 0 ? null : "x").length());
    String text = zero == 0 ? null : "x";
    Boolean flag = zero == 0 ? null : Boolean.TRUE;
    Double number = zero == 0 ? null : Double.valueOf(1);
    show("null that a catch takes", () -> caught(() -> flag ? 1 : 2) + caught(() -> number + 1) + caught(() -> flag.hashCode())
        + caught(() -> text.equals("a")) + caught(() -> "a".compareTo(text)) + caught(() -> "a".equals(text)));
    show("null that the JRE refuses", () -> caught(() -> new java.util.concurrent.ConcurrentHashMap<String, String>().get(text)));
    show("null that no catch for it takes", () -> caught(() -> text.trim()));
    show("a search for null", () -> "a".indexOf(text) + " " + "a".lastIndexOf(text) + "a".startsWith(text) + "a".endsWith(text)
        + "a".matches(text) + "a".split(text).length);
    show("null in a collection", () -> "" + Arrays.asList(new TreeMap<String, String>().get(text), new TreeSet<String>().add(text),
        Stream.of(1).collect(Collectors.groupingBy(each -> text))));
    show("a date", () -> new Date("2020-01-02T03:04:05Z").getTime() + caught(() -> Date.parse("Jan 2, 2020 03:04 GMT")));
    show("no date", () -> Date.parse("x"));
    show("a cause after none", () -> new Exception("a", null).initCause(new Error("b")).getCause());
    show("removing in a loop over links", () -> {
      List<String> list = new LinkedList<>(Arrays.asList("a", "b", "c"));
      for (String each : list) list.remove(each);
      return list;
    });
    show("removing in a loop over a vector", () -> {
      List<String> list = new Vector<>(Arrays.asList("a", "b", "c"));
      for (String each : list) list.remove(each);
      return list;
    });
    String word = zero == 0 ? "abc" : "";
    show("the order of strings", () -> Arrays.asList(word.compareTo("abz"), word.compareTo("a"), word.compareTo("abc"),
        word.compareToIgnoreCase("ABZ"), String.CASE_INSENSITIVE_ORDER.compare(word, "A")));
    show("a stream that is only counted", () -> {
      List<Integer> seen = new ArrayList<>();
      return Stream.of(1, 2).peek(seen::add).count() + " " + seen;
    });
    show("a timestamp", () -> java.sql.Timestamp.valueOf("2020-01-02 03:04:05.5"));
    show("values of another type", () -> Integer.parseInt(numberAsText()) + " " + Double.isNaN(absentNumber()) + " " + (long) time());
    show("a switch on null", () -> {
      switch (text) {
        case "null":
          return 1;
        default:
          return 2;
      }
    });
    show("a required value", () -> Objects.requireNonNull(zero == 0 ? null : "x"));
    show("a failed initializer", () -> Broken.value);
    show("and again", () -> Broken.value);
    show("a change in a loop", () -> {
      List<String> list = new ArrayList<>(Arrays.asList("a", "b", "c"));
      for (String item : list) {
        if (!item.equals("b")) {
          list.remove(item);
        }
      }
      return list;
    });
    show("the order of a map", () -> {
      Map<Object, Integer> map = new HashMap<>();
      for (Object key : new Object[] {new Key(50), "pear", 7, new Key(3), "fig", new Key(150), null, "apple", 1}) {
        map.put(key, 0);
      }
      map.remove("pear");
      map.remove(7);
      map.computeIfAbsent("pear", key -> 1);
      return map.keySet();
    });
    show("patterns", () -> "a\nb".replaceAll("[^]", "x") + "a{b".replaceFirst("{", "<$&\\$>") + "ab".matches("a|ab"));
    show("split", () -> Arrays.asList("a,b,,".split("(,)")) + "" + Arrays.asList("abc".split("")) + Arrays.asList(",a,b".split(",", 2)));
    show("arrays in JSNI", () -> {
      int[] numbers = {3, 1};
      return inspect(numbers, new boolean[1]) + numbers.length;
    });
    show("arrays from JSNI", () -> {
      double[] numbers = halves();
      Arrays.sort(numbers);
      return Arrays.toString(Arrays.copyOf(numbers, 3));
    });
    show("a fraction for an int", () -> Arrays.asList(fraction(), 41 + zero));
    show("functions in JSNI", () -> hoisted());
    show("bytes", () -> new String("gr\u00fc\u00df".getBytes(java.nio.charset.StandardCharsets.UTF_8), java.nio.charset.StandardCharsets.UTF_8).length());
    show("names in JSNI", () -> names(new Derived(), new ArrayList<>(Arrays.asList("x"))) + same(1L << 62));
    show("an overlay's interface", () -> named().name() + (JavaScriptObject.createObject() instanceof Named) + buffer().byteLength());
    show("an overlay on null", () -> (zero == 0 ? null : (Person) named()).isAbsent());
    show("arrays of overlays", () -> (Object) new Person[0] instanceof Element[]);
    show("what JavaScript throws", () -> {
      try {
        raise("text");
        return null;
      } catch (JavaScriptException thrown) {
        return thrown.getMessage() + thrown.getThrown();
      }
    });
    show("exceptions for JavaScript", () -> {
      Throwable own = new IllegalStateException();
      Throwable wrapped = Throwable.of(JavaScriptObject.createObject());
      return (Throwable.of(own.getBackingJsObject()) == own) + " " + (wrapped.getBackingJsObject() instanceof JavaScriptObject);
    });
    show("floats in an array", () -> {
      float[] floats = new float[1];
      floats[0] = (float) (zero + 0.1);
      return floats[0] == (float) (zero + 0.1);
    });
    show("properties", () -> System.getProperty("flavour") + System.getProperty("topping") + System.getProperty("none", "!"));
    show("logging", () -> Logger.getLogger("a").isLoggable(Level.INFO) + " " + Logger.getLogger("a").isLoggable(Level.WARNING));
    show("the module", () -> GWT.getModuleName() + GWT.isScript() + GWT.getModuleBaseURL().endsWith("/app/"));

    Button button = new Button("Go");
    button.addClickHandler(event -> Out.add("clicked: " + button.getElement().getString()));
    RootPanel.get().add(button);
    button.click();
    Scheduler.get().scheduleFinally(() -> Out.add("finally: after the entry point"));
    GWT.setUncaughtExceptionHandler(thrown -> Out.add("uncaught: " + thrown.getMessage()));
    fromBrowser(() -> {
      Scheduler.get().scheduleFinally(() -> GWT.runAsync(new RunAsyncCallback() {
        public void onSuccess() {
          Out.add("a split point: loaded");
        }

        public void onFailure(Throwable thrown) {
          Out.add("a split point: " + thrown);
        }
      }));
      throw new IllegalStateException("from a timer");
    });
    Out.add("the entry point: ends");
  }
}
