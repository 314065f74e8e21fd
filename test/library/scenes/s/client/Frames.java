package s.client;

import com.google.gwt.user.client.ui.Button;
import com.google.gwt.user.client.ui.DialogBox;
import com.google.gwt.user.client.ui.FlowPanel;
import com.google.gwt.user.client.ui.Frame;
import com.google.gwt.user.client.ui.PopupPanel;
import com.google.gwt.user.client.ui.RichTextArea;

/** Popups over rich text, a frame of the page's origin, and one of another. */
public class Frames extends Scenes {
  @Override
  void run(String scene) {
    RichTextArea area = show("area", new RichTextArea());
    show("own", new Frame("field.html"));
    show("foreign", new Frame(foreignUrl()));
    RichTextArea inner = named("inner", new RichTextArea());
    FlowPanel content = new FlowPanel();
    content.add(named("format", new Button("format", sender -> area.getExtendedFormatter().insertHorizontalRule())));
    content.add(named("add", new Button("add", sender -> show("late", new Frame("field.html")))));
    content.add(inner);
    PopupPanel popup = named("popup", scene.equals("modal") ? new DialogBox() : new PopupPanel(true));
    popup.setWidget(content);
    popup.setPopupPosition(0, 400);
    popup.addPopupListener((sender, byItself) -> log("closed", byItself));
    expose("showPopup", popup::show);
    expose("hidePopup", popup::hide);
  }

  private static native String foreignUrl() /*-{
    return "http://localhost:" + $wnd.location.port + "/field.html";
  }-*/;

  private static native void expose(String name, Runnable action) /*-{
    $wnd[name] = () => action.@java.lang.Runnable::run()();
  }-*/;
}
