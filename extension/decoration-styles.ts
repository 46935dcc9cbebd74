/** How each kind of decoration looks. The colours are contributed in package.json, so a theme can change them. */
import { DecorationRangeBehavior, type DecorationRenderOptions, ThemeColor } from "vscode";
import type { DecorationKind } from "../checker/server/protocol";

function color(name: string): ThemeColor {
  return new ThemeColor(`distinctLuau.${name}`);
}

/** A word after the cast, so that colour is never the only sign of what it does. */
function label(text: string, foreground: string): DecorationRenderOptions["after"] {
  return {
    contentText: text,
    color: color(foreground),
    backgroundColor: color("labelBackground"),
    margin: "0 0.15em 0 0.5em",
    // At full size a label reads as code. The API has no option for a size, but passes this value into CSS as it is.
    textDecoration: "none; font-size: 0.8em; padding: 0 0.35em; border-radius: 3px",
  };
}

const rangeBehavior = DecorationRangeBehavior.ClosedClosed;

export const STYLES: Record<DecorationKind, DecorationRenderOptions> = {
  // VS Code makes a `color` important, and it would then outlast the one that high-contrast themes give selected text.
  nominal: { rangeBehavior, textDecoration: "none; color: var(--vscode-distinctLuau-nominalForeground)" },
  wrap: { rangeBehavior, after: label("wrap", "wrapForeground") },
  unwrap: { rangeBehavior, after: label("unwrap", "unwrapForeground") },
  // Each decoration brings its own text.
  reduction: { rangeBehavior, after: label("", "reductionForeground") },
  reinterpret: {
    rangeBehavior,
    backgroundColor: color("reinterpretBackground"),
    border: "1px solid",
    borderColor: color("reinterpretBorder"),
    borderRadius: "3px",
    overviewRulerColor: color("reinterpretForeground"),
    after: { ...label("\u26a0\ufe0e reinterpret", "reinterpretForeground"), fontWeight: "bold" },
  },
};
