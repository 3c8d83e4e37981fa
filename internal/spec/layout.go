package spec

// Layout is #Layout.
type Layout struct{}

// DistrictLayout is #DistrictLayout.
type DistrictLayout struct{}
