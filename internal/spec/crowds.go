package spec

// Population is #Population.
type Population struct{}
