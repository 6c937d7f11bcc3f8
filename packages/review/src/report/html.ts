// Markup is built only here, and whatever is put into it is text unless it was built here too.
const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};
/** Direction overrides would let one transmission reorder the words around it. */
const UNSAFE = /[&<>"'\u202a-\u202e\u2066-\u2069]|[^\P{Cc}\t\n\r]/gu;

export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | number | false | null | undefined | Content[];

function render(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (Array.isArray(content)) return content.map(render).join("");
  if (content === false || content === null || content === undefined) return "";
  return `${content}`.replace(UNSAFE, (character) => ENTITIES[character] ?? "\ufffd");
}

export function html(markup: TemplateStringsArray, ...contents: Content[]): Html {
  return new Html(markup.map((piece, index) => piece + render(contents[index])).join(""));
}

/** Text as a CSS string. */
export function cssString(text: string): string {
  return `"${text.replace(/[^\w ]/gu, (other) => `\\${other.codePointAt(0)?.toString(16)} `)}"`;
}
