local _folder: BasePart = script.Parent -- error[type-mismatch]: 'Folder' is not 'BasePart'
local _scripts: PlayerScripts = script.Parent.Parent
