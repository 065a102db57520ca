// The parts of markdown-it that are used here. Typedoc does not ship its types.
interface Token {
  type: string;
  content: string;
  info?: string;
  children?: Token[] | null;
}

interface Parser {
  core: { ruler: { push(name: string, rule: (state: { tokens: Token[] }) => void): void } };
  renderer: { rules: { fence: (tokens: Token[], index: number, ...rest: unknown[]) => string } };
}

/** By the word after a fence's language. The other words matter only to the checker of examples. */
const CAPTIONS: Record<string, string> = {
  output: "Output",
  browser: "In a page",
  worker: "In a worker",
  deno: "On Deno",
  moddable: "On Moddable XS",
  espruino: "On Espruino",
};

/** Adapts typedoc's Markdown parser to the way in which the guide is written. */
export function adaptMarkdown({ core, renderer: { rules } }: Parser): void {
  const { fence } = rules;
  rules.fence = (tokens, index, ...rest): string => {
    const caption = CAPTIONS[tokens[index]?.info?.split(" ")[1] ?? ""];
    return (caption ? `<p class="fence-caption">${caption}</p>` : "") + fence(tokens, index, ...rest);
  };
  // Typedoc makes a heading's anchor from its text tokens alone, while GitHub includes what is in backticks.
  core.ruler.push("code-as-text", ({ tokens }): void => {
    for (const token of tokens.flatMap(({ children }) => children ?? []))
      if (token.type === "code_inline") token.children = [{ type: "text", content: token.content }];
  });
}
