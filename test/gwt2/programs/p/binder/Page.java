package p.binder;

import com.google.gwt.core.client.GWT;
import com.google.gwt.dom.client.Element;
import com.google.gwt.dom.client.ParagraphElement;
import com.google.gwt.dom.client.SpanElement;
import com.google.gwt.event.dom.client.ClickEvent;
import com.google.gwt.event.logical.shared.ValueChangeEvent;
import com.google.gwt.resources.client.CssResource;
import com.google.gwt.resources.client.DataResource;
import com.google.gwt.resources.client.ImageResource;
import com.google.gwt.uibinder.client.*;
import com.google.gwt.user.client.ui.*;

abstract class Base {
  @UiField Button save;

  @UiHandler("save")
  void onInheritedClick(ClickEvent event) {
    Main.say("inherited handler");
  }
}

public class Page extends Base {
  interface Binder extends UiBinder<Widget, Page> {}

  interface Look extends CssResource {
    String loud();

    int gap();
  }

  @UiField Look look;
  @UiField ImageResource dot;
  @UiField DataResource note;
  @UiField ParagraphElement styled;
  @UiField Element sprite;
  @UiField SpanElement inMessage;
  @UiField SpanElement inButton;
  @UiField TextBox name;
  @UiField LazyPanel lazy;
  @UiField Label late;
  @UiField Label oldName;
  @UiField Parts.Greeting greeting;
  @UiField(provided = true) final Label given = new Label("given");
  @UiField(provided = true) final Parts.Values values = new Parts.Values();

  void show() {
    Widget root = GWT.<Binder>create(Binder.class).createAndBindUi(this);
    RootPanel.get().add(root);
    Main.say("late before " + (late != null));
    lazy.setVisible(true);
    Main.say("late after " + late.getText() + " " + oldName.getText());
    inMessage.setTitle("found");
    inButton.setTitle("found");
    Main.show(root.getElement());
    Main.say(look.loud() + " " + look.gap() + " " + dot.getWidth() + " " + note.getSafeUri().asString() + " " + greeting.asString());
    Main.say(Main.style(styled, "color") + " " + Main.style(styled, "margin-top") + " " + Main.style(styled, "padding-top"));
    Main.say(Main.style(styled, "font-style") + " " + Main.style(sprite, "height") + " " + Main.style(sprite, "background-repeat"));
    Main.click(save.getElement());
    Main.click(given.getElement());
    name.setValue("Ada", true);
  }

  @UiFactory
  Parts.Made make(String prefix) {
    return new Parts.Made(prefix + " by the factory");
  }

  @UiHandler({"save", "given"})
  void onClick(ClickEvent event) {
    Main.say("clicked " + ((HasText) event.getSource()).getText());
  }

  @UiHandler("name")
  void onName(ValueChangeEvent<String> event) {
    Main.say("named " + event.getValue());
  }
}
