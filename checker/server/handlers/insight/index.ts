import type { Handler } from "../handler";
import { hover } from "./hover";
import { inlayHints } from "./inlay-hints";
import { signatureHelp } from "./signature-help";

export const INSIGHT_HANDLERS: readonly Handler[] = [hover, inlayHints, signatureHelp];
