/** The places where Roblox takes the name of a property, and its declarations say only `string`. */
import type { Call, TableLiteral } from "../../syntax/ast";
import * as make from "../../types/create";
import type { Property, Type } from "../../types/model";
import { baseOf } from "../../types/query";
import { receiverOf } from "../guesses/receivers";
import { callablesIn } from "../signature-help/callees";
import { robloxMemberOf } from "../signature-help/listeners";
import { type Cursor, twinOf, typeBefore } from "./cursor";
import { membersIn } from "./members-in";

/** With numbers, booleans and enum items, these are what a tween can move between. */
const TWEENABLE = new Set(["CFrame", "Color3", "Rect", "UDim", "UDim2", "Vector2", "Vector2int16", "Vector3"]);

/** As `Owner.member`, where the call is of a member that Roblox declares. */
export function robloxCalleeOf(cursor: Cursor, { callee }: Call): string | undefined {
  const twin = twinOf(cursor, callee);
  return twin && robloxMemberOf(cursor.analysis, twin)?.join(".");
}

/** An instance's members that are not methods, events, callbacks or children. */
export function propertiesOf(instance: Type): [name: string, property: Property][] {
  return membersIn(instance).filter(([name, { read }]) => {
    const type = read && receiverOf(read);
    if (type === undefined || name.startsWith("__") || callablesIn(type).length > 0) return false;
    return type.kind === "extern" ? type.node === undefined || name === "Parent" : type.kind !== "table";
  });
}

function isTweenable({ read, write }: Property): boolean {
  const type = read && write && baseOf(read);
  if (type?.kind === "extern") return TWEENABLE.has(type.name) || type.parent?.name === "EnumItem";
  return type === make.numberType || type === make.booleanType;
}

/** The goals that suit the instance, where the table is the last argument of `TweenService:Create`. */
export function tweenGoals(cursor: Cursor, table: TableLiteral): Type | undefined {
  const call = cursor.nodes[cursor.nodes.indexOf(table) + 1];
  const instance = call?.kind === "Call" && call.args[2] === table ? call.args[0] : undefined;
  if (call?.kind !== "Call" || !instance || robloxCalleeOf(cursor, call) !== "TweenService.Create") return undefined;
  const goals = propertiesOf(receiverOf(typeBefore(cursor, instance))).filter(([, each]) => isTweenable(each));
  return goals.length === 0 ? undefined : make.tableType(make.members(new Map(goals)));
}
