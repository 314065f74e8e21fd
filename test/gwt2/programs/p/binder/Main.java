package p.binder;

import com.google.gwt.core.client.EntryPoint;
import com.google.gwt.dom.client.Element;
import com.google.gwt.dom.client.StyleInjector;
import java.util.ArrayList;
import java.util.List;

/** Leaves a line for each node that the templates make, and for what handlers, places and editors do. */
public class Main implements EntryPoint {
  private static final List<String> LINES = new ArrayList<>();

  @Override
  public void onModuleLoad() {
    new Page().show();
    new Panels().show();
    new Card().show();
    new Row().show();
    new Places().show();
    new Editors().show();
    publish(String.join("\n", LINES));
  }

  static void say(String line) {
    LINES.add(line);
  }

  static void show(Element element) {
    StyleInjector.flush();
    say(outline(element, ""));
  }

  static native String style(Element element, String property) /*-{
    return $wnd.getComputedStyle(element).getPropertyValue(property);
  }-*/;

  static native void click(Element element) /*-{
    element.click();
  }-*/;

  /** Generated ids and the bytes of images differ between compilers. */
  private static native String outline(Element node, String indent) /*-{
    if (node.nodeType == 3) return indent + JSON.stringify(node.data);
    var attributes = [].map.call(node.attributes, function (each) {
      var value = each.value.replace(/gwt-uid-\d+/g, "uid").replace(/(data:image\/\w+|http:\/\/127)[^")]+/g, "$1");
      return " " + each.name + "=" + JSON.stringify(value);
    });
    var lines = [indent + node.localName + attributes.sort().join("")];
    for (var child = node.firstChild; child; child = child.nextSibling) lines.push(@p.binder.Main::outline(*)(child, indent + " "));
    return lines.join("\n");
  }-*/;

  private static native void publish(String text) /*-{
    $wnd.lines = text.split("\n");
  }-*/;
}
