/** A two-module project in which `shop` passes a plain number where `users` wants a `UserId`. */
export const USERS = "/game/users.luau";
export const SHOP = "/game/shop.luau";

export const PROJECT = {
  [USERS]: `--!strict
export distinct type UserId = number
export distinct type ItemId = number
local Users = {}
function Users.greet(id: UserId) end
return Users
`,
  [SHOP]: `--!strict
local Users = require("./users")
type UserId = Users.UserId
Users.greet(42)
return nil
`,
};

export const LONE_MISTAKE = "distinct type Id = number\nlocal id: Id = 1\nreturn id\n";
