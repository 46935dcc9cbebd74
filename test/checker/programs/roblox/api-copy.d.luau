declare extern type Instance with end
declare extern type DataModel extends Instance with end
declare game: DataModel
declare onlyInTheCopy: number
