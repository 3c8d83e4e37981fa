package spec

// Architecture is #Architecture.
type Architecture struct{}

// DistrictArchitecture is #DistrictArchitecture.
type DistrictArchitecture struct{}
