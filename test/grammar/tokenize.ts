import { createRegistry, loadConfiguration } from "vscode-tmgrammar-test/dist/common/index.js";

/** The grammars as `package.json` contributes them, with the one in `hosts/` as that of `scopeName`. */
export async function tokenizer(scopeName, host) {
  const { grammars } = loadConfiguration("package.json", undefined, undefined);
  const registry = createRegistry([...grammars, { scopeName, path: `test/grammar/hosts/${host}` }]);
  const grammar = await registry.loadGrammar(scopeName);
  return (lines) => {
    let state = null;
    return lines.flatMap((line) => {
      const { ruleStack, tokens } = grammar.tokenizeLine(line, state);
      state = ruleStack;
      return tokens.map(({ startIndex, endIndex, scopes }) => ({ text: line.slice(startIndex, endIndex), scopes }));
    });
  };
}

/** The scopes of the one token that has this text. */
export function scopesOf(tokens, text) {
  const found = tokens.filter((token) => token.text.trim() === text);
  if (found.length !== 1) throw new Error(`Expected one token '${text}', but there are ${found.length}.`);
  return found[0].scopes;
}
