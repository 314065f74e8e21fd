package p.client;

import static elemental2.dom.DomGlobal.document;
import static p.client.Out.show;

import com.google.gwt.core.client.EntryPoint;
import elemental2.core.Global;
import elemental2.core.JsArray;
import elemental2.dom.Element;
import elemental2.dom.EventListener;
import elemental2.dom.HTMLButtonElement;
import elemental2.dom.HTMLInputElement;
import elemental2.promise.Promise;
import jsinterop.base.Js;
import jsinterop.base.JsPropertyMap;

public class Elemental implements EntryPoint {
  int clicks;

  public void onModuleLoad() {
    HTMLButtonElement button = (HTMLButtonElement) document.createElement("button");
    document.body.append(button);
    button.textContent = "Go";
    button.classList.add("big", "red");
    EventListener listener = event -> clicks += event.target == button ? 1 : 100;
    button.addEventListener("click", listener);
    button.onclick = event -> clicks += 10;
    button.click();
    button.removeEventListener("click", listener);
    button.click();
    show("clicks", () -> clicks + " " + document.querySelector(".red").outerHTML);
    show("a wrong cast", () -> Js.<HTMLInputElement>cast(button).value);
    show("an unchecked cast", () -> Js.<HTMLInputElement>uncheckedCast(button).tagName);
    show("a list", () -> {
      String tags = "";
      for (Element element : document.querySelectorAll("body, button").asList()) {
        tags += element.tagName;
      }
      return tags;
    });
    JsPropertyMap<Object> map = Js.asPropertyMap(Global.JSON.parse("{\"n\": 2, \"s\": [\"x\"], \"b\": true}"));
    map.set("m", 3);
    show("a map", () -> map.getAsAny("n").asInt() + map.getAsAny("s").asArray()[0].asString() + Global.JSON.stringify(map));
    show("types", () -> Js.typeof(map.get("none")) + Js.typeof(map.get("m")) + Js.isTripleEqual(map.get("none"), Js.undefined()));
    show("an array", () -> new JsArray<>("b", "a").map((item, index) -> item + index).sort().join());
    Promise.resolve("late").then(word -> {
      Out.add("a promise: " + word.toUpperCase());
      return null;
    });
  }
}
