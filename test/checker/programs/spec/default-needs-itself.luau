--!strict
type Tree<Child = Tree> = { size: number, child: Child }

local tree: Tree = nil :: any
local _size: string = tree.child.size -- error[type-mismatch]
