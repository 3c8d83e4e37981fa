package schema

#Ground: {}
