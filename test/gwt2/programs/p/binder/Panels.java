package p.binder;

import com.google.gwt.core.client.GWT;
import com.google.gwt.dom.client.DivElement;
import com.google.gwt.uibinder.client.*;
import com.google.gwt.user.client.ui.*;

public class Panels {
  @UiTemplate("AllPanels.ui.xml")
  interface Binder extends UiBinder<FlowPanel, Panels> {}

  @UiField ToggleButton toggle;
  @UiField MenuBar submenu;
  @UiField DialogBox dialog;
  @UiField DialogBox custom;
  @UiField(provided = true) DialogBox given = new DialogBox();
  @UiField DockLayoutPanel dock;
  @UiField SplitLayoutPanel split;
  @UiField LayoutPanel layers;
  @UiField StackLayoutPanel stacks;
  @UiField TabLayoutPanel tabs;
  @UiField DivElement rendered;

  void show() {
    FlowPanel root = GWT.<Binder>create(Binder.class).createAndBindUi(this);
    RootPanel.get().add(root);
    for (AnimatedLayout panel : new AnimatedLayout[] {dock, split, layers, stacks, tabs}) {
      panel.forceLayout();
    }
    Main.show(root.getElement());
    toggle.setDown(true);
    Main.show(toggle.getElement());
    Main.show(submenu.getElement());
    Main.say("given " + given.isAutoHideEnabled() + " " + given.isModal());
    Main.say(dialog.isAutoHideEnabled() + " " + dialog.isModal() + " " + custom.isModal() + " " + rendered.getInnerText());
  }
}
