import { builtinModules } from "node:module";
import js from "@eslint/js";
import tseslint from "typescript-eslint";

// Text flows down this list, so a layer may import only those above it.
const LAYERS = "syntax binding types reduction inference library workspace lowering features server cli".split(" ");

function boundaries(layer, index) {
  const patterns = [
    { group: ["vscode", "vscode-languageclient*", "**/extension/**"], message: "Only extension/ knows VS Code." },
    ...LAYERS.slice(index + 1).map((later) => ({
      regex: `^(\\.\\./)+${later}/`,
      message: `${layer}/ comes before ${later}/ and may not import it.`,
    })),
  ];
  if (layer !== "server") {
    patterns.push({ group: ["vscode-languageserver*"], message: "Only server/ knows the protocol." });
  }
  if (layer !== "server" && layer !== "cli") {
    const regex = `^(node:.*|${builtinModules.join("|")})$`;
    patterns.push({ regex, message: "Only server/ and cli/ touch Node's API." });
  }
  return { files: [`checker/${layer}/**/*.ts`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

const nodeGlobals = Object.fromEntries(Object.getOwnPropertyNames(globalThis).map((name) => [name, "readonly"]));

export default tseslint.config(
  { ignores: ["dist", ".cache", "**/generated"] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: nodeGlobals },
    rules: { eqeqeq: "error", "no-eval": "error", "no-new-func": "error" },
  },
  {
    files: ["checker/**/*.ts", "extension/**/*.ts", "scripts/**/*.ts", "syntaxes/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/consistent-type-assertions": ["error", { assertionStyle: "never" }],
      "@typescript-eslint/consistent-type-imports": ["error", { fixStyle: "inline-type-imports" }],
    },
  },
  { files: ["test/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  LAYERS.map(boundaries),
);
