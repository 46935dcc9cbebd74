-- Data types: operators, members that the package lacks, and the older spellings that the engine still answers to.

type RBXScriptSignal<T... = ...any> = {
	Connect: (self: RBXScriptSignal<T...>, listener: (T...) -> ()) -> RBXScriptConnection,
	ConnectParallel: (self: RBXScriptSignal<T...>, listener: (T...) -> ()) -> RBXScriptConnection,
	Once: (self: RBXScriptSignal<T...>, listener: (T...) -> ()) -> RBXScriptConnection,
	Wait: (self: RBXScriptSignal<T...>) -> T...,
}

declare extern type RBXScriptConnection with
	@deprecated function disconnect(self)
	read connected: boolean
end

type RaycastResult<Hit = BasePart> = {
	Distance: number,
	Instance: Hit,
	Material: EnumMaterial,
	Normal: Vector3,
	Position: Vector3,
}

declare extern type Enum with
	--- Gives every item of this enum.
	function GetEnumItems(self): { any }
	--- Gives the item with this name, if there is one.
	function FromName(self, name: string): any
	--- Gives the item with this value, if there is one.
	function FromValue(self, value: number): any
end

declare extern type EnumItem with
	--- The item's name within its enum.
	read Name: string
	--- The number that stands for the item.
	read Value: number
	--- The enum that the item belongs to.
	read EnumType: Enum
	--- Tells whether the item belongs to the named enum.
	@[intrinsic "EnumItem.IsA"] function IsA(self, enumName: string): boolean
end

declare extern type Vector2 with
	function __add(self, other: Vector2): Vector2
	function __sub(self, other: Vector2): Vector2
	function __mul(self, factor: Vector2 | number): Vector2
	function __div(self, divisor: Vector2 | number): Vector2
	function __idiv(self, divisor: Vector2 | number): Vector2
	function __unm(self): Vector2
	--- Tells whether each component is within `epsilon` of the other vector's.
	function FuzzyEq(self, other: Vector2, epsilon: number?): boolean
	@deprecated function lerp(self, goal: Vector2, alpha: number): Vector2
	read x: number
	read y: number
	read magnitude: number
	read unit: Vector2
end

declare Vector2: {
	min: (...Vector2) -> Vector2,
	max: (...Vector2) -> Vector2,
}

declare extern type Vector3 with
	function __add(self, other: Vector3): Vector3
	function __sub(self, other: Vector3): Vector3
	function __mul(self, factor: Vector3 | number): Vector3
	function __div(self, divisor: Vector3 | number): Vector3
	function __idiv(self, divisor: Vector3 | number): Vector3
	function __unm(self): Vector3
	@deprecated function lerp(self, goal: Vector3, alpha: number): Vector3
	@deprecated function isClose(self, other: Vector3, epsilon: number?): boolean
	read x: number
	read y: number
	read z: number
	read magnitude: number
	read unit: Vector3
end

declare Vector3: {
	min: (...Vector3) -> Vector3,
	max: (...Vector3) -> Vector3,
	fromAxis: (axis: EnumAxis) -> Vector3,
	fromNormalId: (face: EnumNormalId) -> Vector3,
}

declare extern type Vector2int16 with
	function __add(self, other: Vector2int16): Vector2int16
	function __sub(self, other: Vector2int16): Vector2int16
	function __mul(self, factor: Vector2int16 | number): Vector2int16
	function __div(self, divisor: Vector2int16 | number): Vector2int16
	function __unm(self): Vector2int16
	read x: number
	read y: number
end

declare extern type Vector3int16 with
	function __add(self, other: Vector3int16): Vector3int16
	function __sub(self, other: Vector3int16): Vector3int16
	function __mul(self, factor: Vector3int16 | number): Vector3int16
	function __div(self, divisor: Vector3int16 | number): Vector3int16
	function __unm(self): Vector3int16
	read x: number
	read y: number
	read z: number
end

declare extern type UDim with
	function __add(self, other: UDim): UDim
	function __sub(self, other: UDim): UDim
	function __unm(self): UDim
end

declare extern type UDim2 with
	function __add(self, other: UDim2): UDim2
	function __sub(self, other: UDim2): UDim2
	function __unm(self): UDim2
end

declare UDim2: {
	new: ((xScale: number?, xOffset: number?, yScale: number?, yOffset: number?) -> UDim2) & ((x: UDim, y: UDim) -> UDim2),
}

