import {
  Application,
  Converter,
  type DocumentationEntryPoint,
  type ProjectReflection,
  type SignatureReflection,
  TypeScript as ts,
} from "typedoc";
import { findPages } from "../../docs/src/find-pages";
import { checkLinks } from "../../docs/src/links";
import { formatProblem } from "../../docs/src/problem";
import { checkComments } from "./check-comments";
import { findEntries } from "./entries";
import { nameByFirstHeading } from "./guide";
import { siteOptions } from "./options";
import { summariseReExports } from "./re-exports";
import { linkToReference } from "./source-links";
import { addUnexportedTypes } from "./unexported";

/** Writes the site of the repository at `root` into `out`, and returns what is wrong with the manual. */
export async function buildSite(root: string, out: string): Promise<string[]> {
  const app = await Application.bootstrap(siteOptions(root), []);
  const warnings: string[] = [];
  app.logger.warn =
    app.logger.error =
    app.logger.validationWarning =
      (text: string): void => void warnings.push(text);

  const project = convert(app, root);
  const problems = [
    ...findPages(root).flatMap((path) => checkLinks(root, path)),
    ...linkToReference(root, project),
    ...checkComments(root, project),
  ];
  app.validate(project);
  await app.generateDocs(project, out);
  return [...problems.map(formatProblem), ...warnings];
}

function convert({ converter }: Application, root: string): ProjectReflection {
  converter.on(Converter.EVENT_CREATE_DOCUMENT, (_context, page) => nameByFirstHeading(page));
  converter.on(Converter.EVENT_CREATE_SIGNATURE, (_context, signature) => dropForeignComment(signature));
  // Typedoc removes what is hidden at priority 0, so one step goes before that and the other after.
  converter.on(Converter.EVENT_RESOLVE_BEGIN, addUnexportedTypes, 1);
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => summariseReExports(project), -1);
  return converter.convert(compileEntries(root));
}

/** Our `setTimeout` takes its type from Node's, whose comment says that delays are truncated. Ours are not. */
function dropForeignComment(signature: SignatureReflection): void {
  if (signature.comment?.sourcePath?.includes("/node_modules/")) delete signature.comment;
}

/** One program, in which the packages import each other's source, so that each name has one declaration. */
function compileEntries(root: string): DocumentationEntryPoint[] {
  const entries = findEntries(root);
  const settings = {
    target: "ES2022",
    module: "Preserve",
    // The DOM's types are shown by name without its library, which would add overloads to Node's timers.
    lib: ["ES2022", "ESNext.Disposable"],
    types: ["node"],
    strict: true,
    paths: Object.fromEntries(entries.map(({ name, file }) => [name, [file]])),
  };
  const { options } = ts.convertCompilerOptionsFromJson(settings, root, `${root}/tsconfig.json`);
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    options,
  );
  return entries
    .map(({ name, file }) => ({
      displayName: name,
      program,
      sourceFile: program.getSourceFile(file) as ts.SourceFile,
    }))
    .filter(({ sourceFile }) => !isHidden(sourceFile));
}

/** Typedoc would hide such an entry too, but with it the types that other entries need from it. */
function isHidden({ text }: ts.SourceFile): boolean {
  const comments = ts.getLeadingCommentRanges(text, 0)?.map(({ pos, end }) => text.slice(pos, end));
  return !!comments?.some(
    (comment) => /@(module|packageDocumentation)\b/.test(comment) && /@hidden\b/.test(comment),
  );
}
