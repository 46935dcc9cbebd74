--!strict
type Shapes = { circle: { radius: number }, square: { side: number } }
local make = (nil :: any) :: <Name>(name: Name | keyof<Shapes>) -> index<Shapes, Name>

print(make("circle").radius) -- type: number
print(make("square").radius) -- error[unknown-property]
