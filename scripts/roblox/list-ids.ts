/** Prints the role of every id in the API. */
import { assemble } from "./assemble";
import { CORRECTIONS } from "./corrections";
import { ROLE_CORRECTIONS } from "./id-roles";
import { findIds, listIds } from "./ids";
import { readSupplement, typingsFolder } from "./inputs";
import { readTypings } from "./typings";

const api = assemble(readTypings(typingsFolder()), readSupplement(), CORRECTIONS);
process.stdout.write(listIds(findIds(api, ROLE_CORRECTIONS)));
