const { Dice, measure } = require("./rounds.cjs");

function write(dice) {
  let text = "";
  for (let line = 0; line < 2000; line++) {
    text += `${dice.below(3) === 0 ? "width" : "<label>"}${line} = ${dice.below(10000)}\n`;
  }
  return text;
}

function read(text) {
  let total = 0;
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf("\n", start);
    const line = text.substring(start, end);
    const sign = line.indexOf("=");
    const key = line.substring(0, sign).trim();
    if (key.startsWith("width")) total += Number.parseInt(line.substring(sign + 1).trim(), 10);
    else if (key.toUpperCase() === "<LABEL>7") total++;
    start = end + 1;
  }
  return total;
}

function escapeHtml(text) {
  let escaped = "";
  for (let i = 0; i < text.length; i++) {
    const c = text[i];
    if (c === "<") escaped += "&lt;";
    else if (c === ">") escaped += "&gt;";
    else escaped += c;
  }
  return escaped;
}

measure(() => {
  const dice = new Dice();
  let total = 0;
  for (let i = 0; i < 50; i++) {
    const text = write(dice);
    total += read(text) + escapeHtml(text).lastIndexOf("&gt;");
  }
  return total;
});
