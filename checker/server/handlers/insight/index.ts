import type { Handler } from "../handler";
import { completion } from "./completion";
import { hover } from "./hover";
import { inlayHints } from "./inlay-hints";
import { signatureHelp } from "./signature-help";

export const INSIGHT_HANDLERS: readonly Handler[] = [completion, hover, inlayHints, signatureHelp];
