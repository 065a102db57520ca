import ts from "typescript";

/** For each export, the names of its members. A static one has a dot before it. */
export type PublicNames = Record<string, string[]>;

/** What each declaration file offers, read from its types so that options and interfaces count too. */
export function publicNames(files: string[]): PublicNames[] {
  const program = ts.createProgram(files, {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    target: ts.ScriptTarget.ES2022,
    types: [],
  });
  const checker = program.getTypeChecker();
  const isOurs = (member: ts.Symbol): boolean =>
    (member.declarations ?? []).some(
      (declaration) =>
        !program.isSourceFileDefaultLibrary(declaration.getSourceFile()) &&
        !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier),
    );
  const namesIn = (type: ts.Type): string[] =>
    checker
      .getPropertiesOfType(type)
      .filter(isOurs)
      .map((member) => checker.symbolToString(member));

  function membersOf(exported: ts.Symbol): string[] {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const own = symbol.flags & ts.SymbolFlags.Type ? namesIn(checker.getDeclaredTypeOfSymbol(symbol)) : [];
    const statics = symbol.flags & ts.SymbolFlags.Value ? namesIn(checker.getTypeOfSymbol(symbol)) : [];
    return [...own, ...statics.map((name) => `.${name}`)].sort();
  }

  return files.map((file) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${file} is missing, or is not a module`);
    return Object.fromEntries(checker.getExportsOfModule(module).map((each) => [each.name, membersOf(each)]));
  });
}
