/** It was released under this path, so it stays here too. */
export { composeEdits } from "../features/compose-edits";
