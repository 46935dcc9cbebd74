/** Facts that the package's types cannot express. Each entry is `Class.Member`. */
export interface Corrections {
  /**
   * References that scripts must check for nil. Any other property that refers to an instance reads as set, as
   * `workspace.CurrentCamera` does in Luau, and may still be assigned nil.
   */
  readonly nilableProperties: ReadonlySet<string>;
  /** Methods whose result the package makes optional and Luau does not. */
  readonly presentResults: ReadonlySet<string>;
  /** Methods that return several values, where the package has one `unknown`. */
  readonly tupleResults: ReadonlySet<string>;
  /** Methods and events whose last parameter stands for any number of values. */
  readonly variadic: ReadonlySet<string>;
  /** Methods whose `userId` may be a `User` too. */
  readonly takesUser: ReadonlySet<string>;
}

function members(byClass: Readonly<Record<string, string>>): ReadonlySet<string> {
  const classes = Object.entries(byClass);
  return new Set(classes.flatMap(([owner, names]) => names.split(/\s+/).map((name) => `${owner}.${name}`)));
}

export const CORRECTIONS: Corrections = {
  nilableProperties: members({
    Beam: "Attachment0 Attachment1",
    Constraint: "Attachment0 Attachment1",
    Content: "Object",
    ControllerManager: "ActiveController ClimbSensor GroundSensor RootPart",
    ControllerPartSensor: "SensedPart",
    GuiService: "SelectedObject",
    Highlight: "Adornee",
    Humanoid: "RootPart WalkToPart",
    Instance: "Parent",
    InstanceAdornment: "Adornee",
    JointInstance: "Part0 Part1",
    Model: "PrimaryPart",
    ObjectValue: "Value",
    PartAdornment: "Adornee",
    PathfindingLink: "Attachment0 Attachment1",
    Player: "Character ReplicationFocus",
    Seat: "Occupant",
    Sound: "SoundGroup",
    Trail: "Attachment0 Attachment1",
    VehicleSeat: "Occupant",
  }),
  presentResults: members({
    AccessoryDescription: "GetAppliedInstance",
    AnimationClipProvider: "GetAnimations GetAnimationsAsync",
    AnimationTrack: "GetTargetInstance",
    AssetService: "LoadAssetAsync",
    AuroraService: "GetServerView",
    AvatarEditorService: "CheckApplyDefaultClothing",
    BasePart: "CanSetNetworkOwnership IntersectAsync",
    ContextActionService: "GetButton",
    HumanoidRigDescription: "GetJointFromName",
    InstanceFileSyncService: "GetSyncedInstance",
    KeyframeSequenceProvider: "GetAnimationsAsync GetKeyframeSequence GetKeyframeSequenceById",
    MakeupDescription: "GetAppliedInstance",
    Player: "LoadInstance",
    Plugin: "ImportFbxAnimation ImportFbxAnimationAsync ImportFbxRigAsync Intersect",
    PluginManagerInterface: "CreatePlugin",
    StudioService: "PromptImportFile PromptImportFileAsync",
    TeleportService: "GetArrivingTeleportGui",
    UserInputService: "GetFocusedTextBox",
    WorldRoot: "FindPartOnRay FindPartOnRayWithIgnoreList FindPartOnRayWithWhitelist",
  }),
  tupleResults: members({
    AssetService: `CreateAssetAsync CreateAssetVersionAsync CreateDataModelContentAsync
      PromptImportAnimationClipFromVideoAsync PromptCreatePlatformContentAsync`,
    AvatarCreationService: `PromptCreateAvatarAssetAsync PromptCreateAvatarAsync PromptCreateMakeupAsync
      RequestAvatarGenerationSessionAsync ValidateUGCAccessoryAsync ValidateUGCBodyPartAsync ValidateUGCFullBodyAsync`,
    CaptureService:
      "CheckUploadCaptureStatusAsync ReadCapturesFromGalleryAsync StartUploadCaptureAsync UploadCaptureAsync",
    ChangeHistoryService: "GetCanRedo GetCanUndo",
    Chat: "InvokeChatCallback",
    DataStore: "GetVersionAtTimeAsync",
    EditableMesh: "FindClosestPointOnSurface RaycastLocal GetFacsCorrectivePose GetFacsPose",
    FluidForceSensor: "EvaluateAsync",
    GenerationService: "ConnectAsync GenerateMeshAsync GenerateModelAsync GetVideoGenSessionAsync SegmentMeshAsync",
    HapticService: "GetMotor",
    LiveSyncService: "GetSyncState",
    MatchmakingService: "GetServerAttribute InitializeServerAttributesForStudio SetServerAttribute",
    RemoteFunction: "InvokeClient",
    ScriptDocument: `CloseAsync EditTextAsync ForceSetSelectionAsync GetSelection GetSelectionEnd GetSelectionStart
      GetViewport MultiEditTextAsync RequestSetSelectionAsync ReviewableTextEditsAsync`,
    ScriptEditorService: "OpenScriptDocumentAsync",
    SocialService: "PromptLinkSharing PromptLinkSharingAsync",
    TeleportService: "ReserveServerAsync",
    Terrain: "GetCell GetMaterialSlot GetWaterCell",
    TestService: "CaptureScreenshotAsync RequestValidationAsync StartVideoCaptureAsync StopVideoCaptureAsync",
    VoiceChatInternal: "GetAudioProcessingSettings GetMicDevices",
  }),
  variadic: members({
    AuroraScriptService: "SendMessage",
    Chat: "InvokeChatCallback",
    ContextActionService: "BindActionToInputTypes BindActivate",
    ExecutedRemoteCommand: "ReceivedUpdate RunMoreCode SendUpdate",
    GuiService: "AddSelectionTuple",
    HapticService: "SetMotor",
    RemoteCommandService: "SendUpdate",
    RemoteFunction: "RemoteOnInvokeClient RemoteOnInvokeServer RemoteOnInvokeSuccess",
  }),
  takesUser: members({
    BadgeService: "AwardBadge UserHasBadgeAsync",
    GroupService: "GetGroupsAsync",
    InsertService: "GetUserSets",
    KeyframeSequenceProvider: "GetAnimations",
    Players: "GetCharacterAppearanceInfoAsync GetUserThumbnailAsync",
  }),
};
