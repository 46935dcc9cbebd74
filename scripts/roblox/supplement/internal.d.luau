-- Classes that are mostly the engine's own business. A script can still name them, and some it can create.

--@service
declare extern type BrowserService extends Instance with end

--@service
declare extern type ClusterPacketCache extends Instance with end

--@service
declare extern type CookiesService extends Instance with end

--@service
declare extern type CorePackages extends Instance with end

--@service
declare extern type CoreScriptSyncService extends Instance with end

--@service
declare extern type DataModelPatchService extends Instance with end

--@service
declare extern type DraftsService extends Instance with end

--@service
declare extern type FlagStandService extends Instance with end

--@service
declare extern type FriendService extends Instance with end

--@service
declare extern type Geometry extends Instance with end

--@service
declare extern type GuidRegistryService extends Instance with end

--@service
declare extern type Hopper extends Instance with end

--@service
declare extern type KeyboardService extends Instance with end

--@service
declare extern type LocalStorageService extends Instance with end

--@service
declare extern type LoginService extends Instance with end

--@service
declare extern type LuaWebService extends Instance with end

--@service
declare extern type MemStorageService extends Instance with end

--@service
declare extern type MouseService extends Instance with end

--@service
declare extern type PermissionsService extends Instance with end

--@service
declare extern type PlayerEmulatorService extends Instance with end

--@service
declare extern type RbxAnalyticsService extends Instance with end

--@service
declare extern type RobloxReplicatedStorage extends Instance with end

--@service
declare extern type RuntimeScriptService extends Instance with end

--@service
declare extern type ScriptService extends Instance with end

--@service
declare extern type SnippetService extends Instance with end

--@service
declare extern type SpawnerService extends Instance with end

--@service
declare extern type StopWatchReporter extends Instance with end

--@service
declare extern type ThirdPartyUserService extends Instance with end

--@service
declare extern type TimerService extends Instance with end

--@service
declare extern type TouchInputService extends Instance with end

--@service
declare extern type UGCValidationService extends Instance with end

--@service
declare extern type Visit extends Instance with end

--@service
declare extern type AppStorageService extends LocalStorageService with end

--@service
declare extern type UserStorageService extends LocalStorageService with end

--@service
declare extern type HSRDataContentProvider extends CacheableContentProvider with end

--@service
declare extern type MeshContentProvider extends CacheableContentProvider with end

--@service
declare extern type SolidModelContentProvider extends CacheableContentProvider with end

--@service
--@creatable
declare extern type FlyweightService extends Instance with end

--@service
--@creatable
declare extern type CSGDictionaryService extends FlyweightService with end

--@service
--@creatable
declare extern type NonReplicatedCSGDictionaryService extends FlyweightService with end

--@service
--@creatable
declare extern type VirtualInputManager extends Instance with end

--@creatable
declare extern type AdvancedDragger extends Instance with end

--@creatable
declare extern type PartOperationAsset extends Instance with end

--@creatable
declare extern type StandalonePluginScripts extends Instance with end

--@creatable
declare extern type ReflectionMetadata extends Instance with end

--@creatable
declare extern type ReflectionMetadataCallbacks extends Instance with end

--@creatable
declare extern type ReflectionMetadataClasses extends Instance with end

--@creatable
declare extern type ReflectionMetadataEnums extends Instance with end

--@creatable
declare extern type ReflectionMetadataEvents extends Instance with end

--@creatable
declare extern type ReflectionMetadataFunctions extends Instance with end

--@creatable
declare extern type ReflectionMetadataProperties extends Instance with end

--@creatable
declare extern type ReflectionMetadataYieldFunctions extends Instance with end

--@creatable
declare extern type ReflectionMetadataEnum extends ReflectionMetadataItem with end

--@creatable
declare extern type ReflectionMetadataEnumItem extends ReflectionMetadataItem with end

--@creatable
declare extern type ReflectionMetadataMember extends ReflectionMetadataItem with end

--@creatable
declare extern type HeightmapImporterService with end

--@creatable
declare extern type MemoryStoreService with end

--@creatable
declare extern type ParabolaAdornment with end

--@creatable
declare extern type Player with end

--@creatable
declare extern type ProximityPromptService with end

--@creatable
declare extern type TestService with end

--@creatable
declare extern type Tween with end

declare extern type CoreScript extends BaseScript with end

declare extern type HttpRequest extends Instance with end

declare extern type AuroraScriptService with
	function CreateCollection(self, query: string, root: Instance?): any
end

--@creatable
declare extern type BinaryStringValue extends ValueBase with
	read Changed: RBXScriptSignal<string>
end

--@service
declare extern type HttpRbxApiService extends Instance with
	function RequestLimitedAsync(self, request: { [string]: any }, priority: EnumThrottlingPriority?, contentType: EnumHttpContentType?, requestType: EnumHttpRequestType?): string
end

--@service
declare extern type NotificationService extends Instance with
	read Roblox17sConnectionChanged: RBXScriptSignal<string, EnumConnectionState, string>
	read Roblox17sEventReceived: RBXScriptSignal<{ [any]: any }>
end

declare extern type ReflectionMetadataItem extends Instance with
	Browsable: boolean
	ClientOnly: boolean
	Deprecated: boolean
	EditingDisabled: boolean
	IsBackend: boolean
	ServerOnly: boolean
	ClassCategory: string
	Constraint: string
	EditorType: string
	FFlag: string
	ScriptContext: string
	SliderScaling: string
	PropertyOrder: number
	UIMaximum: number
	UIMinimum: number
	UINumTicks: number
end

--@creatable
declare extern type ReflectionMetadataClass extends ReflectionMetadataItem with
	ExplorerImageIndex: number
	ExplorerOrder: number
	Insertable: boolean
	PreferredParent: string
end
