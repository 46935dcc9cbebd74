export { composeEdits } from "../features/compose-edits";
