-- Members whose declaration in the package has no Luau form, or is not how Luau code uses them.

declare extern type AnimationTrack with
	function GetMarkerReachedSignal(self, name: string): RBXScriptSignal
end

declare extern type AssetService with
	function CreatePlaceInPlayerInventoryAsync(self, player: Player, placeName: string, templatePlaceId: number, description: string?): number
	function PromptCreateAssetAsync(self, player: Player, instance: Instance, assetType: EnumAssetType): ...any
end

declare extern type AudioEmitter with
	function GetAngleAttenuation(self): { [number]: number }
	function GetDistanceAttenuation(self): { [number]: number }
	function SetAngleAttenuation(self, curve: { [number]: number }?)
	function SetDistanceAttenuation(self, curve: { [number]: number }?)
end

declare extern type AudioListener with
	function GetAngleAttenuation(self): { [number]: number }
	function GetDistanceAttenuation(self): { [number]: number }
	function SetAngleAttenuation(self, curve: { [number]: number }?)
	function SetDistanceAttenuation(self, curve: { [number]: number }?)
end

declare extern type AvatarCreationService with
	function AutoSetupAvatarAsync(self, player: Player, setup: { [string]: any } | Model, onProgress: ((...any) -> ...any)?): string
	function AutoSetupAvatarNewAsync(self, player: Player, setup: { [string]: any }, onProgress: ((...any) -> ...any)?): string
end

declare extern type AvatarEditorService with
	@deprecated function GetAvatarRules(self): { [string]: any }
	function PromptCreateOutfit(self, outfit: HumanoidDescription, rigType: EnumHumanoidRigType, options: { [string]: any }?, outfitType: any)
end

declare extern type BasePart with
	read CustomPhysicalProperties: PhysicalProperties
	write CustomPhysicalProperties: PhysicalProperties?
	function GetJoints(self): { Instance }
	function SubtractAsync(self, parts: { read Instance }, collision: EnumCollisionFidelity?, render: EnumRenderFidelity?): UnionOperation
	function UnionAsync(self, parts: { read Instance }, collision: EnumCollisionFidelity?, render: EnumRenderFidelity?): UnionOperation
end

declare extern type BasePlayerGui with
	function GetGuiObjectsInCircle(self, center: Vector2, radius: number): { GuiObject }
end

declare extern type BillboardGui with
	read Adornee: Instance
	write Adornee: Instance?
	read PlayerToHideFrom: Player
	write PlayerToHideFrom: Instance?
end

declare extern type Camera with
	read CameraSubject: (Humanoid | BasePart)?
	write CameraSubject: Instance?
	function GetPartsObscuringTarget(self, points: { Vector3 }, ignored: { read Instance }): { BasePart }
end

declare extern type CaptureService with
	function PromptSaveCapturesToGallery(self, captures: { any }, onResult: (results: { [any]: boolean }) -> ...any)
	function PromptShareCapture(self, capture: Content | string, launchData: string, onAccepted: () -> ...any, onDenied: () -> ...any)
	function TakeCapture(self, onReady: (capture: Capture) -> ...any, options: { [string]: any }?)
end

declare extern type CollectionService with
	function AddTag(self, instance: Instance, tag: string)
	function RemoveTag(self, instance: Instance, tag: string)
	function HasTag(self, instance: Instance, tag: string): boolean
	function GetTags(self, instance: Instance): { string }
end

declare extern type CompressorSoundEffect with
	read SideChain: Instance
	write SideChain: Instance?
end

declare extern type ContentProvider with
	function PreloadAsync(self, assets: { any }, onLoaded: ((contentId: string, status: EnumAssetFetchStatus) -> ...any)?)
end

declare extern type ContextActionService with
	read LocalToolEquipped: RBXScriptSignal<Tool>
	read LocalToolUnequipped: RBXScriptSignal<Tool>
end

declare extern type DataStoreService with
	function GetDataStore(self, name: string, scope: string?, options: Instance?): DataStore
end

