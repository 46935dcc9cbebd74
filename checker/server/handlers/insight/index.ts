import type { Handler } from "../handler";
import { blockEnd } from "./block-end";
import { colors } from "./colors";
import { completion } from "./completion";
import { hover } from "./hover";
import { inlayHints } from "./inlay-hints";
import { signatureHelp } from "./signature-help";

export const INSIGHT_HANDLERS: readonly Handler[] = [blockEnd, colors, completion, hover, inlayHints, signatureHelp];
