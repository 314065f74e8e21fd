import { HtmlRenderer, Parser } from "./index.js";

const parser = Parser.builder().build();
console.log(HtmlRenderer.builder().escapeHtml(true).build().render(parser.parse("# *Hi* &copy;\n\n<b>[a](/b)")));
