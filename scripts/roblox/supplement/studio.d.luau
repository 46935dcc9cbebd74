-- What plugins, the command bar and Studio's own tools use, and the package leaves out.

declare extern type ContentProvider with
	function SetBaseUrl(self, url: string)
end

declare extern type CoreGui with
	read Version: number
end

declare extern type DataModel with
	function GetEngineFeature(self, name: string): boolean
	function GetFastFlag(self, name: string): boolean
	function GetFastInt(self, name: string): number
	function GetFastString(self, name: string): string
	function Load(self, url: string)
	function Shutdown(self)
end

declare extern type DataStoreService with
	AutomaticRetry: boolean
end

declare extern type DebuggerBreakpoint with
	Condition: string
	ContinueExecution: boolean
	IsEnabled: boolean
	LogExpression: string
	isContextDependentBreakpoint: boolean
	read Line: number
end

declare extern type DebuggerManager with
	read DebuggingEnabled: boolean
	function AddDebugger(self, script: Instance): Instance
	function GetDebuggers(self): { Instance }
	function EnableDebugging(self)
	function Resume(self)
	@deprecated function StepIn(self)
	@deprecated function StepOut(self)
	@deprecated function StepOver(self)
	read DebuggerAdded: RBXScriptSignal<Instance>
	read DebuggerRemoved: RBXScriptSignal<Instance>
end

--@creatable
declare extern type DebuggerWatch with
	Expression: string
end

declare extern type DockWidgetPluginGui with
	read HostWidgetWasRestored: boolean
end

declare extern type GlobalSettings with
	read Diagnostics: DebugSettings
	read Game: GameSettings
	read Lua: LuaSettings
	read Network: NetworkSettings
	read Physics: PhysicsSettings
	read Rendering: RenderSettings
	read Studio: Studio
	function GetFFlag(self, name: string): boolean
	function GetFVariable(self, name: string): string
end

declare extern type HttpService with
	HttpEnabled: boolean
end

declare extern type NetworkClient with
	read ConnectionAccepted: RBXScriptSignal<string, Instance>
	read ConnectionFailed: RBXScriptSignal<string, number>
end

declare extern type NetworkReplicator with
	function GetPlayer(self): Instance
end

declare extern type NetworkServer with
	function EncryptStringForPlayerId(self, text: string, playerId: number): string
end

declare extern type NetworkSettings with
	HttpProxyEnabled: boolean
	HttpProxyURL: string
	IncomingReplicationLag: number
	PrintJoinSizeBreakdown: boolean
	PrintPhysicsErrors: boolean
	PrintStreamInstanceQuota: boolean
	RandomizeJoinInstanceOrder: boolean
	RenderStreamedRegions: boolean
	ShowActiveAnimationAsset: boolean
end

declare extern type PackageLink with
	SerializedDefaultAttributes: string
end

declare extern type Plugin with
	read CollisionEnabled: boolean
	read GridSize: number
end

declare extern type PluginAction with
	read ActionId: string
	read AllowBinding: boolean
	read StatusTip: string
	Text: string
end

declare extern type PluginDragEvent with
	read Data: string
	read MimeType: string
	read Position: Vector2
	read Sender: string
end

declare extern type PluginGui with
	Title: string
	function BindToClose(self, callback: (() -> ...any)?)
end

declare extern type PluginManager extends Instance with
	@deprecated function CreatePlugin(self): Instance
	function ExportPlace(self, path: string?)
	function ExportSelection(self, path: string?)
end

declare extern type PluginMenu with
	Icon: string
	Title: string
end

declare extern type PluginToolbarButton with
	ClickableWhenViewportHidden: boolean
	Enabled: boolean
	Icon: string
end

declare extern type RenderingTest with
	CFrame: CFrame
	Orientation: Vector3
	Position: Vector3
	FieldOfView: number
	ComparisonDiffThreshold: number
	ComparisonMethod: EnumRenderingTestComparisonMethod
	ComparisonPsnrThreshold: number
	Description: string
	Ticket: string
	PerfTest: boolean
	QualityAuto: boolean
	QualityLevel: number
	RenderingTestFrameCount: number
	ShouldSkip: boolean
	Timeout: number
	function RenderdocTriggerCapture(self)
	read TestFramesCountdownAboutToStart: RBXScriptSignal<()>
end

declare extern type RootImportData with
	ValidateUgcBody: boolean
end

declare extern type ScriptDebugger with
	read CurrentLine: number
	read IsDebugging: boolean
	read IsPaused: boolean
	read Script: Instance
	function AddWatch(self, expression: string): Instance
	function GetWatches(self): { Instance }
	function GetWatchValue(self, watch: Instance): any
	function GetBreakpoints(self): { Instance }
	function SetBreakpoint(self, line: number, dependsOnContext: boolean): Instance
	function GetStack(self): { any }
	function GetGlobals(self, frame: number?): { [any]: any }
	function GetLocals(self, frame: number?): { [any]: any }
	function GetUpvalues(self, frame: number?): { [any]: any }
	function SetGlobal(self, name: string, value: any, frame: number)
	function SetLocal(self, name: string, value: any, frame: number?)
	function SetUpvalue(self, name: string, value: any, frame: number?)
	read BreakpointAdded: RBXScriptSignal<Instance>
	read BreakpointRemoved: RBXScriptSignal<Instance>
	read WatchAdded: RBXScriptSignal<Instance>
	read WatchRemoved: RBXScriptSignal<Instance>
	read EncounteredBreak: RBXScriptSignal<number, EnumBreakReason>
	read Resuming: RBXScriptSignal<()>
end

declare extern type Selection with
	read SelectionThickness: number
	read SelectionChanged: RBXScriptSignal<()>
end

declare extern type Studio with
	LocalAssetsFolder: string
	["\"TODO\" Color"]: Color3
	["\"function\" Color"]: Color3
	["\"local\" Color"]: Color3
	["\"nil\" Color"]: Color3
	["\"self\" Color"]: Color3
end

declare extern type StudioService with
	read ActiveScript: Instance
	read DraggerSolveConstraints: boolean
	read GridSize: number
	read RotateIncrement: number
	read ShowConstraintDetails: boolean
	read StudioLocaleId: string
	UseLocalSpace: boolean
end

declare extern type TaskScheduler with
	read SchedulerDutyCycle: number
	read SchedulerRate: number
	read ThreadPoolSize: number
	ThreadPoolConfig: EnumThreadPoolConfig
end

--@service
--@creatable
declare extern type VirtualUser extends Instance with
	function CaptureController(self)
	function MoveMouse(self, position: Vector2, camera: CFrame?)
	function ClickButton1(self, position: Vector2, camera: CFrame?)
	function ClickButton2(self, position: Vector2, camera: CFrame?)
	function Button1Down(self, position: Vector2, camera: CFrame?)
	function Button1Up(self, position: Vector2, camera: CFrame?)
	function Button2Down(self, position: Vector2, camera: CFrame?)
	function Button2Up(self, position: Vector2, camera: CFrame?)
	function SetKeyDown(self, key: string)
	function SetKeyUp(self, key: string)
	function TypeKey(self, key: string)
	function StartRecording(self)
	function StopRecording(self): string
end
