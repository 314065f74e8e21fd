package com.example.tasks.client;

import com.google.gwt.core.client.GWT;
import com.google.gwt.i18n.client.LocalizableResource.DefaultLocale;
import com.google.gwt.i18n.client.Messages;

/** The English texts. Polish, which has more plural forms, is in Words_pl.properties. */
@DefaultLocale("en")
public interface Words extends Messages {
  Words WORDS = GWT.create(Words.class);

  @DefaultMessage("Tasks")
  String tasks();

  @DefaultMessage("Report")
  String report();

  @DefaultMessage("Task")
  String task();

  @DefaultMessage("Project")
  String project();

  @DefaultMessage("Effort")
  String effort();

  @DefaultMessage("Inbox")
  String inbox();

  @DefaultMessage("Add")
  String add();

  @DefaultMessage("Clear finished")
  String clearFinished();

  @DefaultMessage("Paint the fence #Garden 3h")
  String example();

  @DefaultMessage("Nothing to do.")
  String empty();

  @DefaultMessage("The report could not be loaded. Try again.")
  String reportFailed();

  @DefaultMessage("{0,number} tasks left")
  @AlternateMessage({"=0", "All done", "one", "1 task left"})
  String left(@PluralCount int count);

  @DefaultMessage("{0,number} hours")
  @AlternateMessage({"one", "1 hour"})
  String hours(@PluralCount int count);

  @DefaultMessage("{0,number,percent} done")
  String done(double share);

  /** The tasks of a first visit, with a semicolon between them. */
  @DefaultMessage("Order tulip bulbs #Garden 1h;Book the night train #Travel 1h;Build a raised bed #Garden 6h;"
      + "Renew the passport #Travel 2h;Fix the kitchen tap #House 2h;Paint the hallway #House 9h")
  String samples();
}
