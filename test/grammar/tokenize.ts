import { createRegistry, loadConfiguration } from "vscode-tmgrammar-test/dist/common/index.js";

/** The grammars as `package.json` contributes them. One in `others` replaces ours of the same scope. */
export async function tokenizer(scope, others = []) {
  const registry = createRegistry([...loadConfiguration("package.json", undefined, undefined).grammars, ...others]);
  const grammar = await registry.loadGrammar(scope);
  return (text) => {
    let state = null;
    const tokens = [];
    text.split(/\r?\n/).forEach((line, row) => {
      const result = grammar.tokenizeLine(line, state);
      state = result.ruleStack;
      for (const { startIndex, endIndex, scopes } of result.tokens) {
        tokens.push({ row, column: startIndex, text: line.slice(startIndex, endIndex), scopes });
      }
    });
    return { tokens, depth: state.depth };
  };
}

/** The scopes of the one token that has this text. */
export function scopesOf({ tokens }, text) {
  const found = tokens.filter((token) => token.text.trim() === text);
  if (found.length !== 1) throw new Error(`Expected one token '${text}', but there are ${found.length}.`);
  return found[0].scopes;
}
