-- The members that every instance has, and the calls that give the class they name. The checker implements each
-- `intrinsic`; the signature is what a call gives when the name is not a constant.

declare extern type Object with
	read Changed: RBXScriptSignal<string>
	@[intrinsic "PropertyName"] function GetPropertyChangedSignal(self, property: string): RBXScriptSignal<()>
	@[intrinsic "IsA"] function IsA(self, className: string): boolean
	@deprecated @[intrinsic "IsA"] function isA(self, className: string): boolean
	read className: string
end

declare Instance: {
	new: @[intrinsic "Instance.new"] (className: string, parent: Instance?) -> Instance,
	fromExisting: @[intrinsic "Clone"] (original: Instance) -> Instance,
}

declare extern type Instance with
	@[intrinsic "Clone"] function Clone(self): Instance
	@[intrinsic "FindAncestor"] function FindFirstAncestor(self, name: string): Instance?
	@[intrinsic "FindOfClass"] function FindFirstAncestorOfClass(self, className: string): Instance?
	@[intrinsic "FindOfClass"] function FindFirstAncestorWhichIsA(self, className: string): Instance?
	@[intrinsic "FindChild"] function FindFirstChild(self, name: string, recursive: boolean?): Instance?
	@[intrinsic "FindOfClass"] function FindFirstChildOfClass(self, className: string): Instance?
	@[intrinsic "FindOfClass"] function FindFirstChildWhichIsA(self, className: string, recursive: boolean?): Instance?
	@[intrinsic "FindChild"] function WaitForChild(self, name: string): Instance
	@[intrinsic "FindChild"] function WaitForChild(self, name: string, timeout: number): Instance?
	function GetAttribute(self, attribute: string): any
	function GetAttributes(self): { [string]: any }
	function GetAttributeChangedSignal(self, attribute: string): RBXScriptSignal<()>
	function SetAttribute(self, attribute: string, value: any)
	@[intrinsic "FindDescendant"] function FindFirstDescendant(self, name: string): Instance?
	@[intrinsic "PropertyName"] function GetStyled(self, name: string, selector: string?): any
	@[intrinsic "PropertyName"] function GetStyledPropertyChangedSignal(self, property: string): RBXScriptSignal
	@[intrinsic "PropertyName"] function IsPropertyModified(self, property: string): boolean
	@[intrinsic "PropertyName"] function ResetPropertyToDefault(self, property: string)
	@[intrinsic "QueryDescendants"] function QueryDescendants(self, selector: string): { Instance }
	@deprecated @[intrinsic "Clone"] function clone(self): Instance
	@deprecated @[intrinsic "FindChild"] function findFirstChild(self, name: string, recursive: boolean?): Instance?
	@deprecated archivable: boolean
	@deprecated function children(self): { Instance }
	@deprecated function getChildren(self): { Instance }
	@deprecated function isDescendantOf(self, ancestor: Instance): boolean
	@deprecated function destroy(self)
	@deprecated function Remove(self)
	@deprecated function remove(self)
end

declare extern type ServiceProvider with
	@[intrinsic "GetService"] function GetService(self, className: string): Instance
	@[intrinsic "GetService"] function FindService(self, className: string): Instance?
	@deprecated @[intrinsic "GetService"] function getService(self, className: string): Instance
	@deprecated @[intrinsic "GetService"] function service(self, className: string): Instance
	read CloseLate: RBXScriptSignal<()>
	read ServiceAdded: RBXScriptSignal<Instance>
	read ServiceRemoving: RBXScriptSignal<Instance>
end

-- Children that the engine itself makes.

declare extern type Player with
	--- Holds the tools that the player carries. It starts with the children of `StarterPack`.
	read Backpack: Backpack
	--- Holds the player's interface. It starts with the children of `StarterGui`.
	read PlayerGui: PlayerGui
	--- Holds the player's own scripts. It starts with the children of `StarterPlayerScripts`.
	read PlayerScripts: PlayerScripts
	--- Holds the tools that the player gets at each spawn.
	read StarterGear: StarterGear
end

declare extern type GuiService with
	--- The settings of the screenshot button. Only the client has it.
	read ScreenshotHud: ScreenshotHud
end
