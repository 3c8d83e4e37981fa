package schema

#Assemblies: {}
