package p.client;

import static jsinterop.annotations.JsPackage.GLOBAL;
import static p.client.Out.show;

import com.google.gwt.core.client.EntryPoint;
import com.google.gwt.core.client.JavaScriptObject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jsinterop.annotations.*;

public class Interop implements EntryPoint {
  @JsType(isNative = true, namespace = GLOBAL, name = "Object")
  static class Options {
    int zoom;
    String title;
    boolean wraps;
    Options inner;

    @JsProperty(name = "data_id")
    double id;

    @JsOverlay static final List<String> MADE = new ArrayList<>();

    @JsOverlay
    static Options titled(String title) {
      Options options = new Options();
      options.title = title;
      MADE.add(title);
      return options;
    }

    @JsOverlay
    final Runnable zoomer(int step) {
      return () -> zoom += step;
    }
  }

  @JsType(isNative = true, namespace = "lib")
  static class Shape {
    static int count;
    String name;

    Shape(String name) {}

    static native Shape unit();

    native double area();

    native String describe();

    native String join(String separator, Object... parts);

    @JsProperty
    native String getLabel();

    @JsProperty
    native void setLabel(String label);
  }

  interface Described {
    String describe();
  }

  static class Square extends Shape {
    private final double side;

    @JsConstructor
    Square(double side) {
      super("square");
      this.side = side;
    }

    @Override
    double area() {
      return side * side + super.area();
    }
  }

  @JsType(isNative = true)
  interface Listener {
    String hear(String word);

    @JsProperty
    int getVolume();
  }

  static class Ear implements Listener {
    public String hear(String word) {
      return "heard " + word;
    }

    public int getVolume() {
      return 11;
    }
  }

  @JsFunction
  interface Step {
    int apply(int value);

    @JsOverlay
    default Step twice() {
      return value -> apply(apply(value));
    }
  }

  @JsFunction
  interface Joiner {
    String join(String first, String... rest);
  }

  static final class Counter implements Step {
    int calls = 10;
    Object self;

    public int apply(int value) {
      self = this;
      return value + ++calls;
    }
  }

  @JsType(namespace = "shop")
  public static class Basket {
    public static final int LIMIT = 3;
    public static String currency = "EUR";
    public String owner;
    public int items;
    @JsIgnore public int secret = 7;
    private final List<String> names = new ArrayList<>();

    public Basket(String owner) {
      this.owner = owner;
    }

    public static Basket of(String owner, String... names) {
      Basket basket = new Basket(owner);
      for (String name : names) {
        basket.add(name, null);
      }
      return basket;
    }

    public Basket add(String name, @JsOptional Double times) {
      items += times == null ? 1 : times.intValue();
      names.add(name);
      return this;
    }

    @JsProperty
    public String getSummary() {
      return owner + names;
    }
  }

  @JsType
  public enum Size {
    SMALL,
    LARGE
  }

  @JsMethod(namespace = "JSON")
  static native String stringify(Object value);

  @JsMethod(namespace = "Math")
  static native double max(double... values);

  @JsProperty(namespace = GLOBAL)
  static native Object getMissing();

  @JsMethod(namespace = GLOBAL)
  static native Object eval(String code);

  @JsMethod(namespace = GLOBAL)
  static native Object use(Object value, String code);

  static String overloaded(Options value) {
    return "options";
  }

  static String overloaded(Shape value) {
    return "shape";
  }

  static String overloaded(Object value) {
    return "object";
  }

  public void onModuleLoad() {
    nativeTypes();
    functions();
    subclasses();
    exports();
  }

