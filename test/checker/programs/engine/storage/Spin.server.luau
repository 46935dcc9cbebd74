--!strict
-- No script runs in ServerStorage, so this one is cloned elsewhere first.
local _part: BasePart = script.Parent
local _asOnDisk: Folder = script.Parent
local _cast = script.Parent.Parent :: Model
local _number: number = script.Parent -- error[type-mismatch]
local _sibling: Sound = script.Parent.Sword -- error[type-mismatch]: 'Tool' is not 'Sound'
script.Parent.Anchored = true
script.Parent:Activate()
script.Parent:Activat() -- error[unknown-property]
script.Parent:GetPropertyChangedSignal("Size")
print(script.Parent == Instance.new("Part"))
