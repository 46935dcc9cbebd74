import type { Handler } from "../handler";
import { addAllCasts } from "./add-all-casts";
import { adoptTypes } from "./adopt";
import { convertForms } from "./convert-form";

export const REFACTOR_HANDLERS: readonly Handler[] = [addAllCasts, adoptTypes, convertForms];