declare extern type CFrame with
	function __add(self, offset: Vector3): CFrame
	function __sub(self, offset: Vector3): CFrame
	function __mul(self, other: CFrame): CFrame
	function __mul(self, point: Vector3): Vector3
	--- Gives the rotation as three angles, to be applied in the given order.
	function ToEulerAngles(self, order: EnumRotationOrder?): (number, number, number)
	--- Gives the angle, in radians, between this orientation and another.
	function AngleBetween(self, other: CFrame): number
	-- Each of these converts as many values as it is given.
	function ToWorldSpace(self, frame: CFrame, ...: CFrame): (CFrame, ...CFrame)
	function ToObjectSpace(self, frame: CFrame, ...: CFrame): (CFrame, ...CFrame)
	function PointToWorldSpace(self, point: Vector3, ...: Vector3): (Vector3, ...Vector3)
	function PointToObjectSpace(self, point: Vector3, ...: Vector3): (Vector3, ...Vector3)
	function VectorToWorldSpace(self, direction: Vector3, ...: Vector3): (Vector3, ...Vector3)
	function VectorToObjectSpace(self, direction: Vector3, ...: Vector3): (Vector3, ...Vector3)
	@deprecated function components(self): (number, number, number, number, number, number, number, number, number, number, number, number)
	@deprecated function inverse(self): CFrame
	@deprecated function lerp(self, goal: CFrame, alpha: number): CFrame
	@deprecated function toWorldSpace(self, frame: CFrame): CFrame
	@deprecated function toObjectSpace(self, frame: CFrame): CFrame
	@deprecated function pointToWorldSpace(self, point: Vector3): Vector3
	@deprecated function pointToObjectSpace(self, point: Vector3): Vector3
	@deprecated function vectorToWorldSpace(self, direction: Vector3): Vector3
	@deprecated function vectorToObjectSpace(self, direction: Vector3): Vector3
	@deprecated function toAxisAngle(self): (Vector3, number)
	@deprecated function toEulerAnglesXYZ(self): (number, number, number)
	@deprecated function toEulerAnglesYXZ(self): (number, number, number)
	@deprecated function toOrientation(self): (number, number, number)
	read p: Vector3
	read x: number
	read y: number
	read z: number
	read lookVector: Vector3
	read rightVector: Vector3
	read upVector: Vector3
end

declare CFrame: {
	--- Gives the rotation that turns one direction into another.
	fromRotationBetweenVectors: (from: Vector3, to: Vector3) -> CFrame,
}

declare extern type Color3 with
	@deprecated function lerp(self, goal: Color3, alpha: number): Color3
	read r: number
	read g: number
	read b: number
end

declare extern type BrickColor with
	read Name: string
	read Number: number
	@deprecated read name: string
	@deprecated read number: number
end

declare BrickColor: {
	new: ((name: string) -> BrickColor) & ((code: number) -> BrickColor) & ((color: Color3) -> BrickColor) & ((r: number, g: number, b: number) -> BrickColor),
	palette: (index: number) -> BrickColor,
	Random: () -> BrickColor,
	New: (@deprecated (name: string) -> BrickColor) & (@deprecated (code: number) -> BrickColor) & (@deprecated (color: Color3) -> BrickColor) & (@deprecated (r: number, g: number, b: number) -> BrickColor),
}

declare Content: {
	--- Refers to the asset with this id.
	fromAssetId: (assetId: number) -> Content,
}

declare DateTime: {
	fromIsoDate: (isoDate: string) -> DateTime,
}

declare extern type ValueCurveKey with
	LeftTangent: number
	RightTangent: number
end

declare extern type FloatCurveKey with
	Interpolation: EnumKeyInterpolationMode
	Time: number
	Value: number
	LeftTangent: number
	RightTangent: number
end

declare extern type RotationCurveKey with
	Interpolation: EnumKeyInterpolationMode
	Time: number
	Value: CFrame
	LeftTangent: number
	RightTangent: number
end

declare extern type RaycastParams with
	read ExcludeInstances: { Instance }
	write ExcludeInstances: { read Instance }?
	read IncludeInstances: { Instance }
	write IncludeInstances: { read Instance }?
	@deprecated read FilterDescendantsInstances: { Instance }
	@deprecated write FilterDescendantsInstances: { read Instance | { read Instance } }
end

declare extern type OverlapParams with
	read ExcludeInstances: { Instance }
	write ExcludeInstances: { read Instance }?
	read IncludeInstances: { Instance }
	write IncludeInstances: { read Instance }?
	@deprecated read FilterDescendantsInstances: { Instance }
	@deprecated write FilterDescendantsInstances: { read Instance | { read Instance } }
	Tolerance: number
end

declare extern type PhysicalProperties with
	read AcousticAbsorption: number
end

declare PhysicalProperties: {
	new: ((material: EnumMaterial) -> PhysicalProperties) & ((density: number, friction: number, elasticity: number) -> PhysicalProperties) & ((density: number, friction: number, elasticity: number, frictionWeight: number, elasticityWeight: number, acousticAbsorption: number?) -> PhysicalProperties),
}

declare Random: {
	new: (seed: number?) -> Random,
}

declare extern type SecurityCapabilities with
	function Add(self, ...: EnumSecurityCapability | SecurityCapabilities): SecurityCapabilities
	function Remove(self, ...: EnumSecurityCapability | SecurityCapabilities): SecurityCapabilities
	function Contains(self, ...: EnumSecurityCapability | SecurityCapabilities): boolean
end

declare extern type SharedTable with
	[string | number]: any
	function __iter(self): (any, any) -> (string | number, any)
end

declare SharedTable: {
	new: (contents: { [any]: any }?) -> SharedTable,
	update: (table: SharedTable, key: string | number, transform: (value: any) -> any) -> (),
}

declare User: {
	fromId: ((id: number) -> User) & ((id: number, domainType: EnumDomainType, domainId: number) -> User),
}
