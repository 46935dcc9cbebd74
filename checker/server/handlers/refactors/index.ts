import type { Handler } from "../handler";

export const REFACTOR_HANDLERS: readonly Handler[] = [];