  void nativeTypes() {
    show("an object literal", () -> {
      Options options = Options.titled("map");
      options.zoom = 2;
      options.zoomer(3).run();
      options.zoom++;
      options.id = 1.5;
      options.inner = new Options();
      options.inner.wraps = true;
      return stringify(options) + Options.MADE;
    });
    show("an absent property is null", () -> (new Options().title == null) + " " + (new Options().inner == getMissing()));
    show("undefined stays undefined", () -> use(getMissing(), "typeof it"));
    show("methods and statics", () -> Shape.unit().describe() + " " + new Shape("x").name + " " + Shape.count);
    show("accessors", () -> {
      Shape shape = Shape.unit();
      shape.setLabel("one");
      return shape.getLabel() + use(shape, "it.label");
    });
    show("variable arguments", () -> {
      Object[] parts = {"a", "b"};
      return Shape.unit().join("-", "x", "y", "z") + Shape.unit().join("+", parts) + (int) max(1, 7, 3);
    });
    show("instanceof", () -> {
      StringBuilder all = new StringBuilder();
      for (Object each : new Object[] {Shape.unit(), new Options(), "text", null, eval("[]"), eval("Math.abs")}) {
        all.append(each instanceof Shape ? "S" : "-").append(each instanceof Options ? "O" : "-");
        all.append(each instanceof Shape[] ? "A" : "-").append(each instanceof Step ? "F " : "- ");
      }
      return all.toString().trim();
    });
    show("a wrong cast", () -> (Shape) (Object) new Options());
    show("a wrong generic", () -> {
      List<Shape> shapes = new ArrayList<>();
      ((List) shapes).add("text");
      return shapes.get(0).name;
    });
    show("anything has a native interface", () -> ((Listener) eval("({ volume: 4 })")).getVolume());
    show("an array from the page", () -> {
      String names = "";
      for (Shape shape : (Shape[]) eval("[new lib.Shape('a'), new lib.Shape('b')]")) {
        names += shape.name;
      }
      return names;
    });
    show("overloads", () -> overloaded(new Options()) + overloaded(Shape.unit()) + overloaded((Object) Shape.unit()));
    show("as keys", () -> {
      Shape shape = Shape.unit();
      Set<Object> set = new HashSet<>();
      return set.add(shape) + " " + set.add(shape) + " " + set.add(Shape.unit());
    });
    show("the class", () -> (Object) Shape.class == JavaScriptObject.class);
  }

  void functions() {
    int step = 10;
    Step adder = value -> value + step;
    show("a lambda is a function", () -> use(adder, "typeof it + it(1) + [1, 2].map(it)"));
    show("a function from the page", () -> ((Step) eval("(x => x * 3)")).twice().apply(2));
    show("a class is a function", () -> {
      Counter counter = new Counter();
      return "" + use(counter, "typeof it + it(1) + it.call(null, 1)") + counter.apply(1) + counter.calls + (counter.self == counter);
    });
    show("an anonymous class", () -> use(new Step() {
      public int apply(int value) {
        return value - step;
      }
    }, "it(1)"));
    Joiner joiner = (first, rest) -> first + rest.length + String.join("", rest) + (rest instanceof String[]);
    show("it takes variable arguments", () -> use(joiner, "it('a', 'b', 'c') + it('d')") + joiner.join("e", "f"));
  }

  void subclasses() {
    show("a subclass", () -> new Square(2).describe() + " " + use(new Square(3), "it instanceof lib.Shape && it.area()"));
    show("it is Java's too", () -> {
      Object square = new Square(1);
      return (square instanceof Square) + " " + (square instanceof Shape) + " " + square.getClass().getSimpleName();
    });
    show("an implementation", () -> {
      Listener listener = new Ear();
      return listener.hear("a") + listener.getVolume() + use(listener, "it.hear('b') + it.volume");
    });
  }

  void exports() {
    show("a constructor", () -> eval("new shop.Basket('Ann').add('tea').add('jam', 2).summary"));
    show("it makes Java's", () -> ((Basket) eval("new shop.Basket('Bo').add('egg', 6)")).items);
    show("statics", () -> eval("shop.Basket.LIMIT + shop.Basket.currency + shop.Basket.of('Cy', 'a', 'b').items"));
    show("fields", () -> use(new Basket("Di"), "[it.owner, it.items, it.secret, it instanceof shop.Basket]"));
    show("a field that the page sets", () -> {
      Basket basket = new Basket("Ed");
      use(basket, "it.owner = 'Flo'");
      return basket.getSummary();
    });
    show("a subclass in the page", () -> ((Basket) eval("new (class extends shop.Basket {})('Gus').add('x')")).getSummary());
    show("an enum", () -> eval("shop.Interop.Size.LARGE.name() + shop.Interop.Size.LARGE.ordinal()"));
  }
}
