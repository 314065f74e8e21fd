package com.example.cal.client;

import com.google.gwt.core.client.EntryPoint;
import com.google.gwt.core.client.GWT;
import com.google.gwt.i18n.client.DateTimeFormat;
import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.History;
import com.google.gwt.user.client.Window;
import com.google.gwt.user.client.ui.AbstractImagePrototype;
import com.google.gwt.user.client.ui.ClickListener;
import com.google.gwt.user.client.ui.FlowPanel;
import com.google.gwt.user.client.ui.Image;
import com.google.gwt.user.client.ui.Label;
import com.google.gwt.user.client.ui.PushButton;
import com.google.gwt.user.client.ui.RootPanel;
import java.util.Date;

/** Shows the month that the history token names, such as {@code #2024-02}. */
public class CalendarApp implements EntryPoint {
  private final Words words = GWT.create(Words.class);
  private final Icons icons = GWT.create(Icons.class);
  private final Diary diary = new Diary(this::redraw);
  private final Label notice = new Label();
  private final Label title = new Label();
  private final MonthView view = new MonthView(this::add, this::edit);
  private Month shown;

  @Override
  public void onModuleLoad() {
    title.setStyleName("title");
    DOM.setElementAttribute(title.getElement(), "aria-live", "polite");
    notice.setStyleName("notice");
    DOM.setElementAttribute(notice.getElement(), "role", "alert");
    DOM.setElementAttribute(DOM.getParent(RootPanel.getBodyElement()), "lang", words.language());
    Window.setTitle(words.calendar());

    FlowPanel toolbar = new FlowPanel();
    toolbar.setStyleName("toolbar");
    toolbar.add(title);
    toolbar.add(iconButton(icons.previous(), words.previousMonth(), sender -> go(shown.plus(-1))));
    toolbar.add(new PushButton(words.today(), sender -> go(Month.of(new Date()))));
    toolbar.add(iconButton(icons.next(), words.nextMonth(), sender -> go(shown.plus(1))));
    toolbar.add(iconButton(icons.add(), words.newAppointment(), sender -> add(shown.likelyDay())));
    RootPanel.get("calendar").add(toolbar);
    RootPanel.get("calendar").add(notice);
    RootPanel.get("calendar").add(view);

    History.addHistoryListener(token -> show(Month.fromToken(token)));
    show(Month.fromToken(History.getToken()));
  }

  private static PushButton iconButton(AbstractImagePrototype icon, String name, ClickListener onClick) {
    Image image = icon.createImage();
    DOM.setElementAttribute(image.getElement(), "alt", name);
    PushButton button = new PushButton(image, onClick);
    button.setTitle(name);
    return button;
  }

  private void go(Month month) {
    show(month);
    History.newItem(month.token());
  }

  private void show(Month month) {
    if (!month.equals(shown)) {
      shown = month;
      redraw();
    }
  }

  private void redraw() {
    title.setText(DateTimeFormat.getFormat(words.monthPattern()).format(shown.day(1)));
    view.show(shown, diary.appointments());
  }

  private void add(Date day) {
    new AppointmentDialog(day, null, edited -> replace(null, edited)).open();
  }

  private void edit(Appointment old) {
    new AppointmentDialog(old.start(), old, edited -> replace(old, edited)).open();
  }

  /** Either may be null. */
  private void replace(Appointment old, Appointment edited) {
    notice.setText(diary.replace(old, edited) ? "" : words.notKept());
    Date day = (edited != null ? edited : old).start();
    // The browser's Back button works behind the dialog, so another month may be shown by now.
    if (shown.equals(Month.of(day))) {
      redraw();
    } else {
      go(Month.of(day));
    }
    view.focus(day);
  }
}
