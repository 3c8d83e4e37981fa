package schema

#Imports: {}
