package spec

// Imports is #Imports.
type Imports struct{}
