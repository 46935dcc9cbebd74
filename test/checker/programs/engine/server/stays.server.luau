-- This script runs where it is.
local _holder: BasePart = script.Parent -- error[type-mismatch]: 'Folder' is not 'BasePart'
script.Parent.Parent:Activate() -- error[unknown-property]

-- Unless it is disabled, which the tree does not show.
script.Parent:Activate()
script.Parent:Activat() -- error[unknown-property]

-- A service holds no frame of the same name as this script.
script.Parent.stays.Visible = true -- error[unknown-property]
