import { Jsoup, Safelist } from "./index.js";

const show = (...values: unknown[]) => console.log(values.map(String).join(" | "));

const page = Jsoup.parse(
  "<title>T</title><p class=x>One &amp; <a href=../b?q=1>two<p>&eacute;",
  "https://example.com/a/c/",
);
show(page.title(), page.select("p").size(), page.expectFirst("p.x > a").absUrl("href"), page.text());
show(Jsoup.clean("<b onclick=x>ok</b><script>bad()</script>", Safelist.basic()));
