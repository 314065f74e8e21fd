package com.example.cal.client;

import com.example.cal.client.spelling.SpellingService;
import com.example.cal.client.spelling.SpellingServiceAsync;
import com.google.gwt.core.client.GWT;
import com.google.gwt.i18n.client.DateTimeFormat;
import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.rpc.AsyncCallback;
import com.google.gwt.user.client.ui.Button;
import com.google.gwt.user.client.ui.DialogBox;
import com.google.gwt.user.client.ui.FlexTable;
import com.google.gwt.user.client.ui.FlowPanel;
import com.google.gwt.user.client.ui.KeyboardListener;
import com.google.gwt.user.client.ui.ListBox;
import com.google.gwt.user.client.ui.TextBox;
import com.google.gwt.user.client.ui.Widget;
import java.util.Date;
import java.util.function.Consumer;

/** Asks for the subject and the time of an appointment. */
class AppointmentDialog extends DialogBox {
  private static final int SLOT_MINUTES = 30;

  private final Words words = GWT.create(Words.class);
  private final Phrases phrases = GWT.create(Phrases.class);
  private final TextBox subject = new TextBox();
  private final ListBox time = new ListBox();
  private final Date day;
  private final Consumer<Appointment> onDone;

  /** {@code old} is null for a new appointment. {@code onDone} is given null if the old one is to be deleted. */
  AppointmentDialog(Date start, Appointment old, Consumer<Appointment> onDone) {
    this.day = start;
    this.onDone = onDone;
    String date = DateTimeFormat.getLongDateFormat().format(start);
    setText(old == null ? phrases.addOn(date) : phrases.editOn(date));
    subject.setText(old == null ? "" : old.subject());
    for (int slot = 0; slot < 24 * 60 / SLOT_MINUTES; slot++) {
      time.addItem(DateTimeFormat.getShortTimeFormat().format(startOf(slot)));
    }
    time.setSelectedIndex((start.getHours() * 60 + start.getMinutes()) / SLOT_MINUTES);

    FlowPanel buttons = new FlowPanel();
    buttons.setStyleName("buttons");
    buttons.add(new Button(words.checkSpelling(), sender -> checkSpelling((Button) sender)));
    if (old != null) {
      buttons.add(new Button(words.delete(), sender -> finish(null)));
    }
    buttons.add(new Button(words.cancel(), sender -> hide()));
    buttons.add(new Button(words.save(), sender -> save()));

    FlexTable form = new FlexTable();
    form.setStyleName("form");
    addField(form, words.subject(), subject);
    addField(form, words.time(), time);
    form.setWidget(2, 0, buttons);
    form.getFlexCellFormatter().setColSpan(2, 0, 2);
    setWidget(form);
  }

  void open() {
    center();
    subject.setFocus(true);
  }

  @Override
  public boolean onKeyDownPreview(char key, int modifiers) {
    if (key == KeyboardListener.KEY_ESCAPE) {
      hide();
      return false;
    }
    if (key == KeyboardListener.KEY_ENTER && DOM.eventGetTarget(DOM.eventGetCurrentEvent()) == subject.getElement()) {
      save();
      return false;
    }
    return true;
  }

  private static void addField(FlexTable form, String name, Widget field) {
    int row = form.getRowCount();
    form.setText(row, 0, name);
    form.setWidget(row, 1, field);
    DOM.setElementAttribute(field.getElement(), "aria-label", name);
  }

  private Date startOf(int slot) {
    return new Date(day.getYear(), day.getMonth(), day.getDate(), 0, slot * SLOT_MINUTES);
  }

  private void checkSpelling(Button button) {
    SpellingServiceAsync spelling = GWT.create(SpellingService.class);
    String asked = subject.getText();
    spelling.correct(asked, new AsyncCallback<String>() {
      @Override
      public void onSuccess(String corrected) {
        // The user may have typed on.
        if (subject.getText().equals(asked)) {
          subject.setText(corrected);
        }
      }

      @Override
      public void onFailure(Throwable failure) {
        button.setText(words.noServer());
        button.setEnabled(false);
      }
    });
  }

  private void save() {
    String text = subject.getText().trim();
    DOM.setElementAttribute(subject.getElement(), "aria-invalid", String.valueOf(text.isEmpty()));
    if (text.isEmpty()) {
      subject.setFocus(true);
    } else {
      finish(new Appointment(text, startOf(time.getSelectedIndex())));
    }
  }

  private void finish(Appointment result) {
    hide();
    onDone.accept(result);
  }
}
