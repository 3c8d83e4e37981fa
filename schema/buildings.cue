package schema

#Architecture: {}

#DistrictArchitecture: {}
