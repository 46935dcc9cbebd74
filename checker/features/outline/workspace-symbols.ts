/** Finds declarations by name across the workspace. */
import { parse } from "../../syntax/parse";
import type { Location } from "../../types/model";
import { isDefinitionFile } from "../../workspace/file-names";
import { filesOf, locate, type Project, type Search } from "../navigation/project";
import { type OutlineSymbol, type SymbolKind, symbolsOf } from "./symbols";

export interface FoundSymbol extends Location {
  readonly name: string;
  readonly kind: SymbolKind;
  readonly container: string | undefined;
}

/** The editor asks again with each letter typed, so the worst matches need not be sent. */
const MOST_RESULTS = 500;

/** Leaves out required modules and what is inside functions, which other files cannot name. */
function flatten(path: string, symbols: readonly OutlineSymbol[], container?: string): FoundSymbol[] {
  return symbols.flatMap(({ name, kind, nameSpan, children }) => {
    if (kind === "module") return [];
    const inner = kind === "function" || kind === "method" ? [] : flatten(path, children, name);
    return [{ ...locate(path, nameSpan), name, kind, container }, ...inner];
  });
}

/** Lower is better. Undefined unless the query's letters are all in the name, in order. */
function rankOf(name: string, query: string): number | undefined {
  const last = name.slice(Math.max(name.lastIndexOf("."), name.lastIndexOf(":")) + 1);
  if (last === query || name === query) return 0;
  if (name.includes(query)) return last.startsWith(query) ? 1 : 2;
  let from = 0;
  for (const letter of query) if ((from = name.indexOf(letter, from) + 1) === 0) return undefined;
  return 3;
}

export class SymbolIndex {
  private readonly files = new Map<string, { readonly text: string; readonly symbols: readonly FoundSymbol[] }>();

  /** Best first, whatever the case of the letters. */
  *search(project: Project, query: string): Search<FoundSymbol[]> {
    const paths = new Set(filesOf(project));
    for (const path of this.files.keys()) if (!paths.has(path)) this.files.delete(path);
    const wanted = query.toLowerCase().replace(/\s/g, "");
    const matches: { symbol: FoundSymbol; rank: number }[] = [];
    for (const path of paths) {
      yield path;
      for (const symbol of this.symbolsIn(path, project.workspace.textOf(path) ?? "")) {
        const rank = rankOf(symbol.name.toLowerCase(), wanted);
        if (rank !== undefined) matches.push({ symbol, rank });
      }
    }
    matches.sort((left, right) => left.rank - right.rank);
    return matches.slice(0, MOST_RESULTS).map(({ symbol }) => symbol);
  }

  private symbolsIn(path: string, text: string): readonly FoundSymbol[] {
    const known = this.files.get(path);
    if (known?.text === text) return known.symbols;
    const symbols = flatten(path, symbolsOf(parse(text, { isDefinition: isDefinitionFile(path) })));
    this.files.set(path, { text, symbols });
    return symbols;
  }
}