declare extern type GlobalDataStore with
	function GetAsync(self, key: string, options: DataStoreGetOptions?): (any, DataStoreKeyInfo)
	function SetAsync(self, key: string, value: any, userIds: { number }?, options: DataStoreSetOptions?): string
	function IncrementAsync(self, key: string, delta: number?, userIds: { number }?, options: DataStoreIncrementOptions?): (number, DataStoreKeyInfo)
	function UpdateAsync(self, key: string, transform: (value: any, info: DataStoreKeyInfo) -> ...any): (any, DataStoreKeyInfo)
	function RemoveAsync(self, key: string): (any, DataStoreKeyInfo)
end

declare extern type DataStore with
	function UpdateAsync(self, key: string, transform: (value: any, info: DataStoreKeyInfo) -> ...any): (any, DataStoreKeyInfo)
	function RemoveAsync(self, key: string): (any, DataStoreKeyInfo)
end

declare extern type OrderedDataStore with
	function GetAsync(self, key: string, options: DataStoreGetOptions?): (number?, DataStoreKeyInfo)
	function SetAsync(self, key: string, value: number, userIds: { number }?, options: DataStoreSetOptions?): string
	function IncrementAsync(self, key: string, delta: number?, userIds: { number }?, options: DataStoreIncrementOptions?): (number, DataStoreKeyInfo)
	function UpdateAsync(self, key: string, transform: (value: number?, info: DataStoreKeyInfo) -> ...any): (number?, DataStoreKeyInfo)
	function RemoveAsync(self, key: string): (number?, DataStoreKeyInfo)
end

declare extern type Dialog with
	read DialogChoiceSelected: RBXScriptSignal<Player, DialogChoice>
end

declare extern type Dragger with
	function MouseDown(self, part: Instance, point: Vector3, parts: { read Instance })
end

declare extern type EditableImage with
	function DrawImageTransformed(self, position: Vector2, scale: Vector2, rotation: number, image: EditableImage, options: { [string]: any }?)
end

declare extern type FloatCurve with
	function GetKeyIndicesAtTime(self, time: number): { number }
	function InsertKey(self, key: FloatCurveKey): { any }
end

declare extern type GamepadService with
	function EnableGamepadCursor(self, guiObject: Instance?)
end

declare extern type GeometryService with
	function CreateSolidPrimitive(self, shape: EnumSolidPrimitiveType, options: { [string]: any }?): MeshPart
	function IntersectAsync(self, part: Instance, others: { read Instance }, options: { [string]: any }?): { any }
	function SubtractAsync(self, part: Instance, others: { read Instance }, options: { [string]: any }?): { any }
	function UnionAsync(self, part: Instance, others: { read Instance }, options: { [string]: any }?): { any }
end

declare extern type HttpService with
	function GetAsync(self, url: string | Secret, noCache: boolean?, headers: { [string]: any }?): string
	function PostAsync(self, url: string | Secret, body: string, contentType: EnumHttpContentType?, compress: boolean?, headers: { [string]: any }?): string
	function RequestAsync(self, request: { read Url: string | Secret, read Method: string?, read Headers: { [string]: any }?, read Body: string?, read Compress: EnumHttpCompression? }): { Success: boolean, StatusCode: number, StatusMessage: string, Headers: { [string]: string }, Body: string }
end

declare extern type Humanoid with
	read SeatPart: (Seat | VehicleSeat)?
	read Seated: RBXScriptSignal<boolean, Seat>
end

declare extern type HumanoidDescription with
	function SetEquippedEmotes(self, emotes: { read string | { Name: string, Slot: number } })
end

declare extern type LocalizationTable with
	function SetEntries(self, entries: { read { read Key: string?, read Source: string?, read Context: string?, read Example: string?, read Values: { [string]: string }? } })
end

declare extern type MarketplaceService with
	@deprecated function GetProductInfo(self, assetId: number, infoType: EnumInfoType?): { [string]: any }
end

declare extern type MemoryStoreSortedMap with
	function GetAsync(self, key: string): (any, any)
	function GetRangeAsync(self, direction: EnumSortDirection, count: number, lowerBound: any, upperBound: any): { { key: string, value: any, sortKey: any } }
	function UpdateAsync(self, key: string, transform: (value: any, sortKey: any) -> ...any, expiration: number): (any, any)
end

declare extern type PathfindingService with
	function CreatePath(self, agent: { [string]: any }?): Path
end

