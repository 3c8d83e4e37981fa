package spec

// Assemblies is #Assemblies.
type Assemblies struct{}
