/** Which services can have children of the game's own. */
import type { ExternType } from "../../types/model";
import type { Environment } from "../environment";
import { classOf } from "./engine";

/** Those that Studio lets a place fill, and those that the engine or plugins put named instances in. */
const HOLDERS: ReadonlySet<string> = new Set(
  `Workspace Players Lighting MaterialService ReplicatedFirst ReplicatedStorage ServerScriptService ServerStorage
  StarterGui StarterPack StarterPlayer Teams SoundService Chat TextChatService VoiceChatService LocalizationService
  TestService AvatarSettings
  CoreGui CoreGuiConfiguration CorePackages ControllerService Debris DebuggerManager Geometry Hopper InsertService
  JointsService NetworkClient NetworkServer Packages PluginDebugService PluginGuiService RobloxPluginGuiService
  RobloxReplicatedStorage RobloxServerStorage Stats VisualizationModeService`.split(/\s+/),
);

/** Whether it is a service such as `RunService`, in which a name can only be a member. */
export function isChildless({ engine }: Environment, instance: ExternType): boolean {
  const { name } = classOf(instance);
  return engine?.isService(name) === true && !HOLDERS.has(name) && (instance.node?.children.size ?? 0) === 0;
}
