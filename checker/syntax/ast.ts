/** The syntax tree. Positions are UTF-16 offsets into the source text, and ends are exclusive. */

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A name that is not an expression. Where half-typed code lacks one, `text` is empty. */
export interface Identifier extends Span {
  readonly kind: "Identifier";
  readonly text: string;
}

/** The declaration of a local, parameter or loop variable. The span is that of the name alone. */
export interface Local extends Span {
  readonly kind: "Local";
  readonly name: string;
  readonly annotation: TypeNode | undefined;
  readonly isConst: boolean;
  /** Its place in `SourceFile.locals`. */
  readonly index: number;
}

// Expressions

export type Expression =
  | NilLiteral
  | BooleanLiteral
  | NumberLiteral
  | StringLiteral
  | InterpolatedString
  | Varargs
  | Name
  | Member
  | Index
  | Call
  | Instantiation
  | FunctionLiteral
  | TableLiteral
  | Unary
  | Binary
  | Cast
  | IfExpression
  | Group
  | ErrorExpression;

export interface NilLiteral extends Span {
  readonly kind: "Nil";
}

export interface BooleanLiteral extends Span {
  readonly kind: "Boolean";
  readonly value: boolean;
}

export interface NumberLiteral extends Span {
  readonly kind: "Number";
  readonly value: number;
  /** Written with the suffix `i`, so of type `integer`. */
  readonly isInteger: boolean;
}

/** The value is a byte string: escapes are decoded, other text is UTF-8, and each code unit is one byte. */
export interface StringLiteral extends Span {
  readonly kind: "String";
  readonly value: string;
}

export interface InterpolatedString extends Span {
  readonly kind: "Interpolated";
  /** Byte strings, one more than there are expressions. */
  readonly texts: readonly string[];
  readonly expressions: readonly Expression[];
}

export interface Varargs extends Span {
  readonly kind: "Varargs";
}

export interface Name extends Span {
  readonly kind: "Name";
  readonly name: string;
  /** Undefined for a global. */
  readonly local: Local | undefined;
}

/** `object.name`, or `object:name` as a callee or as the target of a function statement. */
export interface Member extends Span {
  readonly kind: "Member";
  readonly object: Expression;
  readonly name: Identifier;
  readonly isMethod: boolean;
}

export interface Index extends Span {
  readonly kind: "Index";
  readonly object: Expression;
  readonly key: Expression;
}

export interface Call extends Span {
  readonly kind: "Call";
  readonly callee: Expression;
  /** From `f<<T>>(…)` or `object:f<<T>>(…)`. */
  readonly typeArguments: readonly TypeArgument[] | undefined;
  readonly args: readonly Expression[];
  /** Where the `(` is, or the lone string or table that stands for the arguments. */
  readonly argsStart: number;
  readonly hasParentheses: boolean;
}

/** `f<<T>>` with no call after it. */
export interface Instantiation extends Span {
  readonly kind: "Instantiation";
  readonly target: Expression;
  readonly typeArguments: readonly TypeArgument[];
}

export interface Attribute extends Span {
  readonly kind: "Attribute";
  readonly name: string;
  readonly args: readonly Expression[];
}

export interface FunctionLiteral extends Span {
  readonly kind: "Function";
  readonly attributes: readonly Attribute[];
  readonly generics: readonly GenericParameter[];
  /** The implicit parameter of `function a:b()`, with the span of the method's name. */
  readonly self: Local | undefined;
  readonly parameters: readonly Local[];
  readonly vararg: VarargParameter | undefined;
  readonly returns: PackNode | undefined;
  /** Just after the `)` of the parameter list. */
  readonly parametersEnd: number;
  readonly body: Block;
}

export interface VarargParameter extends Span {
  readonly kind: "VarargParameter";
  /** `...: T` is a `VariadicPack` and `...: T...` a `GenericPack`. */
  readonly annotation: PackTailNode | undefined;
}

export interface TableLiteral extends Span {
  readonly kind: "Table";
  readonly entries: readonly TableEntry[];
}

/** `value`, `name = value` or `[key] = value`. */
export interface TableEntry extends Span {
  readonly kind: "TableEntry";
  readonly key: Identifier | Expression | undefined;
  readonly value: Expression;
}

export type UnaryOperator = "not" | "-" | "#";
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "//" | "%" | "^";
export type ComparisonOperator = "==" | "~=" | "<" | "<=" | ">" | ">=";
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | ".." | "and" | "or";

export interface Unary extends Span {
  readonly kind: "Unary";
  readonly operator: UnaryOperator;
  readonly operand: Expression;
}

