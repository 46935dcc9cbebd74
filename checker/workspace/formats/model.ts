import { isBinaryModel, readBinaryModel } from "./binary-model";
import type { ModelInstance } from "./model-instance";
import { readXmlModel } from "./xml-model";

/** The top-level instances of a `.rbxm` or `.rbxmx` file. Throws when a binary one is damaged. */
export function parseModel(bytes: Uint8Array): ModelInstance[] {
  return isBinaryModel(bytes) ? readBinaryModel(bytes) : readXmlModel(new TextDecoder().decode(bytes));
}
