package schema

#Population: {}
