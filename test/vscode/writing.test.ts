/** The help with writing that only a real VS Code can show at work. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { until } from "../../scripts/until";
import { scratch, typist, useOrchard, window, workbench } from "./orchard";

useOrchard({ settings: { "distinctLuau.completion.closeBlocks": true } });

/** Starts with the text in the file and the cursor at its end. */
function scenario(name: string, text: string, body: () => Promise<void>) {
  test(name, async () => {
    await typist.clear();
    await window.page.keyboard.insertText(text);
    await workbench.press("Escape");
    await body();
  });
}

async function accept(typed: string, label: string) {
  await typist.typeListed(typed);
  await typist.waitForSelected(label);
  await workbench.press("Tab");
}

const shows = (call: RegExp) =>
  until(
    async () => call.test((await workbench.lines()).join()),
    () => `${call}`,
  );
const holds = (expected: string) => typist.saved(scratch, (text) => text === expected);

scenario("a service, a call and a callback are each one key", "", async () => {
  await accept("Play", "Players");
  await typist.type(".PlayerAdded:");
  await accept("Con", "Connect");
  await typist.waitForSelected("function(player)");
  await window.page.locator(".parameter-hints-widget", { hasText: "(player: Player)" }).waitFor();
  await workbench.photograph("a callback is offered");
  await workbench.press("Enter");
  await workbench.press("Tab");
  await typist.type("print(player)");
  await holds(
    'local Players = game:GetService("Players")\nPlayers.PlayerAdded:Connect(function(player)\n\tprint(player)\nend)',
  );
});

scenario("Tab goes through a call's arguments", "local n = math.", async () => {
  await accept("cla", "clamp");
  await shows(/clamp\(\w+, \w+, \w+\)/);
  for (const argument of "512") {
    await typist.type(argument);
    await workbench.press("Tab");
  }
  await holds("local n = math.clamp(5, 1, 2)");
});

scenario("Tab goes on from a call that is an argument to the next argument", "local n = math.", async () => {
  await accept("cla", "clamp");
  await shows(/clamp\(\w+, \w+, \w+\)/);
  await typist.type("math.");
  await accept("ab", "abs");
  await shows(/abs\(\w+\)/);
  for (const key of ["5", "Tab", "Tab", "1", "Tab", "2"]) await workbench.press(key);
  await holds("local n = math.clamp(math.abs(5), 1, 2)");
});

scenario("strings, goals and a module's types are offered", "", async () => {
  await typist.type('local part = Instance.new("');
  await accept("Par", "Part");
  await workbench.press("End");
  await typist.type('\npart:GetPropertyChangedSignal("');
  await accept("Pos", "Position");
  await workbench.press("End");
  await typist.type('\npart.BrickColor = BrickColor.new("');
  await accept("Cri", "Crimson");
  await workbench.press("End");
  await typist.type("\ngame.TweenService:Create(part, TweenInfo.new(), { ");
  await accept("Tra", "Transparency");
  await typist.type(" = 1 ");
  await workbench.press("End");
  await typist.type("\nlocal id: ");
  await accept("UserId", "Types.UserId");
  await workbench.waitForLine("local Types = require(ReplicatedStorage.Shared.Types)");
  await workbench.waitForLine('part.BrickColor = BrickColor.new("Crimson")');
});

scenario("a snippet makes a class", "", async () => {
  await accept("cla", "class");
  await typist.type("Door");
  await workbench.waitForLine("local self = setmetatable({}, Door)");
});

scenario("Enter closes a block, once", "", async () => {
  await typist.type("task.defer(function()\n");
  await workbench.waitForLine("end)");
  await typist.type("if true then\n");
  await workbench.waitForLine("end");
  await typist.type("print(1)\nprint(2)");
  await holds("task.defer(function()\n\tif true then\n\t\tprint(1)\n\t\tprint(2)\n\tend\nend)");
});

