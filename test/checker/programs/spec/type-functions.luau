--!strict
distinct type Id = number
distinct type Point = { x: number, id: Id }
type Row: { name: string }
distinct type Ref<T> = number
type Person = { name: string, age: number }

type function Name(t)
	return types.singleton(t:name())
end
type function First(t)
	return t:arguments()[1]
end
type function Tag(t)
	return types.singleton(t.tag)
end
type function Same(a, b)
	return types.singleton(a == b)
end
type function Change(t)
	t:setproperty(types.singleton("z"), types.number)
	return t
end
type function Upvalue()
	return types.optional(Id)
end
type function Applied(t)
	return Ref(t)
end
type function Join(a, b)
	return types.unionof(a, b)
end
type function OnlyString(t)
	assert(t:is("string"), "wants a string")
	return t
end
type function Fault(t)
	local x: any = nil
	return x.y
end
type function NotAType()
	return 1 :: any
end
type function Draft(t, key)
	if not t.isTable() or not key:isstringsingleton() then
		error("bad arguments")
	end
	return t.getProps()[key.getValue()]
end
type function Fresh()
	return typelib.new("table")
end
type function Misuse(t)
	return types.nope(t) -- error[unknown-property]
end
distinct type function Brand(t, _tag)
	return t
end

local _name: Name<Id> = "Id"
local _first: First<Ref<Id>> = 1 -- error[nominal-mismatch]
local _literal: Tag<1> = "number"
local _same: Same<Ref<string>, Ref<string>> = true
local _differ: Same<Ref<string>, Ref<number>> = false
local _deep: Same<{ Id }, { number }> = false
local _change: Change<Point> = 1 -- error[type-function-error]
local _upvalue: Upvalue<> = 1 -- error[nominal-mismatch]
local _applied: Applied<string> = 1 :: Ref<string>
local _join: Join<Id, string> = 1 :: Id
local _assert: OnlyString<number> = 1 -- error[type-function-error]: wants a string
local _fault: Fault<number> = 1 -- error[type-function-error]
local _notAType: NotAType<> = 1 -- error[type-function-error]
local _draft: Draft<Person, "age"> = "x" -- error[type-mismatch]
local _fresh: Fresh<> = {}
local _keys: keyof<Point> = "x"
local _noKey: keyof<Row> = "x" -- error[type-mismatch]
local _index: index<Point, "id"> = 1 -- error[nominal-mismatch]
local _raw: rawget<Row, "name"> = ""
local _byId: index<{ [Id]: string }, Id> = ""

local a = 1 :: Brand<number, "a">
local _a: Brand<number, "a"> = a
local _b: Brand<number, "b"> = a -- error[nominal-mismatch]
print(a + 1) -- error[nominal-operator]
local _tag: Tag<Brand<number, "a">> = "distinct"
local p = { name = "", age = 1 } :: Brand<{ name: string, age: number }, "p">
local _p: Brand<Person, "p"> = p
local function brand<T>(x: T): Brand<T, "a">
	return x :: any
end
local _branded: Brand<number, "a"> = brand(1)

local function text<T>(x: T): OnlyString<T>
	return x :: any
end
local _widened: string = text("a")
text(1) -- error[type-function-error]: wants a string
local function field<T, K>(t: T, k: K): Draft<T, K>
	return (t :: any)[k]
end
local function only<T>(_x: OnlyString<T>) end
only("a")
only(1) -- error[type-function-error]
local function _use(person: Person)
	local _age: number = field(person, "age")
	local _wrong: number = field(person, "name") -- error[type-mismatch]
end
type Mixed<T> = Tag<T> is "distinct" ? 1 : 0
local _mixed: Mixed<Id> = 1
