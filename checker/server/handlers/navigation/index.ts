import type { Handler } from "../handler";
import { callHierarchy } from "./call-hierarchy";
import { castLenses } from "./cast-lenses";
import { outline } from "./outline";
import { places } from "./places";
import { renaming } from "./rename";
import { requireLinks } from "./require-links";
import { semanticTokens } from "./semantic-tokens";

export const NAVIGATION_HANDLERS: readonly Handler[] = [
  callHierarchy,
  castLenses,
  outline,
  places,
  renaming,
  requireLinks,
  semanticTokens,
];