scenario("an overload shows its own description", "local at = ", async () => {
  await typist.type("CFrame.new(1, 2, ");
  await window.page.locator(".parameter-hints-widget", { hasText: "from position (x, y, z)." }).waitFor();
});

scenario("a double click inserts a hint", "local size = Vector3.one * 2", async () => {
  await workbench.editor.locator(".view-line span span", { hasText: /^:\sVector3$/ }).dblclick();
  await holds("local size: Vector3 = Vector3.one * 2");
});

scenario("the colour picker rewrites a colour", "print(Color3.fromRGB(255, 0, 0))", async () => {
  await workbench.editor.locator(".colorpicker-color-decoration").click();
  await window.page.locator(".colorpicker-body .saturation-wrap").click();
  const text = await typist.saved(scratch, (saved) => saved.startsWith("print") && !saved.includes("255"));
  assert.match(text, /^print\(Color3\.fromRGB\(1\d\d, (\d\d), \1\)\)$/);
});

function channelsOf(color: string): number[] {
  return color.match(/[\d.]+/g)!.map(Number);
}

/** As WCAG defines it, between two opaque colours. */
function contrast(...colors: string[]): number {
  const [darker, lighter] = colors
    .map((color) =>
      channelsOf(color).map((byte) => (byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4)),
    )
    .map(([red, green, blue]) => 0.2126 * red! + 0.7152 * green! + 0.0722 * blue!)
    .sort((left, right) => left - right);
  return (lighter! + 0.05) / (darker! + 0.05);
}

const LOOKS = "distinct type Coin = number\ntype Item<T> = T is { infer E } ? E : never\nlocal _ = 1 :: Coin\n";

scenario("selected names and labels can be read in the high-contrast themes", LOOKS, async () => {
  // A line may be drawn again at any moment, and an element that has left the page has no style.
  const drawn = (selector: string, property: "color" | "backgroundColor", hasText?: RegExp) =>
    until(
      () =>
        workbench.editor
          .locator(selector, { hasText })
          .first()
          .evaluate((element, name) => element.ownerDocument.defaultView!.getComputedStyle(element)[name], property),
      () => `the ${property} of ${selector}`,
    );
  const styleOf = (text: RegExp) => drawn(".view-line span span", "color", text);
  await workbench.waitForLabels("wrap");
  for (const theme of ["hc-black", "hc-light"] as const) {
    await workbench.useTheme(theme);
    await workbench.press("ControlOrMeta+Home");
    await until(
      async () => new Set([await styleOf(/^Coin$/), await styleOf(/^Item$/), await styleOf(/^infer$/)]).size === 3,
      () => "a colour each for a nominal name, an alias and a keyword",
    );
    const [keyword, type] = [channelsOf(await styleOf(/^is$/)), channelsOf(await styleOf(/^Item$/))];
    assert.ok(Math.hypot(...keyword.map((byte, index) => byte - type[index]!)) > 100, `${keyword} is like ${type}`);
    await workbench.photograph(`${theme} unselected`);

    await workbench.press("ControlOrMeta+a");
    await workbench.editor.locator(".inline-selected-text").first().waitFor();
    await workbench.photograph(`${theme} selected`);
    const selection = await drawn(".selected-text", "backgroundColor");
    assert.ok(contrast(await styleOf(/^Coin$/), selection) >= 4.5, theme);
    const label = await until(
      () =>
        workbench.editor.locator('.view-line [class*="TextEditorDecorationType"]').evaluateAll(
          (spans) =>
            spans
              .map((span) => span.ownerDocument.defaultView!.getComputedStyle(span, "::after"))
              .filter(({ content }) => content.includes("wrap"))
              .map(({ color, backgroundColor }) => [color, backgroundColor])[0],
        ),
      () => "the label",
    );
    assert.equal(channelsOf(label![1]!).length, 3, "an opaque background");
    assert.ok(contrast(...label!) >= 4.5, theme);
  }
});
