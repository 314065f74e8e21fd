package com.example.gallery.client;

import com.google.gwt.core.client.GWT;
import com.google.gwt.user.client.ui.Button;
import com.google.gwt.user.client.ui.CheckBox;
import com.google.gwt.user.client.ui.FileUpload;
import com.google.gwt.user.client.ui.FlowPanel;
import com.google.gwt.user.client.ui.FormPanel;
import com.google.gwt.user.client.ui.Frame;
import com.google.gwt.user.client.ui.HTML;
import com.google.gwt.user.client.ui.Hidden;
import com.google.gwt.user.client.ui.Image;
import com.google.gwt.user.client.ui.Label;
import com.google.gwt.user.client.ui.ListBox;
import com.google.gwt.user.client.ui.MultiWordSuggestOracle;
import com.google.gwt.user.client.ui.NamedFrame;
import com.google.gwt.user.client.ui.PasswordTextBox;
import com.google.gwt.user.client.ui.PushButton;
import com.google.gwt.user.client.ui.RadioButton;
import com.google.gwt.user.client.ui.RichTextArea;
import com.google.gwt.user.client.ui.SuggestBox;
import com.google.gwt.user.client.ui.TextArea;
import com.google.gwt.user.client.ui.TextBox;
import com.google.gwt.user.client.ui.ToggleButton;
import java.util.List;

/** Buttons, fields and forms. */
class Controls extends Shelf {
  private static final List<String> PLANETS =
      List.of("Mercury", "Venus", "Earth", "Mars", "Jupiter", "Saturn", "Uranus", "Neptune");

  Controls() {
    buttons();
    choices();
    fields();
    richText();
    form();
  }

  private void buttons() {
    Button disabled = new Button("Disabled");
    disabled.setEnabled(false);
    exhibit("Button", new Button("Button", sender -> report("Button clicked")), disabled);

    Pictures pictures = GWT.create(Pictures.class);
    ToggleButton night = titled(new ToggleButton(pictures.sun().createImage(), pictures.moon().createImage()), "Night");
    night.addClickListener(sender -> report(night.isDown() ? "Night" : "Day"));
    PushButton push = new PushButton("Push", sender -> report("Pushed"));
    exhibit("PushButton, ToggleButton", push, new ToggleButton("Off", "On"), night);
    Image sun = titled(pictures.sun().createImage(), "Sun");
    exhibit("Label, HTML, Image", new Label("<text>"), new HTML("<em>markup</em>"), sun);
  }

  private void choices() {
    CheckBox box = new CheckBox("Rings");
    box.addClickListener(sender -> report(box.isChecked() ? "With rings" : "Without rings"));
    RadioButton rock = new RadioButton("kind", "Rock");
    rock.setChecked(true);
    exhibit("CheckBox, RadioButton", box, rock, new RadioButton("kind", "Gas"));

    ListBox one = titled(new ListBox(), "Planet");
    ListBox several = titled(new ListBox(true), "Planets");
    several.setVisibleItemCount(3);
    for (String planet : PLANETS) {
      one.addItem(planet);
      several.addItem(planet);
    }
    one.addChangeListener(sender -> report(one.getItemText(one.getSelectedIndex())));
    exhibit("ListBox", one, several);
  }

  private void fields() {
    TextBox line = titled(new TextBox(), "Text");
    line.setText("One line");
    line.addChangeListener(sender -> report(line.getText()));
    PasswordTextBox password = titled(new PasswordTextBox(), "Password");
    password.setText("not shown");
    exhibit("TextBox, PasswordTextBox", line, password);

    TextArea lines = titled(sized(new TextArea(), "5em"), "Lines");
    lines.setText("Several\nlines");
    exhibit("TextArea", lines);

    MultiWordSuggestOracle oracle = new MultiWordSuggestOracle();
    oracle.addAll(PLANETS);
    SuggestBox planet = titled(new SuggestBox(oracle), "Find a planet");
    planet.addEventHandler(event -> report("Found " + event));
    exhibit("SuggestBox: type a planet", planet);
  }

  private void richText() {
    RichTextArea area = titled(sized(new RichTextArea(), "6em"), "Rich text");
    area.setHTML("Select some <b>words</b>.");
    RichTextArea.ExtendedFormatter formatter = area.getExtendedFormatter();
    exhibit("RichTextArea",
        new PushButton("Bold", sender -> formatter.toggleBold()),
        new PushButton("Italic", sender -> formatter.toggleItalic()),
        new PushButton("List", sender -> formatter.insertUnorderedList()),
        area);
  }

  private void form() {
    NamedFrame answer = titled(sized(new NamedFrame("answer"), "4.5em"), "Answer");
    FormPanel form = new FormPanel(answer);
    form.setAction(GWT.getModuleBaseURL() + "page.html");
    FileUpload file = titled(sized(new FileUpload(), ""), "File");
    file.setName("file");
    FlowPanel fields = new FlowPanel();
    fields.add(file);
    fields.add(new Hidden("from", "gallery"));
    form.setWidget(fields);
    exhibit("FormPanel, FileUpload, Hidden, NamedFrame", form, new Button("Send", sender -> form.submit()), answer);
    exhibit("Frame", titled(sized(new Frame(GWT.getModuleBaseURL() + "page.html"), "8em"), "Another page"));
  }
}
