package s.client;

import com.google.gwt.user.client.Command;
import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.ui.Button;
import com.google.gwt.user.client.ui.CheckBox;
import com.google.gwt.user.client.ui.ClickListener;
import com.google.gwt.user.client.ui.DialogBox;
import com.google.gwt.user.client.ui.DisclosurePanel;
import com.google.gwt.user.client.ui.FileUpload;
import com.google.gwt.user.client.ui.FlexTable;
import com.google.gwt.user.client.ui.FlowPanel;
import com.google.gwt.user.client.ui.FocusListenerAdapter;
import com.google.gwt.user.client.ui.FocusPanel;
import com.google.gwt.user.client.ui.FormHandler;
import com.google.gwt.user.client.ui.FormPanel;
import com.google.gwt.user.client.ui.FormSubmitCompleteEvent;
import com.google.gwt.user.client.ui.FormSubmitEvent;
import com.google.gwt.user.client.ui.HTML;
import com.google.gwt.user.client.ui.HasText;
import com.google.gwt.user.client.ui.Hidden;
import com.google.gwt.user.client.ui.Hyperlink;
import com.google.gwt.user.client.ui.Image;
import com.google.gwt.user.client.ui.KeyboardListenerAdapter;
import com.google.gwt.user.client.ui.Label;
import com.google.gwt.user.client.ui.ListBox;
import com.google.gwt.user.client.ui.LoadListener;
import com.google.gwt.user.client.ui.MenuBar;
import com.google.gwt.user.client.ui.MenuItem;
import com.google.gwt.user.client.ui.MouseListenerAdapter;
import com.google.gwt.user.client.ui.MultiWordSuggestOracle;
import com.google.gwt.user.client.ui.PasswordTextBox;
import com.google.gwt.user.client.ui.PushButton;
import com.google.gwt.user.client.ui.RadioButton;
import com.google.gwt.user.client.ui.RichTextArea;
import com.google.gwt.user.client.ui.RootPanel;
import com.google.gwt.user.client.ui.StackPanel;
import com.google.gwt.user.client.ui.SuggestBox;
import com.google.gwt.user.client.ui.SuggestOracle;
import com.google.gwt.user.client.ui.TabBar;
import com.google.gwt.user.client.ui.TextArea;
import com.google.gwt.user.client.ui.TextBox;
import com.google.gwt.user.client.ui.ToggleButton;
import com.google.gwt.user.client.ui.Tree;
import com.google.gwt.user.client.ui.TreeItem;
import com.google.gwt.user.client.ui.Widget;
import java.util.ArrayList;
import java.util.List;

public class Controls extends Scenes {
  private static final String MARKUP = "<img src=x> & <b>";
  @Override
  void run(String scene) {
    switch (scene) {
      case "buttons" -> buttons();
      case "custom" -> custom();
      case "choices" -> choices();
      case "text" -> text();
      case "list" -> list();
      case "suggest" -> suggest();
      case "slow oracle" -> slowOracle();
      case "rich" -> rich();
      case "image" -> image();
      case "mouse" -> mouse();
      case "form" -> form();
      case "markup" -> markup();
      default -> styles();
    }
  }

  private void buttons() {
    Button button = show("button", new Button("Button"));
    button.addClickListener(new ClickListener() {
      @Override
      public void onClick(Widget sender) {
        log("once");
        button.removeClickListener(this);
      }
    });
    button.addClickListener(sender -> log("button", sender == button));
    show("off", new Button("Off", sender -> log("off"))).setEnabled(false);
    show("label", new Label("Label")).addClickListener(sender -> log("label"));
    show("panel", new FocusPanel(new Label("Panel"))).addClickListener(sender -> log("panel"));
  }

  private void custom() {
    show("push", new PushButton("up", "down", sender -> log("pushed")));
    ToggleButton toggle = show("toggle", new ToggleButton("off", "on"));
    toggle.getDownDisabledFace().setText("stuck");
    toggle.addClickListener(sender -> log(toggle.isDown()));
    button("disable", () -> toggle.setEnabled(false));
  }

  private void choices() {
    CheckBox box = show("box", new CheckBox("Box"));
    box.addClickListener(sender -> log(box.isChecked()));
    RadioButton first = show("first", new RadioButton("group", "First"));
    RadioButton second = show("second", new RadioButton("other", "Second"));
    second.setName("group");
    first.setChecked(true);
    second.addClickListener(sender -> log(first.isChecked(), second.isChecked()));
  }

  private void text() {
    TextBox box = show("box", new TextBox());
    box.setMaxLength(4);
    box.addKeyboardListener(new KeyboardListenerAdapter() {
      @Override
      public void onKeyPress(Widget sender, char character, int modifiers) {
        if (character == '1') {
          box.cancelKey();
        } else if (character == 'b') {
          box.setKey('B');
        }
      }
    });
    box.addChangeListener(sender -> log(box.getText()));
    PasswordTextBox password = show("password", new PasswordTextBox());
    password.addKeyboardListener(new KeyboardListenerAdapter() {
      @Override
      public void onKeyDown(Widget sender, char key, int modifiers) {
        if (key == KEY_ENTER) {
          log(password.getText(), modifiers);
        }
      }
    });
    TextArea area = show("area", new TextArea());
    button("read", () -> {
      log(area.getCursorPos(), area.getSelectedText());
      logThrown(() -> area.setSelectionRange(5, 9));
    });
  }

