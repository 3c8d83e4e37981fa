package schema

#Outputs: {}
