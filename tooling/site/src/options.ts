import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { TypeDocOptions } from "typedoc";
import { findGuidePages } from "./guide";

/** Typedoc's options for the repository at `root`. */
export function siteOptions(root: string): Partial<TypeDocOptions> {
  return {
    name: "Tickwork",
    readme: join(root, "README.md"),
    projectDocuments: findGuidePages(root),
    logLevel: "Warn",
    // The link to a source file would name the git remote.
    disableSources: true,

    alwaysCreateEntryPointModule: true,
    excludeInternal: true,
    excludeProtected: true,
    excludeExternals: true,
    // Only `{@link}` is left to typedoc: the other checks say where in a file the problem is.
    validation: { invalidLink: true, invalidPath: false, notExported: false, notDocumented: false },

    sortEntryPoints: false,
    sort: ["source-order"],
    groupOrder: [
      "Guide",
      "Variables",
      "Functions",
      "Classes",
      "Interfaces",
      "Type Aliases",
      "Constructors",
      "Properties",
      "Accessors",
      "Methods",
      "*",
    ],
    locales: { en: { kind_plural_document: "Guide", kind_plural_module: "Reference" } },
    navigation: { includeGroups: true, includeFolders: false },
    headings: { readme: false, document: false },
    searchInComments: true,
    searchInDocuments: true,
    useFirstParagraphOfCommentAsSummary: true,
    includeHierarchySummary: false,
    visibilityFilters: {},
    hideGenerator: true,
    githubPages: false,
    highlightLanguages: ["typescript", "javascript", "json", "shellscript", "cpp", "markdown"],
    customCss: fileURLToPath(new URL("site.css", import.meta.url)),
    markdownItLoader: labelFences,
  };
}

const LABELS: Record<string, string> = {
  output: "Output",
  browser: "In a page",
  worker: "In a worker",
  deno: "On Deno",
  moddable: "On Moddable XS",
  espruino: "On Espruino",
};

/** The part of markdown-it that is used here. Typedoc does not ship its types. */
interface Parser {
  renderer: { rules: { fence: (tokens: { info: string }[], index: number, ...rest: unknown[]) => string } };
}

/** Shows the word after a fence's language as a caption, where it tells the reader something. */
function labelFences({ renderer: { rules } }: Parser): void {
  const { fence } = rules;
  rules.fence = (tokens, index, ...rest): string => {
    const label = LABELS[tokens[index]?.info.split(" ")[1] ?? ""];
    return (label ? `<p class="fence-label">${label}</p>` : "") + fence(tokens, index, ...rest);
  };
}
