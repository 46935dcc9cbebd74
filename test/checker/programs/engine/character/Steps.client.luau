--!strict
local _pivot: string = script.Parent:GetPivot() -- error[type-mismatch]: 'CFrame' is not 'string'
local _character: Model = script.Parent
