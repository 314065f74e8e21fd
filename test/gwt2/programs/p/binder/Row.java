package p.binder;

import com.google.gwt.core.client.GWT;
import com.google.gwt.dom.client.*;
import com.google.gwt.event.dom.client.ClickEvent;
import com.google.gwt.resources.client.CssResource;
import com.google.gwt.safehtml.shared.SafeHtmlBuilder;
import com.google.gwt.uibinder.client.*;
import com.google.gwt.user.client.Event;

/** A template that is rendered as text, as that of a cell. */
public class Row {
  interface Look extends CssResource {
    String name();
  }

  interface Renderer extends UiRenderer {
    void render(SafeHtmlBuilder builder, String name, Parts.Values values);

    DivElement getRow(Element parent);

    SpanElement getLabel(Element parent);

    Look getStyle();

    void onBrowserEvent(Row receiver, NativeEvent event, Element parent, int index);
  }

  private final Renderer renderer = GWT.create(Renderer.class);

  void show() {
    for (String name : new String[] {"<first>", "second"}) {
      SafeHtmlBuilder builder = new SafeHtmlBuilder();
      renderer.render(builder, name, new Parts.Values());
      Element parent = Document.get().getBody().appendChild(Document.get().createDivElement());
      parent.setInnerSafeHtml(builder.toSafeHtml());
      Main.show(parent);
      Main.say(renderer.isParentOrRenderer(parent) + " " + renderer.getStyle().name() + " " + Main.style(renderer.getLabel(parent), "color"));
      Event.sinkEvents(parent, Event.ONCLICK);
      Event.setEventListener(parent, event -> renderer.onBrowserEvent(this, event, parent, name.length()));
      Main.click(renderer.getLabel(parent));
      Main.click(renderer.getRow(parent));
    }
  }

  @UiHandler("label")
  void onLabel(ClickEvent event, Element root, int index) {
    Main.say("label " + root.getTagName() + " " + index);
  }

  @UiHandler("row")
  void onRow(ClickEvent event) {
    Main.say("row");
  }
}
