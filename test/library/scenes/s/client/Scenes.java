package s.client;

import com.google.gwt.core.client.EntryPoint;
import com.google.gwt.user.client.Command;
import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.ui.Button;
import com.google.gwt.user.client.ui.Label;
import com.google.gwt.user.client.ui.RootPanel;
import com.google.gwt.user.client.ui.UIObject;
import com.google.gwt.user.client.ui.Widget;

/** Runs the scene that the URL names. A scene builds some widgets, and logs what happens to them. */
abstract class Scenes implements EntryPoint {
  abstract void run(String scene) throws Exception;

  @Override
  public void onModuleLoad() {
    startLog();
    try {
      run(parameter("scene"));
    } catch (Exception failure) {
      log(failure);
    }
    RootPanel.get().addStyleName("ready");
  }

  private static native void startLog() /*-{
    $wnd.log = [];
  }-*/;

  private static native void write(String line) /*-{
    $wnd.log.push(line);
  }-*/;

  private static native String parameter(String name) /*-{
    return new URLSearchParams($wnd.location.search).get(name);
  }-*/;

  static String argument() {
    return parameter("argument");
  }

  static void log(Object... values) {
    String line = "";
    for (Object value : values) {
      line += " " + value;
    }
    write(line.substring(1));
  }

  /** Logs the simple name of what the action throws. */
  static void logThrown(Command action) {
    try {
      action.execute();
      log("nothing thrown");
    } catch (RuntimeException thrown) {
      log(thrown.getClass().getSimpleName());
    }
  }

  static <T extends UIObject> T named(String id, T widget) {
    DOM.setElementProperty(widget.getElement(), "id", id);
    return widget;
  }

  static <T extends Widget> T show(String id, T widget) {
    RootPanel.get().add(named(id, widget));
    return widget;
  }

  static void button(String id, Command action) {
    show(id, new Button(id, sender -> action.execute()));
  }

  /** A label of a known size. */
  static Label block(String id, int width, int height) {
    Label label = named(id, new Label(id));
    label.setPixelSize(width, height);
    return label;
  }
}