  private void list() {
    ListBox list = show("list", new ListBox());
    list.setVisibleItemCount(3);
    list.addItem("One", "1");
    list.addItem("Three", "3");
    list.insertItem("Two", "2", 1);
    list.addChangeListener(sender -> log(list.getValue(list.getSelectedIndex())));
    logThrown(() -> list.getItemText(3));
  }

  private void suggest() {
    MultiWordSuggestOracle oracle = new MultiWordSuggestOracle("-");
    oracle.addAll(List.of("Red <i>", "Dark-Red", "Bored", "Reed", "Rose red"));
    SuggestBox box = show("box", new SuggestBox(oracle));
    box.setLimit(3);
    box.addEventHandler(event -> log(event, "/", box.getText()));
  }

  private void slowOracle() {
    List<Command> answers = new ArrayList<>();
    show("box", new SuggestBox(new SuggestOracle() {
      @Override
      public void requestSuggestions(SuggestOracle.Request request, Callback callback) {
        Suggestion echo = new MultiWordSuggestOracle.MultiWordSuggestion("", "<b>" + request.getQuery());
        answers.add(0, () -> callback.onSuggestionsReady(request, new SuggestOracle.Response(List.of(echo))));
      }
    }));
    button("answer", () -> answers.forEach(Command::execute));
  }

  private void rich() {
    RichTextArea area = new RichTextArea();
    area.setHTML("<i>old</i>");
    show("area", area).addClickListener(sender -> log("click"));
    button("bold", () -> {
      area.getBasicFormatter().selectAll();
      area.getBasicFormatter().toggleBold();
      log(area.getBasicFormatter().isBold());
    });
    button("move", () -> {
      area.removeFromParent();
      log(area.getText());
      RootPanel.get().add(area);
    });
  }

  private void image() {
    Image image = show("image", new Image());
    image.addLoadListener(new LoadListener() {
      @Override
      public void onLoad(Widget sender) {
        log("load", image.getOriginLeft(), image.getWidth());
      }

      @Override
      public void onError(Widget sender) {
        log("error");
      }
    });
    image.addClickListener(sender -> image.setUrl("missing.png"));
    image.setUrl("clear.cache.gif");
    button("clip", () -> image.setUrlAndVisibleRect("a\")b.png", 5, 6, 20, 10));
  }

  private void mouse() {
    FocusPanel panel = new FocusPanel(block("inner", 100, 100));
    RootPanel.get().add(named("panel", panel), 50, 60);
    panel.addMouseWheelListener((sender, turn) -> log("south", turn.isSouth()));
    panel.addMouseListener(new MouseListenerAdapter() {
      @Override
      public void onMouseEnter(Widget sender) {
        log("enter");
      }

      @Override
      public void onMouseLeave(Widget sender) {
        log("leave");
      }

      @Override
      public void onMouseDown(Widget sender, int x, int y) {
        log("down", x, y, DOM.eventGetButton(DOM.eventGetCurrentEvent()));
        DOM.setCapture(panel.getElement());
      }

      @Override
      public void onMouseUp(Widget sender, int x, int y) {
        log("up", x, y);
        DOM.releaseCapture(panel.getElement());
      }
    });
    panel.addFocusListener(new FocusListenerAdapter() {
      @Override
      public void onFocus(Widget sender) {
        log("focus");
      }
    });
  }

  private void form() {
    TextBox field = named("field", new TextBox());
    field.setName("submit");
    FileUpload upload = named("upload", new FileUpload());
    FlowPanel fields = new FlowPanel();
    fields.add(field);
    fields.add(new Hidden("action", "a&b"));
    fields.add(upload);
    FormPanel form = new FormPanel();
    form.setWidget(fields);
    form.setAction("answer.html");
    form.addFormHandler(new FormHandler() {
      @Override
      public void onSubmit(FormSubmitEvent event) {
        event.setCancelled(field.getText().isEmpty());
        log("cancelled", event.isCancelled());
      }
      @Override
      public void onSubmitComplete(FormSubmitCompleteEvent event) {
        log(event.getResults(), upload.getFilename().endsWith("note.txt"));
      }
    });
    show("form", form);
    button("send", form::submit);
    button("remove", form::removeFromParent);
  }

  private void markup() {
    DialogBox dialog = new DialogBox(false, false);
    dialog.show();
    MenuItem item = show("menu", new MenuBar()).addItem("", (Command) null);
    TreeItem node = show("tree", new Tree()).addItem("");
    HasText header = show("disclosure", new DisclosurePanel("")).getHeaderTextAccessor();
    for (HasText text : List.of(show("a", new Label()), show("b", new HTML()), show("c", new Button()),
        show("d", new CheckBox()), show("e", new PushButton()), show("f", new Hyperlink()),
        dialog, item, node, header)) {
      text.setText(MARKUP);
    }
    show("table", new FlexTable()).setText(0, 0, MARKUP);
    show("tabs", new TabBar()).addTab(MARKUP);
    show("stack", new StackPanel()).add(new Label(), MARKUP);
    show("list", new ListBox()).addItem(MARKUP);
  }

  private void styles() {
    Label label = new Label();
    label.addStyleName("other");
    label.addStyleDependentName("on");
    label.addStyleName("other");
    log(label.getStyleName());
    label.setStylePrimaryName("mine");
    log(label.getStyleName());
    label.removeStyleDependentName("on");
    log(label.getStyleName());
    logThrown(() -> label.addStyleName(" "));
  }
}
