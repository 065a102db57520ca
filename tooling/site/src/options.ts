import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { TypeDocOptions } from "typedoc";
import { findGuidePages } from "./guide";
import { adaptMarkdown } from "./markdown";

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
    // Typedoc checks only `{@link}`. Our own checks do the rest, and give the line of each problem.
    validation: { invalidLink: true, invalidPath: false, notExported: false, notDocumented: false },

    sortEntryPoints: false,
    sort: ["alphabetical"],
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
    markdownItLoader: adaptMarkdown,
  };
}
