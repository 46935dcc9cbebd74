-- Deprecated classes and spellings that the engine still answers to and the package leaves out.

declare extern type BasePart with
	@deprecated function breakJoints(self)
	@deprecated function makeJoints(self)
	@deprecated function getMass(self): number
	@deprecated function resize(self, face: EnumNormalId, amount: number): boolean
	@deprecated brickColor: BrickColor
end

declare extern type BodyAngularVelocity with
	@deprecated angularvelocity: Vector3
	@deprecated maxTorque: Vector3
end

declare extern type BodyForce with
	@deprecated force: Vector3
end

declare extern type BodyGyro with
	@deprecated cframe: CFrame
	@deprecated maxTorque: Vector3
end

declare extern type BodyPosition with
	@deprecated function lastForce(self): Vector3
	@deprecated maxForce: Vector3
	@deprecated position: Vector3
end

declare extern type BodyThrust with
	@deprecated force: Vector3
	@deprecated location: Vector3
end

declare extern type BodyVelocity with
	@deprecated maxForce: Vector3
	@deprecated velocity: Vector3
end

declare extern type Camera with
	@deprecated focus: CFrame
end

declare extern type CollectionService with
	@deprecated function GetCollection(self, className: string): { Instance }
end

declare extern type Controller with
	@deprecated function bindButton(self, button: EnumButton, caption: string)
	@deprecated function getButton(self, button: EnumButton): boolean
end

declare extern type DataModel with
	@deprecated read lighting: Lighting
	@deprecated read workspace: Workspace
end

declare extern type Debris with
	@deprecated function addItem(self, item: Instance, lifetime: number?)
	@deprecated MaxItems: number
end

declare extern type Fire with
	@deprecated size: number
end

declare extern type FormFactorPart with
	@deprecated formFactor: EnumFormFactor
end

declare extern type GuiBase3d with
	@deprecated Color: BrickColor
end

declare extern type Humanoid with
	@deprecated function loadAnimation(self, animation: Animation): AnimationTrack
	@deprecated function takeDamage(self, amount: number)
	@deprecated maxHealth: number
end

declare extern type InsertService with
	@deprecated function GetFreeDecals(self, search: string, page: number): { any }
	@deprecated function GetFreeModels(self, search: string, page: number): { any }
	@deprecated function loadAsset(self, assetId: number): Model
end

declare extern type JointInstance with
	@deprecated part1: BasePart?
end

declare extern type LayerCollector with
	@deprecated function GetLayoutNodeTree(self): { [string]: any }
end

declare extern type Lighting with
	@deprecated function getMinutesAfterMidnight(self): number
	@deprecated function setMinutesAfterMidnight(self, minutes: number)
end

declare extern type Model with
	@deprecated function breakJoints(self)
	@deprecated function makeJoints(self)
	@deprecated function move(self, position: Vector3)
	@deprecated function moveTo(self, position: Vector3)
end

declare extern type Mouse with
	@deprecated read hit: CFrame
	@deprecated read target: BasePart
end

declare extern type Player with
	@deprecated function isFriendsWith(self, user: User | number): boolean
	@deprecated function loadBoolean(self, key: string): boolean
	@deprecated function loadInstance(self, key: string): Instance
	@deprecated function loadNumber(self, key: string): number
	@deprecated function loadString(self, key: string): string
	@deprecated function saveBoolean(self, key: string, value: boolean)
	@deprecated function saveInstance(self, key: string, value: Instance)
	@deprecated function saveNumber(self, key: string, value: number)
	@deprecated function saveString(self, key: string, value: string)
	@deprecated function waitForDataReady(self): boolean
	@deprecated read userId: number
end

declare extern type Players with
	@deprecated function getPlayers(self): { Player }
	@deprecated function players(self): { Player }
	@deprecated function playerFromCharacter(self, character: Model): Player
	@deprecated read localPlayer: Player
	@deprecated read numPlayers: number
end

declare extern type RocketPropulsion with
	@deprecated function fire(self)
end

declare extern type Sound with
	@deprecated function play(self)
	@deprecated function pause(self)
	@deprecated function stop(self)
	@deprecated read isPlaying: boolean
end

declare extern type StudioService with
	@deprecated read DrawConstraintsOnTop: boolean
end

declare extern type Workspace with
	@deprecated function BreakJoints(self, objects: { read Instance })
	@deprecated function MakeJoints(self, objects: { read Instance })
	@deprecated FilteringEnabled: boolean
end

declare extern type WorldRoot with
	@deprecated function findPartOnRay(self, ray: Ray, ignored: Instance?, cellsAreCubes: boolean?, ignoreWater: boolean?): (BasePart, Vector3, Vector3, EnumMaterial)
	@deprecated function findPartsInRegion3(self, region: Region3, ignored: Instance?, limit: number?): { BasePart }
end

--@creatable
declare extern type CustomEvent extends Instance with
	function GetAttachedReceivers(self): { Instance }
	function SetValue(self, value: number)
	@deprecated read ReceiverConnected: RBXScriptSignal<Instance>
	@deprecated read ReceiverDisconnected: RBXScriptSignal<Instance>
end

--@creatable
declare extern type CustomEventReceiver extends Instance with
	@deprecated read Source: Instance
	write Source: Instance?
	function GetCurrentValue(self): number
	@deprecated read EventConnected: RBXScriptSignal<Instance>
	@deprecated read EventDisconnected: RBXScriptSignal<Instance>
	@deprecated read SourceValueChanged: RBXScriptSignal<number>
end

--@creatable
declare extern type Flag extends Tool with
	@deprecated TeamColor: BrickColor
end

--@creatable
declare extern type FlagStand extends Part with
	@deprecated TeamColor: BrickColor
	@deprecated read FlagCaptured: RBXScriptSignal<Instance>
end

--@creatable
declare extern type FunctionalTest extends Instance with
	@deprecated Description: string
	function Pass(self, message: string?)
	function Passed(self, message: string?)
	function Warn(self, message: string?)
	function Error(self, message: string?)
	function Failed(self, message: string?)
end

--@creatable
declare extern type GuiMain extends ScreenGui with end

--@creatable
declare extern type Message extends Instance with
	@deprecated Text: string
end

--@creatable
declare extern type Hint extends Message with end

--@creatable
declare extern type HopperBin extends BackpackItem with
	@deprecated Active: boolean
	@deprecated BinType: EnumBinType
	@deprecated read Selected: RBXScriptSignal<Instance>
	@deprecated read Deselected: RBXScriptSignal<()>
	@deprecated read ReplicatedSelected: RBXScriptSignal<()>
end

--@service
declare extern type PointsService extends Instance with
	@deprecated function AwardPoints(self, userId: number, amount: number): ...any
	@deprecated function GetAwardablePoints(self): number
	@deprecated function GetGamePointBalance(self, userId: number): number
	@deprecated function GetPointBalance(self, userId: number): number
	@deprecated read PointsAwarded: RBXScriptSignal<number, number, number, number>
end

--@creatable
declare extern type Skin extends CharacterAppearance with
	@deprecated SkinColor: BrickColor
end

declare extern type Status extends Model with end
