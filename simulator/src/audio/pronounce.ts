import numberWords from "number-to-words";

const SAID_AS_WORDS: Record<string, string> = {
  RIC: "rick",
  RIT: "rit",
  RID: "rid",
  PAR: "par",
  CAN: "can",
};

/** As on the radio: 91 is "ninety-one", 131 is "one thirty-one", 4015 is "forty fifteen". */
function spell(digits: string): string {
  if (digits.length > 4) return [...digits].map((digit) => numberWords.toWords(digit)).join(" ");
  const [head, tail] = [digits.slice(0, -2), Number(digits.slice(-2))];
  if (head === "") return numberWords.toWords(tail);
  const rest = tail === 0 ? "hundred" : `${tail < 10 ? "oh " : ""}${numberWords.toWords(tail)}`;
  return `${numberWords.toWords(head)} ${rest}`;
}

/** Rewrites a transcript in the plain words that the synthesiser reads well. */
export function pronounce(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/\d+/g, (digits) => ` ${spell(digits)} `)
    .replace(/\b[A-Z]{3}\b/g, (word) => SAID_AS_WORDS[word] ?? word)
    .replace(/[^A-Za-z',.?]+/g, " ")
    .replace(/ (?=[,.?])/g, "")
    .trim();
}
