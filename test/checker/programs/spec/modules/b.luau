--!nocheck
export distinct type Id = number
local B = {}
function B.take(_id: Id) end
B.take(1)
return B
