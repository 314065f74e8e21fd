package com.example.tasks.client;

import java.util.ArrayList;
import java.util.List;
import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsProperty;
import jsinterop.annotations.JsType;

/** Keeps the tasks in the browser, as JSON. It reaches JavaScript through JsInterop alone. */
final class TaskStore {
  private static final String KEY = "tasks";

  @JsType(isNative = true, namespace = JsPackage.GLOBAL)
  private interface Storage {
    String getItem(String key);

    void setItem(String key, String value);
  }

  /** A plain JavaScript object. */
  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "Object")
  private static class Saved {
    String title;
    String project;
    int hours;
    boolean isDone;
  }

  /** Null if nothing has been saved. */
  static List<Task> load() {
    String json = getLocalStorage().getItem(KEY);
    if (json == null) {
      return null;
    }
    List<Task> tasks = new ArrayList<>();
    for (Saved saved : parse(json)) {
      tasks.add(new Task(saved.title, saved.project, saved.hours, saved.isDone));
    }
    return tasks;
  }

  static void save(List<Task> tasks) {
    getLocalStorage().setItem(KEY, stringify(tasks.stream().map(TaskStore::toSaved).toArray(Saved[]::new)));
  }

  private static Saved toSaved(Task task) {
    Saved saved = new Saved();
    saved.title = task.title;
    saved.project = task.project;
    saved.hours = task.hours;
    saved.isDone = task.isDone;
    return saved;
  }

  @JsProperty(namespace = JsPackage.GLOBAL)
  private static native Storage getLocalStorage();

  @JsMethod(namespace = "JSON")
  private static native Saved[] parse(String json);

  @JsMethod(namespace = "JSON")
  private static native String stringify(Saved[] tasks);
}
