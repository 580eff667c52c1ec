/** How deep JSON nests and about how many values it holds, known before any of them is built. */
export function shapeOfJson(text: string): { depth: number; values: number } {
  let [open, depth, values] = [0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') at = closingQuote(text, at);
    else if (character === ",") values++;
    else if (character === "}" || character === "]") open--;
    else if (character === "{" || character === "[") {
      values++;
      depth = Math.max(depth, ++open);
    }
  }
  return { depth, values };
}

function closingQuote(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text[at - backslashes - 1] === "\\") backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return text.length;
}
