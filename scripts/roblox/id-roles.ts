/** Which role each id in the API has. Its name decides, unless it is listed here. */
import type { IdRole } from "../../checker/inference/roblox/roles";

/** Each is tried on the name of a parameter, a field or a property, and for a result on that of its method. */
const NAMES: readonly (readonly [RegExp, IdRole])[] = [
  [/(^user|User|^player|Player|^recipient)Ids?(From|To|Async)?$|^(user|recipient)$/, "UserId"],
  [/(^a|A)ssetI(ds?|D)(Async)?$/, "AssetId"],
  [/(^g|G)amePassIds?$/, "GamePassId"],
  [/(^p|P)roductIds?$/, "ProductId"],
  [/(^b|B)adgeIds?$/, "BadgeId"],
  [/(^g|G)roupIds?$/, "GroupId"],
  [/(^p|P)laceI(ds?|D)(Async)?$/, "PlaceId"],
  [/(^u|U)niverseIds?$/, "UniverseId"],
];

export type RoleCorrections = ReadonlyMap<string, readonly IdRole[]>;

export function rolesOf(path: string, name: string, corrections: RoleCorrections): readonly IdRole[] {
  return corrections.get(path) ?? NAMES.flatMap(([pattern, role]) => (pattern.test(name) ? [role] : []));
}

/** The places are paths as in `id-places.ts`, without their class. */
function places(roles: readonly IdRole[], byClass: Readonly<Record<string, string>>): [string, readonly IdRole[]][] {
  return Object.entries(byClass).flatMap(([owner, paths]) =>
    paths.split(/\s+/).map((path): [string, readonly IdRole[]] => [`${owner}.${path}`, roles]),
  );
}

export const ROLE_CORRECTIONS: RoleCorrections = new Map([
  ...places(["UserId"], {
    AudioDeviceInput: "GetUserIdAccessList->1",
    DataModel: "PrivateServerOwnerId VIPServerOwnerId",
    ExperienceInviteOptions: "InviteUser",
    GroupService: "GetGroupInfoAsync->1.Owner.Id",
    Player: "CharacterAppearanceId GetFriendsOnline->1.VisitorId GetFriendsWhoPlayedAsync->1",
    Players: "GetUserIdFromNameAsync->1",
    PointsService: "PointsAwarded(1)",
    SocialService: "OnCallInviteInvoked(callParticipantIds)",
    User: "Id fromId(id)",
    UserService: "GetUserInfosByUserIdsAsync->1.Id",
  }),
  ...places(["AssetId"], {
    AssetService: "GetAssetIdsForPackage->1 GetAssetIdsForPackageAsync->1 GetAudioMetadataAsync(idList)",
    // An item is an asset or a bundle, and a bundle's id is a plain number.
    AvatarEditorService: `GetBatchItemDetails(itemIds) GetBatchItemDetailsAsync(itemIds) GetFavorite(itemId)
      GetFavoriteAsync(itemId) GetItemDetails(itemId) GetItemDetailsAsync(itemId) PromptSetFavorite(itemId)`,
    BadgeService: "GetBadgeInfoAsync->1.IconImageId",
    CharacterMesh: "BaseTextureId MeshId OverlayTextureId",
    Font: "fromId(id)",
    HumanoidDescription: `Face GraphicTShirt Pants Shirt Head LeftArm LeftLeg RightArm RightLeg Torso ClimbAnimation
      FallAnimation IdleAnimation JumpAnimation MoodAnimation RunAnimation SwimAnimation WalkAnimation`,
    Players: "GetCharacterAppearanceInfoAsync->1.assets.id",
  }),
  ...places(["BadgeId"], { BadgeService: "CheckUserBadgesAsync->1" }),
  ...places(["GroupId"], { GroupService: "GetGroupInfoAsync->1.Id GetGroupsAsync->1.Id" }),
  ...places(["PlaceId"], {
    AssetService: "CreatePlaceAsync->1 CreatePlaceInPlayerInventoryAsync->1",
    MarketplaceService: "ProcessReceipt(receiptInfo).PlaceIdWherePurchased",
    TeleportService: "GetPlayerPlaceInstanceAsync->3",
  }),
  ...places(["UniverseId"], { DataModel: "GameId", Player: "GetJoinData->1.SourceGameId" }),
  // The second argument says which sort of id the first is, and a place is an asset too.
  ...places(["AssetId", "GamePassId", "ProductId", "PlaceId"], {
    MarketplaceService: "GetProductInfo(assetId) GetProductInfoAsync(assetId)",
  }),
  // These only sound like a role: collision groups, versions and copies of assets, and products of the catalog.
  ...places([], {
    AnimationImportData: "VersionedAssetId",
    AvatarEditorService: `GetBatchItemDetails->1.ProductId GetItemDetails->1.ProductId
      GetRecommendedAssets->1.Product.LowestPrivateSaleUserAssetId`,
    BasePart: "CollisionGroupId",
    MaterialImportData: `DiffuseVersionedAssetId EmissiveVersionedAssetId MetalnessVersionedAssetId
      NormalVersionedAssetId RoughnessVersionedAssetId`,
    MeshImportData: "VersionedAssetId",
    PhysicsService: "GetCollisionGroupId->1",
    RootImportData: "VersionedAssetId",
  }),
]);
