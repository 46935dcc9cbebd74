import type { Handler } from "../handler";
import { addAllCasts } from "./add-all-casts";
import { convertForms } from "./convert-form";

export const REFACTOR_HANDLERS: readonly Handler[] = [addAllCasts, convertForms];
