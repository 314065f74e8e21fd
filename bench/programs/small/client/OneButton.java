package small.client;

import com.google.gwt.core.client.EntryPoint;
import com.google.gwt.user.client.Window;
import com.google.gwt.user.client.ui.Button;
import com.google.gwt.user.client.ui.ClickListener;
import com.google.gwt.user.client.ui.RootPanel;
import com.google.gwt.user.client.ui.Widget;

public class OneButton implements EntryPoint {
  public void onModuleLoad() {
    ClickListener greet = new ClickListener() {
      public void onClick(Widget sender) {
        Window.alert("Hello, world!");
      }
    };
    RootPanel.get().add(new Button("Greet", greet));
  }
}
