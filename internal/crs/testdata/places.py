"""Prints where PROJ puts the corners of some systems' areas, and each way in which it can write those systems.

The arguments are a step through systems.txt, and codes to take in any case.
"""
import json
import sys
import warnings

import pyproj

warnings.simplefilter("ignore")
rows = [line.split() for line in open("systems.txt") if line[0] != "#"]
cases = []
for row in rows[::int(sys.argv[1])] + [row for row in rows if row[0] in sys.argv[2:]]:
    crs = pyproj.CRS.from_epsg(row[0])
    plane = crs.sub_crs_list[0] if crs.is_compound else crs
    if not plane.is_projected:
        continue
    # Degrees from Greenwich on the system's own datum, so that no shift comes into it.
    project = pyproj.Transformer.from_crs(plane.geodetic_crs, plane, always_xy=True).transform
    meridian = plane.prime_meridian.longitude * plane.prime_meridian.unit_conversion_factor / 0.017453292519943295
    unit = plane.geodetic_crs.axis_info[0].unit_conversion_factor / 0.017453292519943295
    west, south, east, north = plane.area_of_use.bounds
    places = [[lat, lon, *project((lon - meridian) / unit, lat / unit)] for lat, lon in ((south, west), (north, east))]
    spellings = [crs.to_wkt(dialect) for dialect in ("WKT1_GDAL", "WKT1_ESRI", "WKT2_2015", "WKT2_2019")] + [crs.to_proj4()]
    cases.append({"Spellings": ["EPSG:" + row[0]] + [text for text in spellings if text], "Places": places})
print(json.dumps(cases))