export interface Binary extends Span {
  readonly kind: "Binary";
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Cast extends Span {
  readonly kind: "Cast";
  readonly operand: Expression;
  readonly annotation: TypeNode;
  /** Where the `::` is. */
  readonly operatorStart: number;
}

/** An `elseif` is a nested `IfExpression` in `whenFalse`. */
export interface IfExpression extends Span {
  readonly kind: "IfExpression";
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

export interface Group extends Span {
  readonly kind: "Group";
  readonly inner: Expression;
}

/** Stands where an expression is missing or broken. The parser has already reported it. */
export interface ErrorExpression extends Span {
  readonly kind: "ErrorExpression";
  readonly parts: readonly Expression[];
}

// Statements

/** The span runs from the end of the opening keyword to the start of the closing one. */
export interface Block extends Span {
  readonly kind: "Block";
  readonly statements: readonly Statement[];
  /** Only on a file's own block: `SourceFile.meanings`, for finding nodes that lie outside their parents' spans. */
  readonly meanings?: readonly Meaning[];
}

/** A statement's span does not include a `;` after it. */
export type Statement =
  | LocalStatement
  | LocalFunction
  | FunctionStatement
  | Assignment
  | CompoundAssignment
  | CallStatement
  | DoStatement
  | IfStatement
  | WhileStatement
  | RepeatStatement
  | NumericFor
  | GenericFor
  | ReturnStatement
  | BreakStatement
  | ContinueStatement
  | TypeAlias
  | TypeFunction
  | DeclareGlobal
  | DeclareFunction
  | DeclareExtern
  | ErrorStatement;

/** `local`, `const`, and either after `export`. */
export interface LocalStatement extends Span {
  readonly kind: "LocalStatement";
  readonly locals: readonly Local[];
  readonly values: readonly Expression[];
  readonly isExported: boolean;
}

/** `local function`, `const function` and `export function`. */
export interface LocalFunction extends Span {
  readonly kind: "LocalFunction";
  readonly local: Local;
  readonly func: FunctionLiteral;
  readonly isExported: boolean;
}

export interface FunctionStatement extends Span {
  readonly kind: "FunctionStatement";
  /** A `Name`, a chain of `Member`s on one, or an error. */
  readonly target: Expression;
  readonly func: FunctionLiteral;
}

export interface Assignment extends Span {
  readonly kind: "Assignment";
  readonly targets: readonly Expression[];
  readonly values: readonly Expression[];
}

export interface CompoundAssignment extends Span {
  readonly kind: "CompoundAssignment";
  readonly operator: ArithmeticOperator | "..";
  readonly target: Expression;
  readonly value: Expression;
}

export interface CallStatement extends Span {
  readonly kind: "CallStatement";
  readonly call: Call;
}

export interface DoStatement extends Span {
  readonly kind: "Do";
  readonly body: Block;
}

export interface IfClause extends Span {
  readonly kind: "IfClause";
  readonly condition: Expression;
  readonly body: Block;
}

export interface IfStatement extends Span {
  readonly kind: "If";
  /** The `if` and then each `elseif`. */
  readonly clauses: readonly IfClause[];
  readonly otherwise: Block | undefined;
}

export interface WhileStatement extends Span {
  readonly kind: "While";
  readonly condition: Expression;
  readonly body: Block;
}

export interface RepeatStatement extends Span {
  readonly kind: "Repeat";
  readonly body: Block;
  readonly condition: Expression;
}

export interface NumericFor extends Span {
  readonly kind: "NumericFor";
  readonly local: Local;
  readonly from: Expression;
  readonly to: Expression;
  readonly step: Expression | undefined;
  readonly body: Block;
}

export interface GenericFor extends Span {
  readonly kind: "GenericFor";
  readonly locals: readonly Local[];
  readonly values: readonly Expression[];
  readonly body: Block;
}

export interface ReturnStatement extends Span {
  readonly kind: "Return";
  readonly values: readonly Expression[];
}

export interface BreakStatement extends Span {
  readonly kind: "Break";
}

export interface ContinueStatement extends Span {
  readonly kind: "Continue";
}

export type MarkName = "distinct" | "unique" | "sealed" | "quantity" | "means";

/** A word such as `@distinct` at the start of a comment. The span is the word with its `@`. */
export interface Mark extends Span {
  /** If it is misspelt, the name that it is near. */
  readonly name: MarkName;
  readonly isMisspelt: boolean;
  readonly comment: Span;
}

export type MarkFault =
  "misspelt" | "misplaced" | "buried" | "needs-alias" | "needs-nominal" | "repeated" | "contradicts";

export interface UnusedMark extends Mark {
  readonly fault: MarkFault;
}

/** An `@means` mark that has a type to stand for. The span is all of the comment's text after the word. */
export interface Meaning extends Span {
  readonly mark: Mark;
  /** From the first token of the meant type to its last. */
  readonly type: Span;
  /** It has the span of the written type, and holds the meant one. */
  readonly anchor: TypeGroup | PackList;
  /** Whether the meant type has a form that standard Luau cannot parse. */
  readonly hasOwnSyntax: boolean;
}

/** What makes a declaration nominal. The span is the word `distinct`, the `:` of a unique type, or the comment. */
export interface NominalMark extends Span {
  readonly flavor: "distinct" | "unique";
  readonly form: "keyword" | "comment";
  /** Undefined in the keyword form. */
  readonly word: Mark | undefined;
}

/** Only a nominal declaration has any but the first. */
export interface DeclarationMarks {
  readonly nominal: NominalMark | undefined;
  readonly sealed: Mark | undefined;
  readonly quantity: Mark | undefined;
}

/** Also `type N: R` and the nominal function type `distinct type function N = R`. */
export interface TypeAlias extends Span, DeclarationMarks {
  readonly kind: "TypeAlias";
  readonly name: Identifier;
  readonly generics: readonly GenericParameter[];
  readonly value: TypeNode;
  readonly isExported: boolean;
  /** `type`, or `type function` in a nominal function type. */
  readonly keyword: Span;
}

export interface TypeFunction extends Span, DeclarationMarks {
  readonly kind: "TypeFunction";
  readonly name: Identifier;
  readonly func: FunctionLiteral;
  readonly isExported: boolean;
  readonly keyword: Span;
}

export interface DeclareGlobal extends Span {
  readonly kind: "DeclareGlobal";
  readonly name: Identifier;
  readonly annotation: TypeNode;
}

export interface DeclareFunction extends Span {
  readonly kind: "DeclareFunction";
  readonly name: Identifier;
  readonly signature: FunctionTypeNode;
}

/** `declare extern type N extends P with … end` and `declare class N extends P … end`. */
export interface DeclareExtern extends Span {
  readonly kind: "DeclareExtern";
  readonly name: Identifier;
  readonly parent: Identifier | undefined;
  /** A name that is declared more than once is overloaded. */
  readonly properties: readonly PropertyNode[];
  readonly indexer: IndexerNode | undefined;
}

/** Text that is no statement, with what could be read of it. The parser has already reported it. */
export interface ErrorStatement extends Span {
  readonly kind: "ErrorStatement";
  readonly parts: readonly Expression[];
}

// Types

export type TypeNode =
  | TypeReference
  | SingletonTypeNode
  | TypeofNode
  | TableTypeNode
  | FunctionTypeNode
  | UnionNode
  | IntersectionNode
  | OptionalNode
  | TypeGroup
  | ConditionalNode
  | InferNode
  | ErrorTypeNode;

/** `nil` is a reference with that name. */
export interface TypeReference extends Span {
  readonly kind: "TypeReference";
  /** The `module` of `module.Name`. */
  readonly prefix: Name | undefined;
  readonly name: Identifier;
  /** Undefined when there is no `<…>`. */
  readonly args: readonly TypeArgument[] | undefined;
}

export interface SingletonTypeNode extends Span {
  readonly kind: "SingletonType";
  readonly value: string | boolean | number;
}

export interface TypeofNode extends Span {
  readonly kind: "Typeof";
  readonly expression: Expression;
}

export type Access = "read" | "write" | "both";

export interface PropertyNode extends Span {
  readonly kind: "Property";
  /** For `["key"]: T`, the string's value with the span of the literal. */
  readonly name: Identifier;
  readonly access: Access;
  readonly annotation: TypeNode;
  /** `function name(self, …)` in an extern type: the annotation is a function type that leaves `self` out. */
  readonly isMethod: boolean;
  /** `@deprecated` before a property of an extern type. */
  readonly isDeprecated: boolean;
}

export interface IndexerNode extends Span {
  readonly kind: "Indexer";
  /** Undefined in the array shorthand `{ T }`. */
  readonly key: TypeNode | undefined;
  readonly value: TypeNode;
  readonly access: Access;
}

export interface TableTypeNode extends Span {
  readonly kind: "TableType";
  readonly properties: readonly PropertyNode[];
  readonly indexer: IndexerNode | undefined;
}

export interface FunctionTypeNode extends Span {
  readonly kind: "FunctionType";
  readonly attributes: readonly Attribute[];
  readonly generics: readonly GenericParameter[];
  readonly parameters: PackList;
  /** One for each of `parameters.types`. */
  readonly names: readonly (Identifier | undefined)[];
  readonly returns: PackNode;
}

export interface UnionNode extends Span {
  readonly kind: "UnionType";
  readonly members: readonly TypeNode[];
}

export interface IntersectionNode extends Span {
  readonly kind: "IntersectionType";
  readonly members: readonly TypeNode[];
}

export interface OptionalNode extends Span {
  readonly kind: "OptionalType";
  readonly inner: TypeNode;
}

/** `(T)`, or a type with an `@means` mark. Then the span is that of the written type, and `inner` is in the comment. */
export interface TypeGroup extends Span {
  readonly kind: "TypeGroup";
  readonly inner: TypeNode;
  /** What Luau reads in the place of `inner`. It is not checked. */
  readonly written?: TypeNode;
}

/** `subject is pattern ? whenTrue : whenFalse` */
export interface ConditionalNode extends Span {
  readonly kind: "ConditionalType";
  readonly subject: TypeNode;
  readonly pattern: TypeNode;
  readonly whenTrue: TypeNode;
  readonly whenFalse: TypeNode;
}

export interface InferNode extends Span {
  readonly kind: "InferType";
  readonly name: Identifier;
}

export interface ErrorTypeNode extends Span {
  readonly kind: "ErrorType";
}

export interface GenericParameter extends Span {
  readonly kind: "GenericParameter";
  readonly name: Identifier;
  readonly isPack: boolean;
  readonly fallback: TypeArgument | undefined;
}

/** In a list of type arguments `(T)` is a `TypeGroup`, which can also stand for a pack of one. */
export type TypeArgument = TypeNode | PackNode;
export type PackNode = PackList | PackTailNode;
export type PackTailNode = VariadicPack | GenericPack;

/** `(A, B, ...C)`. A lone return type is a list of one. */
export interface PackList extends Span {
  readonly kind: "PackList";
  /** A function's results can be a guard, and then list no types. */
  readonly guard?: GuardNode;
  readonly types: readonly TypeNode[];
  readonly tail: PackTailNode | undefined;
  /** For results with an `@means` mark, as in `TypeGroup`. */
  readonly written?: PackNode;
}

/** `x is T`, `implies x is T` or `asserts x is T` */
export interface GuardNode extends Span {
  readonly kind: "Guard";
  readonly form: "is" | "implies" | "asserts";
  readonly parameter: Identifier;
  readonly type: TypeNode;
}

/** `...T` */
export interface VariadicPack extends Span {
  readonly kind: "VariadicPack";
  readonly element: TypeNode;
}

/** `T...`, or `infer T...` in the pattern of a conditional. */
export interface GenericPack extends Span {
  readonly kind: "GenericPack";
  readonly name: Identifier;
  readonly isInferred: boolean;
}

// Files

export type Node =
  | Expression
  | Statement
  | TypeArgument
  | Block
  | IfClause
  | Identifier
  | Local
  | Attribute
  | VarargParameter
  | TableEntry
  | PropertyNode
  | IndexerNode
  | GuardNode
  | GenericParameter;

export type Mode = "strict" | "nonstrict" | "nocheck";

export interface SyntaxProblem extends Span {
  readonly code: "syntax-error" | "invalid-declaration" | "limit-exceeded";
  readonly message: string;
}

/** `--@ignore` or `--@ignore code`. The span is the comment's. */
export interface IgnoreDirective extends Span {
  /** Empty when every code is silenced. */
  readonly codes: readonly string[];
  /** The line that it silences. */
  readonly target: Span;
}

export interface SourceFile {
  readonly text: string;
  readonly body: Block;
  readonly locals: readonly Local[];
  readonly comments: readonly Span[];
  /** The text after `--!` of each such comment before the first statement. */
  readonly hotComments: readonly string[];
  readonly tokenCount: number;
  readonly mode: Mode | undefined;
  readonly ignores: readonly IgnoreDirective[];
  /** Every mark, in source order, whether or not it marks anything. */
  readonly marks: readonly Mark[];
  readonly unusedMarks: readonly UnusedMark[];
  /** In the order of their comments. */
  readonly meanings: readonly Meaning[];
  /** Whether the file has a form that standard Luau cannot parse. */
  readonly hasOwnSyntax: boolean;
  readonly problems: readonly SyntaxProblem[];
}
