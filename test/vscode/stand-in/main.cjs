// eslint-disable-next-line @typescript-eslint/no-require-imports, no-undef
const { Hover, languages } = require("vscode");

// eslint-disable-next-line no-undef
exports.activate = () => languages.registerHoverProvider("luau", { provideHover: () => new Hover("The stand-in.") });
