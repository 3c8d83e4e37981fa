package spec

// Ground is #Ground.
type Ground struct{}
