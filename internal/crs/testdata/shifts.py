"""Prints, for each datum whose shift turns the Earth, a place and where each of EPSG's shifts to WGS84 puts it."""
import json
import sqlite3

import pyproj

QUERY = """select code from helmert_transformation_table
    where auth_name = 'EPSG' and not deprecated and method_code in (9606, 9607) and source_crs_code = ? and target_crs_code = 4326"""

db = sqlite3.connect(pyproj.datadir.get_data_dir() + "/proj.db")
turned = {row[0] for row in map(str.split, open("datums.txt")) if row[0] != "#" and any(map(float, row[7:10]))}
cases = []
for code, datum, method, *_ in (line.split() for line in open("systems.txt") if line[0] != "#"):
    operations = db.execute(QUERY, (code,)).fetchall() if method == "longlat" and datum in turned else []
    if operations:
        west, south, _, _ = pyproj.CRS.from_epsg(code).area_of_use.bounds
        shifted = [pyproj.Transformer.from_pipeline(f"urn:ogc:def:coordinateOperation:EPSG::{op}").transform(south, west) for op, in operations]
        cases.append({"Code": int(code), "Place": [south, west], "Shifted": shifted})
print(json.dumps(cases))
