package schema

#Layout: {}

#DistrictLayout: {}
