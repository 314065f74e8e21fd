import { DateTime, DateTimeZone } from "./index.js";

const show = (...values: unknown[]) => console.log(values.map(String).join(" | "));

const spring = new DateTime(2024, 3, 30, 2, 30, DateTimeZone.forID("Europe/Berlin"));
show(
  spring.plusHours(24),
  spring.getMillis(),
  spring.withZone(DateTimeZone.forID("Asia/Kathmandu")).toString("EEEE d MMMM HH:mm"),
);
try {
  spring.withDayOfMonth(32);
} catch (error) {
  show(error);
}
