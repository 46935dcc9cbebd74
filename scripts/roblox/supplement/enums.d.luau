-- Enums and items that the package leaves out.

declare extern type EnumAssetType_INTERNAL with
	read VoxelFragment: EnumAssetType
end

declare extern type EnumAudioCaptureMode_INTERNAL with end

declare extern type EnumCollisionFidelity_INTERNAL with
	read Scalable: EnumCollisionFidelity
end

declare extern type EnumLanguage_INTERNAL with
	read Default: EnumLanguage
end

declare extern type EnumSlimTintMode_INTERNAL with
	read LOD: EnumSlimTintMode
	read Zone: EnumSlimTintMode
end

declare extern type EnumSolidPrimitiveType_INTERNAL with
	read Capsule: EnumSolidPrimitiveType
	read Cone: EnumSolidPrimitiveType
	read RoundedBox: EnumSolidPrimitiveType
end

declare extern type EnumTagReplicability_INTERNAL with end