declare extern type Player with
	ReplicationFocus: Instance?
	@deprecated function LoadCharacterWithHumanoidDescription(self, description: HumanoidDescription, verification: EnumAssetTypeVerification?)
end

declare extern type Players with
	read PlayerChatted: RBXScriptSignal<EnumPlayerChatType, Player, string, Player?>
end

declare extern type Plugin with
	function Negate(self, objects: { read Instance }): { NegateOperation }
	function Separate(self, objects: { read Instance }): { UnionOperation }
	function Union(self, objects: { read Instance }): UnionOperation
end

declare extern type PluginMenu with
	function ShowAsync(self): PluginAction
end

declare extern type ScriptContext with
	read Error: RBXScriptSignal<string, string, LuaSourceContainer>
end

declare extern type SocialService with
	function CanSendGameInviteAsync(self, player: Player, recipient: (User | number)?): boolean
end

declare extern type SoundService with
	function GetListener(self): (EnumListenerType, any)
	function SetListener(self, listenerType: EnumListenerType, listener: (CFrame | BasePart)?)
end

declare extern type StarterGui with
	function GetCore(self, name: string): any
	function SetCore(self, name: string, value: any)
end

declare extern type StudioService with
	function GizmoRaycast(self, origin: Vector3, direction: Vector3, options: RaycastParams?): RaycastResult<Attachment | Constraint | NoCollisionConstraint | WeldConstraint>?
end

declare extern type SurfaceGuiBase with
	read Adornee: BasePart
	write Adornee: Instance?
end

declare extern type TeleportService with
	function SetTeleportGui(self, gui: Instance)
	function Teleport(self, placeId: number, player: Player?, data: any, loadingScreen: Instance?)
	function TeleportPartyAsync(self, placeId: number, players: { Player }, data: any, loadingScreen: Instance?): string
	function TeleportToPlaceInstance(self, placeId: number, jobId: string, player: Player?, spawnName: string?, data: any, loadingScreen: Instance?)
	function TeleportToPrivateServer(self, placeId: number, accessCode: string, players: { Player }, spawnName: string?, data: any, loadingScreen: Instance?)
	function TeleportToSpawnByName(self, placeId: number, spawnName: string, player: Player?, data: any, loadingScreen: Instance?)
end

declare extern type Terrain with
	function ReadVoxels(self, region: Region3, resolution: number): (any, any)
	function WriteVoxels(self, region: Region3, resolution: number, materials: { any }, occupancy: { any })
	function WriteVoxelChannels(self, region: Region3, resolution: number, channels: { [string]: any })
end

declare extern type TextChannel with
	OnIncomingMessage: ((message: TextChatMessage) -> ...any)?
	ShouldDeliverCallback: ((message: TextChatMessage, recipient: TextSource) -> ...any)?
	function AddUserAsync(self, user: User | number): (TextSource, boolean)
end

declare extern type TextChatService with
	read BubbleChatConfiguration: BubbleChatConfiguration
	read ChannelTabsConfiguration: ChannelTabsConfiguration
	read ChatInputBarConfiguration: ChatInputBarConfiguration
	read ChatWindowConfiguration: ChatWindowConfiguration
	OnBubbleAdded: ((message: TextChatMessage, adornee: Instance) -> ...any)?
	OnChatWindowAdded: ((message: TextChatMessage) -> ...any)?
	OnIncomingMessage: ((message: TextChatMessage) -> ...any)?
end

declare extern type TweenService with
	@[intrinsic "TweenGoals"] function Create(self, instance: Instance, tweenInfo: TweenInfo, goals: { [string]: any }): Tween
	function SmoothDamp(self, current: any, target: any, velocity: any, smoothTime: number, maxSpeed: number?, deltaTime: number?): (any, any)
end

declare extern type UIDragDetector with
	function AddConstraintFunction(self, priority: number, constrain: (...any) -> ...any): RBXScriptConnection
	function SetDragStyleFunction(self, style: (...any) -> ...any)
end

declare extern type UIPageLayout with
	function JumpTo(self, page: Instance)
end

declare extern type UserSettings with
	read GameSettings: UserGameSettings
end

declare extern type Vector3Curve with
	function GetValueAtTime(self, time: number): { any }
end
