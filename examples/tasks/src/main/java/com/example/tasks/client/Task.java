package com.example.tasks.client;

/** One thing to do. */
final class Task {
  final String title;
  final String project;
  final int hours;
  boolean isDone;

  Task(String title, String project, int hours, boolean isDone) {
    this.title = title;
    this.project = project;
    this.hours = hours;
    this.isDone = isDone;
  }

  /** Reads a line such as "Paint the fence #Garden 3h". Null if it has no title. */
  static Task parse(String line, String usualProject) {
    StringBuilder title = new StringBuilder();
    String project = usualProject;
    int hours = 1;
    for (String word : line.trim().split("\\s+")) {
      if (word.matches("#.+")) {
        project = word.substring(1);
      } else if (word.matches("\\d{1,3}h")) {
        hours = Integer.parseInt(word.substring(0, word.length() - 1));
      } else {
        title.append(word).append(' ');
      }
    }
    String text = title.toString().trim();
    return text.isEmpty() ? null : new Task(text, project, hours, false);
  }
}
